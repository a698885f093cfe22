package org.kdtrace.grader.paper;

import java.util.Locale;

/** How much a student is shown. Prints as the name used in files. */
public enum FeedbackLevel {
  /** Every mistake with its numbers, and the right answer. */
  FULL,
  /** Where each mistake is and of what kind, but not the answer. For resubmissions. */
  HINTS,
  /** The score alone. */
  SCORE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
