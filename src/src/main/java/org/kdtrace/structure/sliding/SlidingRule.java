package org.kdtrace.structure.sliding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Space;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.tree.Divider;

/** The midpoint of the cell, slid to the nearest point if all the points lie on one side of it. */
record SlidingRule(Conventions conventions) implements SplitRule {
  private boolean clamps() {
    return conventions.slide() == Conventions.Slide.CLAMP;
  }

  /** Clamping on an axis where the points agree may leave the cell as it was, and so never end. */
  @Override
  public int axis(List<Point> points, Place place) {
    if (clamps() && conventions.axisRule() == Conventions.AxisRule.LONGEST_CELL_SIDE) {
      Cell box = Cell.around(points);
      return Place.longest(place.cell(), axis -> box.extent(axis).signum() > 0);
    }
    return SplitRule.super.axis(points, place);
  }

  @Override
  public Plan split(List<Point> points, Place place, int axis) {
    List<Point> nearest = slidTo(points, place, axis);
    Coordinate cut = nearest.isEmpty() ? place.cell().midpoint(axis) : nearest.get(0).get(axis);
    return Plan.split(new Divider.Line(axis, cut), points);
  }

  /** The side of the midpoint that holds every point, or null if both hold some. */
  private @Nullable Side fullSide(List<Point> points, Place place, int axis) {
    List<Integer> branches = bySide(points, new Divider.Line(axis, place.cell().midpoint(axis)));
    return branches.contains(0) && branches.contains(1) ? null : Side.ofBranch(branches.get(0));
  }

  /** The points that the cut slides onto, the reference's pick first. */
  private List<Point> slidTo(List<Point> points, Place place, int axis) {
    Side full = fullSide(points, place, axis);
    if (full == null) {
      return List.of();
    }
    List<Point> sorted = SplitRule.sorted(points, axis);
    if (full == Side.LEFT) {
      Collections.reverse(sorted);
    }
    return sorted.stream()
        .filter(point -> point.get(axis).equals(sorted.get(0).get(axis)))
        .toList();
  }

  @Override
  public List<List<Integer>> partitions(List<Point> points, Divider divider, Place place) {
    Divider.Binary cut = (Divider.Binary) divider;
    Side full = fullSide(points, place, cut.axis());
    List<Point> nearest = slidTo(points, place, cut.axis());
    if (clamps() || full == null || !cut.touches(nearest.get(0).at())) {
      return List.of(bySide(points, divider));
    }
    List<List<Integer>> partitions = new ArrayList<>();
    for (Point cutOff : nearest) {
      partitions.add(
          points.stream()
              .map(point -> (point.equals(cutOff) ? full.opposite() : full).branch())
              .toList());
    }
    return partitions;
  }

  @Override
  public @Nullable String onCut() {
    return clamps()
        ? null
        : "which lies on the cut, a slid cut gives exactly one point to the empty side and any other cut sends equal "
            + conventions.ties();
  }

  @Override
  public String reason(List<Point> points, Place place, int axis, Space space) {
    String middle =
        "The middle of the cell is " + space.axis(axis) + " = " + place.cell().midpoint(axis);
    List<Point> nearest = slidTo(points, place, axis);
    return nearest.isEmpty()
        ? middle + ", with points on both sides, so that is the cut."
        : middle
            + ", with every point on its "
            + fullSide(points, place, axis)
            + ", so the cut slides to "
            + nearest.get(0).label()
            + " at "
            + nearest.get(0).get(axis)
            + ".";
  }
}
