package org.kdtrace.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Operation;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Site;

/** Checks one operation against a plain list of points, and keeps that list up to date. */
record BruteForce(List<Point> points, WorkedOperation worked) {
  void check() {
    Operation operation = worked.task().operation();
    if (operation instanceof Operation.Insert insert) {
      boolean duplicate = points.stream().anyMatch(point -> point.at().equals(insert.point().at()));
      assertThat(worked.effect().outcome()).isEqualTo(duplicate ? Outcome.DUPLICATE : null);
      points.addAll(duplicate ? List.of() : insert.added());
    } else if (operation instanceof Operation.Delete delete) {
      boolean removed =
          points.removeIf(
              point -> point.at().equals(delete.at()) || point.label().equals(delete.label()));
      assertThat(worked.effect().outcome()).isEqualTo(removed ? null : Outcome.ABSENT);
    } else if (operation instanceof Operation.Find find) {
      finds(point -> point.at().equals(find.at()));
    } else if (operation instanceof Operation.FindExtreme extreme) {
      ranks(
          point ->
              extreme.end() == Side.LEFT
                  ? value(point.at(), extreme.axis())
                  : value(point.at(), extreme.axis()).negate(),
          1);
    } else if (operation instanceof Operation.Nearest nearest) {
      ranks(point -> distance(point, nearest.query()), 1);
    } else if (operation instanceof Operation.KNearest nearest) {
      ranks(point -> distance(point, nearest.query()), nearest.k());
    } else if (operation instanceof Operation.Incremental search) {
      int firstCheap =
          found().stream()
              .map(point -> point.data().get("price"))
              .toList()
              .indexOf(Coordinate.of(0));
      ranks(
          point -> distance(point, search.query()),
          search.count() != null
              ? search.count()
              : firstCheap < 0 ? points.size() : firstCheap + 1);
    } else if (operation instanceof Operation.Range range) {
      finds(
          point ->
              axes(point)
                  .allMatch(
                      axis ->
                          value(point.at(), axis).compareTo(value(range.low(), axis)) >= 0
                              && value(point.at(), axis).compareTo(value(range.high(), axis))
                                  <= 0));
    } else if (operation instanceof Operation.Radius ball) {
      finds(point -> distance(point, ball.center()).compareTo(ball.radius().pow(2)) <= 0);
    } else if (operation instanceof Operation.Stab stab) {
      assertThat(labels())
          .isEqualTo(
              worked.task().sites().stream()
                  .filter(site -> site.cell().spans(stab.axis(), stab.value()))
                  .map(Site::name)
                  .toList());
    }
  }

  private void finds(Predicate<Point> wanted) {
    List<Point> expected = points.stream().filter(wanted).toList();
    if (worked.effect().result() instanceof Result.Count count) {
      assertThat(count.count()).isEqualTo(expected.size());
    } else {
      assertThat(found()).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private void ranks(Function<Point, BigDecimal> key, int count) {
    assertThat(found()).doesNotHaveDuplicates();
    assertThat(found().stream().map(key).map(Decimals::plain).toList())
        .isEqualTo(points.stream().map(key).sorted().limit(count).map(Decimals::plain).toList());
  }

  private List<String> labels() {
    return ((Result.Labels) worked.effect().result()).labels();
  }

  private List<Point> found() {
    return labels().stream().map(label -> points.get(Point.labels(points).indexOf(label))).toList();
  }

  private static IntStream axes(Point point) {
    return IntStream.range(0, point.at().dimensions());
  }

  private static BigDecimal value(Location at, int axis) {
    return at.get(axis).number();
  }

  private static BigDecimal distance(Point point, Location to) {
    return axes(point)
        .mapToObj(axis -> value(point.at(), axis).subtract(value(to, axis)).pow(2))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
