package org.kdtrace.structure.point;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.SplitRule;

/** Splits through the first point in the list, or through the median. */
record PivotRule(Conventions conventions) implements SplitRule {
  @Override
  public boolean isLeaf(List<Point> points) {
    return false;
  }

  @Override
  public Plan split(List<Point> points, Place place, int axis) {
    return Plan.pivot(pivots(points, axis).get(0), axis, points);
  }

  /**
   * Points that share the median's coordinate all go to the tie side of the pivot, whichever it is.
   */
  @Override
  public List<Plan> splits(List<Point> points, Place place, int axis) {
    List<Plan> plans = new ArrayList<>(1);
    for (Point pivot : pivots(points, axis)) {
      plans.add(Plan.pivot(pivot, axis, points));
    }
    return plans;
  }

  private List<Point> pivots(List<Point> points, int axis) {
    if (conventions.split() == Conventions.Split.INSERTION) {
      return List.of(points.get(0));
    }
    List<Point> sorted = SplitRule.sorted(points, axis);
    int middle = (sorted.size() - (conventions.median() == Conventions.Median.LOWER ? 1 : 0)) / 2;
    Coordinate cut = sorted.get(middle).get(axis);
    sorted.removeIf(point -> !point.get(axis).equals(cut));
    if (conventions.ties() == Side.LEFT) {
      Collections.reverse(sorted);
    }
    return sorted;
  }

  @Override
  public Plan through(Point point, int axis, List<Point> points) {
    return Plan.pivot(point, axis, points);
  }

  @Override
  public String reason(List<Point> points, Place place, int axis, Space space) {
    Point pivot = pivots(points, axis).get(0);
    if (points.size() == 1) {
      return pivot + " becomes the node.";
    }
    if (conventions.split() == Conventions.Split.INSERTION) {
      return pivot + " is inserted first, so it becomes the node.";
    }
    return "In order of "
        + space.axis(axis)
        + " they are "
        + Words.list(Point.labels(SplitRule.sorted(points, axis)))
        + ", so the "
        + (points.size() % 2 == 0 ? conventions.median() + " " : "")
        + "median is at "
        + pivot.get(axis)
        + " and "
        + pivot.label()
        + " becomes the node.";
  }
}
