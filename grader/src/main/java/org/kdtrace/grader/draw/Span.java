package org.kdtrace.grader.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Problem;

/** The part of one axis that a picture shows. Exact, so that 40-digit coordinates stay apart. */
record Span(Coordinate low, Coordinate high) {
  private static final int MOST_TICKS = 7;

  /**
   * The bounds or else the points, and the targets that are near. Null on an axis of text.
   *
   * <p>All the problem's points count, so that every picture of one problem has the same frame.
   */
  static @Nullable Span of(Problem problem, List<Point> points, List<Target> targets, int axis) {
    Cell bounds = problem.space().bounds();
    // The points lie within the bounds.
    List<Coordinate> held =
        bounds != null
            ? List.of(
                Objects.requireNonNull(bounds.low(axis)), Objects.requireNonNull(bounds.high(axis)))
            : Lists.map(points, point -> point.get(axis));
    if (held.isEmpty()) {
      targets.forEach(target -> held.addAll(target.extent(axis)));
    }
    Span span = null;
    for (Coordinate value : held) {
      if (value instanceof Coordinate.Text) {
        return null;
      }
      span = span == null ? new Span(value, value) : span.with(value);
    }
    return span == null ? new Span(Coordinate.of(0), Coordinate.of(10)) : span;
  }

  Span with(Coordinate value) {
    return value.compareTo(low) < 0
        ? new Span(value, high)
        : value.compareTo(high) > 0 ? new Span(low, value) : this;
  }

  double length() {
    return high.minus(low);
  }

  /** How far a value lies from the low end. */
  double offset(Coordinate value) {
    return value.minus(low);
  }

  /** Round values within {@code slack} of the span, at steps of 1, 2 or 5 times a power of ten. */
  List<Coordinate> ticks(double slack) {
    double rough = (length() + 2 * slack) / MOST_TICKS;
    int power = (int) Math.floor(StrictMath.log10(rough));
    double leading = rough / StrictMath.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
    // Without its exponent, the usual step is a small whole number, which adds quickly.
    BigDecimal stride = Coordinate.of(step).number();
    Coordinate tick =
        Coordinate.of(low.number().divide(stride, 0, RoundingMode.FLOOR).multiply(stride));
    while (offset(tick) > -slack) {
      tick = Coordinate.of(tick.number().subtract(stride));
    }
    List<Coordinate> ticks = new ArrayList<>();
    for (double end = length() + slack;
        offset(tick) <= end;
        tick = Coordinate.of(tick.number().add(stride))) {
      if (offset(tick) >= -slack) {
        ticks.add(tick);
      }
    }
    return ticks;
  }
}
