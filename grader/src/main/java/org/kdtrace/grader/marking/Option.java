package org.kdtrace.grader.marking;

/**
 * One way to go on at a fork in an explanation.
 *
 * @param cost {@link #FAULT} for each fault; what is left over ranks explanations with equally many
 */
record Option<T>(T value, int cost) {
  static final int FAULT = 64;

  static <T> Option<T> free(T value) {
    return new Option<>(value, 0);
  }

  static <T> Option<T> faulty(T value, int faults) {
    return new Option<>(value, FAULT * faults);
  }

  /** The same, but tried only after other explanations with as many faults. */
  Option<T> reluctant() {
    return new Option<>(value, cost + 1);
  }
}
