package org.kdtrace.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Space;
import org.kdtrace.tree.Divider;

/** How one structure splits a list of points. The {@link Builder} does the rest. */
public interface SplitRule {
  Conventions conventions();

  /** Whether these points make a leaf. */
  default boolean isLeaf(List<Point> points) {
    return points.size() <= conventions().bucketSize();
  }

  default int axis(List<Point> points, Place place) {
    return place.axis(conventions().axisRule(), points);
  }

  /** The split on a given axis. */
  Plan split(List<Point> points, Place place, int axis);

  /** Every valid split on a given axis, the reference's first. */
  default List<Plan> splits(List<Point> points, Place place, int axis) {
    return List.of(split(points, place, axis));
  }

  /** A split through a given point: what a student who picks the wrong one makes. */
  default Plan through(Point point, int axis, List<Point> points) {
    return Plan.split(new Divider.Line(axis, point.get(axis)), points);
  }

  /** Why {@link #split} cuts where it does, as a sentence. */
  String reason(List<Point> points, Place place, int axis, Space space);

  /** The valid ways to send points to the children, each a branch for every point. */
  default List<List<Integer>> partitions(List<Point> points, Divider divider, Place place) {
    return List.of(bySide(points, divider));
  }

  /**
   * Why a point that lies on a cut goes where {@link #partitions} sends it, if not by the tie rule.
   */
  default @Nullable String onCut() {
    return null;
  }

  /** The one-sided splits that a written string of L and R stands for. */
  default List<Divider.Skipped> skipping(String letters, List<Point> points, Place place) {
    return List.of();
  }

  /** Each point's branch by plain comparison. */
  default List<Integer> bySide(List<Point> points, Divider divider) {
    List<Integer> branches = new ArrayList<>(points.size());
    Side ties = conventions().ties();
    for (int i = 0; i < points.size(); i++) {
      branches.add(divider.branch(points.get(i).at(), ties));
    }
    return branches;
  }

  static List<Point> sorted(List<Point> points, int axis) {
    List<Point> sorted = new ArrayList<>(points);
    Comparator<Location> order = Location.lexicographic(axis);
    sorted.sort((a, b) -> order.compare(a.at(), b.at()));
    return sorted;
  }
}
