package org.kdtrace.grader.marked;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.paper.Question;

/**
 * One question's marks. An answer that is missing or unreadable is marked as a blank one.
 *
 * @param troubles why the answer could not be read, if it could not
 */
public record MarkedQuestion(
    Question question, Assessment assessment, boolean isAnswered, List<String> troubles) {
  /** The points earned, to two decimals. Only a faultless answer rounds to the maximum. */
  public BigDecimal earned() {
    BigDecimal most = question.points();
    if (assessment.marks().mistakes().isEmpty()) {
      return most;
    }
    BigDecimal rounded =
        most.multiply(BigDecimal.valueOf(assessment.score())).setScale(2, RoundingMode.HALF_UP);
    return rounded.min(most.subtract(new BigDecimal("0.01"))).max(BigDecimal.ZERO);
  }
}
