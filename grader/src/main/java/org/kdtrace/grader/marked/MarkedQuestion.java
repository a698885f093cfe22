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
 * @param earned the points, to two decimals
 */
public record MarkedQuestion(
    Question question,
    Assessment assessment,
    boolean isAnswered,
    List<String> troubles,
    BigDecimal earned) {
  private static final BigDecimal CENT = new BigDecimal("0.01");

  MarkedQuestion(
      Question question, Assessment assessment, boolean isAnswered, List<String> troubles) {
    this(question, assessment, isAnswered, troubles, earned(question.points(), assessment));
  }

  /** Only a faultless answer rounds to the maximum. */
  private static BigDecimal earned(BigDecimal most, Assessment assessment) {
    if (assessment.marks().mistakes().isEmpty()) {
      return most;
    }
    BigDecimal rounded =
        most.multiply(BigDecimal.valueOf(assessment.score())).setScale(2, RoundingMode.HALF_UP);
    return rounded.min(most.subtract(CENT)).max(BigDecimal.ZERO);
  }
}
