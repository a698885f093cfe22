package org.kdtrace.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A labelled place, with the instructor's own fields (a price, say) in {@code data}. */
public record Point(String label, Location at, Map<String, Coordinate> data) {
  public Point {
    data = data.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(data));
  }

  public Point(String label, Location at) {
    this(label, at, Map.of());
  }

  public static List<String> labels(List<Point> points) {
    List<String> labels = new ArrayList<>(points.size());
    for (Point point : points) {
      labels.add(point.label());
    }
    return labels;
  }

  public Coordinate get(int axis) {
    return at.get(axis);
  }

  /** Labels nearly always tell points apart, and are cheap to hash. */
  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Point point
            && label.equals(point.label)
            && Objects.equals(at, point.at)
            && data.equals(point.data));
  }

  @Override
  public String toString() {
    return label + " " + at;
  }
}
