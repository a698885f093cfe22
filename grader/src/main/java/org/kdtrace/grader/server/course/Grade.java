package org.kdtrace.grader.server.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;

/**
 * The marks of an attempt.
 *
 * @param points for each problem
 * @param isFlagged whether a person should look at it
 */
public record Grade(List<BigDecimal> points, BigDecimal maximum, boolean isFlagged) {
  public static Grade of(MarkedPaper marked) {
    boolean hasTrouble =
        !marked.troubles().isEmpty()
            || marked.questions().stream().anyMatch(question -> !question.troubles().isEmpty());
    return new Grade(
        marked.questions().stream().map(MarkedQuestion::earned).toList(),
        marked.paper().maximum(),
        hasTrouble || marked.needsReview());
  }

  public BigDecimal earned() {
    return points.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** By share, since the maximum differs between attempts while a regrade is under way. */
  boolean isBetterThan(Grade other) {
    return earned().multiply(other.maximum).compareTo(other.earned().multiply(maximum)) > 0;
  }

  /** Such as "7.5 of 10". */
  public String inWords() {
    return Decimals.plain(earned()) + " of " + Decimals.plain(maximum);
  }

  String storedPoints() {
    return points.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
  }
}
