package org.kdtrace.grader.grading;

import java.util.Locale;

/** Where a student stands. Prints as the name used in files. */
public enum Status {
  GRADED,
  MISSING,
  /** Something was handed in, and no answer in it could be read. */
  UNREADABLE,
  /** Marked, but a person should look before the score counts. */
  FLAGGED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
