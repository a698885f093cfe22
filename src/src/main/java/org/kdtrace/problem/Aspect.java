package org.kdtrace.problem;

import java.util.Locale;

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

  /** The name used in files. */
  @Override
  public String toString() {
    return id;
  }
}
