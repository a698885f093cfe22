package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import java.util.List;
import org.kdtrace.geometry.Decimals;

/** Points as they are written in grades and messages. */
public final class Points {
  private Points() {}

  public static String text(BigDecimal points) {
    return Decimals.plain(points);
  }

  static BigDecimal sum(List<BigDecimal> points) {
    return points.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
