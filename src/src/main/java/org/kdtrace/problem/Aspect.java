package org.kdtrace.problem;

import java.util.Locale;
import java.util.Set;

/** A part of a trace that can be asked for and marked. */
public enum Aspect {
  VISITS,
  PRUNES,
  BEST,
  REPLACEMENTS,
  HEAP,
  REBUILDS,
  RESULT,
  TREE;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** Whether an answer gives this aspect in its list of steps. */
  public boolean isStepwise() {
    return this != RESULT && this != TREE;
  }

  public static boolean anyStepwise(Set<Aspect> aspects) {
    return aspects.size() > (aspects.contains(RESULT) ? 1 : 0) + (aspects.contains(TREE) ? 1 : 0);
  }

  /** The name used in files. */
  @Override
  public String toString() {
    return id;
  }
}
