package org.kdtrace.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.tree.Tree;

/** Points by their labels. */
final class Labelled {
  private Labelled() {}

  static Map<String, Point> index(Tree tree) {
    Map<String, Point> index = new HashMap<>();
    tree.points().forEach(point -> index.put(point.label(), point));
    return index;
  }

  /** The points with these labels, or null if the tree lacks one. */
  static @Nullable List<Point> all(Tree tree, List<String> labels) {
    Map<String, Point> index = index(tree);
    List<Point> points = new ArrayList<>();
    for (String label : labels) {
      Point point = index.get(label);
      if (point == null) {
        return null;
      }
      points.add(point);
    }
    return points;
  }

  static String withDistance(Point point, Location query) {
    return point.label() + " (" + Decimals.plain(query.squaredDistance(point.at())) + ")";
  }
}
