package org.kdtrace.trace;

import java.util.List;
import org.kdtrace.geometry.Point;

/** What a query returns. */
public sealed interface Result {
  /** Points by label, or for {@code stab} nodes by name. */
  record Labels(List<String> labels) implements Result {
    public Labels {
      labels = List.copyOf(labels);
    }

    public static Labels of(List<Point> points) {
      return new Labels(Point.labels(points));
    }

    @Override
    public String toString() {
      return labels.isEmpty() ? "nothing" : String.join(", ", labels);
    }
  }

  /** A number of points. */
  record Count(int count) implements Result {
    @Override
    public String toString() {
      return Integer.toString(count);
    }
  }
}
