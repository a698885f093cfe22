package org.kdtrace.grader.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Problem;

/** The part of one axis that a picture shows. Exact, so that 40-digit coordinates stay apart. */
record Span(BigDecimal low, BigDecimal high) {
  private static final int MOST_TICKS = 7;

  /**
   * The bounds or else the points, and the targets that are near. Null on an axis of text.
   *
   * <p>All the problem's points count, so that every picture of one problem has the same frame.
   */
  static @Nullable Span of(Problem problem, List<Point> points, List<Target> targets, int axis) {
    List<Coordinate> held = new ArrayList<>();
    points.forEach(point -> held.add(point.get(axis)));
    Cell bounds = problem.space().bounds();
    if (bounds != null) {
      held.add(bounds.lowCorner().get(axis));
      held.add(bounds.highCorner().get(axis));
    }
    List<Coordinate> wanted = new ArrayList<>();
    targets.forEach(target -> wanted.addAll(target.extent(axis)));
    Span span = null;
    for (Coordinate value : held.isEmpty() ? wanted : held) {
      if (value instanceof Coordinate.Text) {
        return null;
      }
      span = span == null ? new Span(value.number(), value.number()) : span.with(value.number());
    }
    return span == null ? new Span(BigDecimal.ZERO, BigDecimal.TEN) : span;
  }

  Span with(BigDecimal value) {
    return new Span(low.min(value), high.max(value));
  }

  double length() {
    return high.subtract(low).doubleValue();
  }

  /** How far a value lies from the low end. */
  double offset(BigDecimal value) {
    return value.subtract(low).doubleValue();
  }

  /** Round values within {@code slack} of the span, at steps of 1, 2 or 5 times a power of ten. */
  List<BigDecimal> ticks(double slack) {
    double rough = (length() + 2 * slack) / MOST_TICKS;
    int power = (int) Math.floor(StrictMath.log10(rough));
    double leading = rough / StrictMath.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
    BigDecimal tick = low.divide(step, 0, RoundingMode.FLOOR).multiply(step);
    while (offset(tick) > -slack) {
      tick = tick.subtract(step);
    }
    List<BigDecimal> ticks = new ArrayList<>();
    for (double end = length() + slack; offset(tick) <= end; tick = tick.add(step)) {
      if (offset(tick) >= -slack) {
        ticks.add(tick);
      }
    }
    return ticks;
  }
}
