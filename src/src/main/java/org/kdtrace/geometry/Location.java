package org.kdtrace.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in k dimensions. */
public final class Location {
  private final Coordinate[] coordinates;
  private @Nullable String text;

  public Location(List<Coordinate> coordinates) {
    this.coordinates = coordinates.toArray(new Coordinate[0]);
  }

  public List<Coordinate> coordinates() {
    return List.of(coordinates);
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
    return coordinates[axis];
  }

  public int dimensions() {
    return coordinates.length;
  }

  public BigDecimal squaredDistance(Location other) {
    SquareSum sum = new SquareSum();
    for (int axis = 0; axis < dimensions(); axis++) {
      sum.add(get(axis), other.get(axis));
    }
    return sum.total();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location place && Arrays.equals(coordinates, place.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    String known = text;
    if (known == null) {
      StringBuilder list = new StringBuilder("(");
      for (int axis = 0; axis < coordinates.length; axis++) {
        list.append(axis > 0 ? ", " : "").append(coordinates[axis].toString());
      }
      known = list.append(')').toString();
      text = known;
    }
    return known;
  }
}
