package org.kdtrace.grader.diagnosis;

import java.util.List;
import java.util.Locale;
import org.kdtrace.grader.marking.Mistake;

/**
 * A misconception that explains an operation's answer.
 *
 * @param mistakes the operation's mistakes that it accounts for: where it bit
 */
public record Diagnosis(
    Misconception misconception, Confidence confidence, List<Mistake> mistakes) {
  /** Prints as the name used in files. */
  public enum Confidence {
    LIKELY,
    /** One decision is all the evidence, or another idea explains as much. */
    POSSIBLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
