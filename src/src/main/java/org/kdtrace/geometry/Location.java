package org.kdtrace.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** A place in k dimensions. */
public record Location(List<Coordinate> coordinates) {
  public Location {
    coordinates = List.copyOf(coordinates);
  }

  public static Location of(long... values) {
    Coordinate[] coordinates = new Coordinate[values.length];
    Arrays.setAll(coordinates, axis -> Coordinate.of(values[axis]));
    return new Location(List.of(coordinates));
  }

  /** Orders by the given axis, then by the other axes from the lowest. */
  public static Comparator<Location> lexicographic(int firstAxis) {
    return (a, b) -> {
      int order = a.get(firstAxis).compareTo(b.get(firstAxis));
      for (int axis = 0; order == 0 && axis < a.dimensions(); axis++) {
        order = a.get(axis).compareTo(b.get(axis));
      }
      return order;
    };
  }

  public Coordinate get(int axis) {
    return coordinates.get(axis);
  }

  public int dimensions() {
    return coordinates.size();
  }

  public BigDecimal squaredDistance(Location other) {
    SquareSum sum = new SquareSum();
    for (int axis = 0; axis < dimensions(); axis++) {
      sum.add(get(axis), other.get(axis));
    }
    return sum.total();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    coordinates.forEach(coordinate -> text.add(coordinate.toString()));
    return text.toString();
  }
}
