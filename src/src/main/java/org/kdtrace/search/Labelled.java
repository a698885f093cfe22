package org.kdtrace.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.tree.Tree;

/** Points by their labels. */
final class Labelled {
  private Labelled() {}

  /**
   * The points with these labels, or null if the tree lacks one. After a wrong deletion a student's
   * tree can hold a label twice. Each use then takes the next such point: first those that the run
   * expects, then the nearest.
   */
  static @Nullable List<Point> all(
      Tree tree, List<String> labels, List<Point> expected, Location query) {
    if (labels.equals(Point.labels(expected))) {
      return expected;
    }
    Set<Point> candidates = new LinkedHashSet<>(expected);
    candidates.addAll(Distances.sorted(tree.points(), query));
    Map<String, Deque<Point>> index = new HashMap<>();
    candidates.forEach(
        point -> index.computeIfAbsent(point.label(), unused -> new ArrayDeque<>(1)).add(point));
    List<Point> points = new ArrayList<>(labels.size());
    for (String label : labels) {
      Deque<Point> named = index.get(label);
      if (named == null) {
        return null;
      }
      points.add(named.size() > 1 ? named.remove() : named.element());
    }
    return points;
  }

  static String withDistance(Point point, Location query) {
    return point.label() + " (" + Decimals.plain(query.squaredDistance(point.at())) + ")";
  }
}
