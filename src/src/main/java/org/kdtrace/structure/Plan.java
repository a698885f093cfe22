package org.kdtrace.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.tree.Divider;

/**
 * What is made of the points that reach a place.
 *
 * @param divider null for a leaf
 * @param pivot the point that a point tree's node keeps
 * @param points all that stay in the subtree; a student's may have lost some, or all
 */
public record Plan(@Nullable Divider divider, @Nullable Point pivot, List<Point> points) {
  public static Plan leaf(List<Point> points) {
    return new Plan(null, null, points);
  }

  public static Plan split(Divider divider, List<Point> points) {
    return new Plan(divider, null, points);
  }

  public static Plan pivot(Point pivot, int axis, List<Point> points) {
    return new Plan(new Divider.Line(axis, pivot.get(axis)), pivot, points);
  }

  /** The points that go on to the children. */
  public List<Point> below() {
    if (pivot == null) {
      return points;
    }
    return Lists.without(points, pivot);
  }

  Plan withPoints(List<Point> others) {
    return new Plan(divider, pivot, others);
  }
}
