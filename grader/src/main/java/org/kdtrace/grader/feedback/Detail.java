package org.kdtrace.grader.feedback;

import org.kdtrace.grader.draw.Spoilers;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.paper.FeedbackLevel;

/** How much of one operation a student is shown. */
enum Detail {
  FULL,
  /** For a right answer: the student's own steps, without the reasons for them. */
  BRIEF,
  HINTS,
  /**
   * Hints that name no node. Marking spells names by the tree that the operation meets, and that
   * tree may be the answer to an earlier one.
   */
  BARE_HINTS;

  static Detail of(Marks marks, int operation, FeedbackLevel level) {
    return level == FeedbackLevel.FULL
        ? FULL
        : Spoilers.knowsTree(marks, operation) ? HINTS : BARE_HINTS;
  }

  String message(Mistake mistake) {
    return switch (this) {
      case FULL, BRIEF -> mistake.message();
      case HINTS -> mistake.hint();
      case BARE_HINTS -> "Check the " + mistake.aspect() + " here.";
    };
  }
}
