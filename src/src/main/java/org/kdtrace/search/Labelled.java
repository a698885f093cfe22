package org.kdtrace.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Tree;

/** Points by their labels. */
final class Labelled {
  private static final int FEW = 8;

  private Labelled() {}

  static Map<String, Point> index(Tree tree) {
    Map<String, Point> index = new HashMap<>();
    tree.points().forEach(point -> index.put(point.label(), point));
    return index;
  }

  /** The points with these labels, or null if the tree lacks one. */
  static @Nullable List<Point> all(Tree tree, List<String> labels) {
    Node root = tree.root();
    // An index pays only for a long list.
    Function<String, @Nullable Point> lookup =
        root != null && labels.size() <= FEW ? root::find : index(tree)::get;
    List<Point> points = new ArrayList<>(labels.size());
    for (String label : labels) {
      Point point = lookup.apply(label);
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
