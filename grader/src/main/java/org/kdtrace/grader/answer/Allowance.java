package org.kdtrace.grader.answer;

import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.problem.Limit;

/** Counts a file's steps and items against the limits, as they are read. */
final class Allowance {
  static final String MEND = "Look for steps that are repeated many times.";

  private long steps;
  private long items;
  private long settledSteps;
  private long settledItems;

  void steps(int count) {
    steps += count;
    InputLimit.ANSWER_STEPS.check(steps, MEND);
  }

  void items(int count) {
    items += count;
    Limit.TRACE_ITEMS.check(items, MEND);
  }

  boolean isSpent() {
    return steps > InputLimit.ANSWER_STEPS.most() || items > Limit.TRACE_ITEMS.most();
  }

  /** Ends an answer. One that is not kept leaves its share to the others. */
  void settle(boolean isKept) {
    if (isKept) {
      settledSteps = steps;
      settledItems = items;
    }
    steps = settledSteps;
    items = settledItems;
  }
}
