package org.kdtrace.trace;

import java.util.Locale;

/** Why an insertion or a deletion left the tree as it was. */
public enum Outcome {
  DUPLICATE,
  ABSENT;

  /** The name used in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
