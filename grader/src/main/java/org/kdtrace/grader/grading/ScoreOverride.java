package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Points that a person gave in place of the marker's.
 *
 * @param problem the problem's id, or null for the whole paper
 * @param reason shown to the student; may be empty
 */
public record ScoreOverride(@Nullable String problem, BigDecimal points, String reason) {
  /** For instance "nn-1 set to 8 by the staff: right but for notation". */
  @Override
  public String toString() {
    return (problem == null ? "Total" : problem)
        + " set to "
        + Points.text(points)
        + " by the staff"
        + (reason.isEmpty() ? "" : ": " + reason);
  }
}
