package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

/** Squared distances of lists of points. */
final class Distances {
  private Distances() {}

  /** That of the farthest point held, or null while there are fewer than k. */
  static @Nullable BigDecimal toBeat(List<Point> points, int k, Location query) {
    if (points.size() < k) {
      return null;
    }
    BigDecimal most = BigDecimal.ZERO;
    for (int i = 0; i < points.size(); i++) {
      most = most.max(query.squaredDistance(points.get(i).at()));
    }
    return most;
  }

  /** Closest first. Equally near points keep their order. */
  static List<Point> sorted(List<Point> points, Location query) {
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparing(point -> query.squaredDistance(point.at())));
    return sorted;
  }
}
