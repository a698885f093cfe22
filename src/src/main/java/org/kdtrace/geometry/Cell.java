package org.kdtrace.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A closed axis-parallel box. A null end is unbounded. */
public final class Cell {
  private final @Nullable Coordinate[] low;
  private final @Nullable Coordinate[] high;

  private Cell(@Nullable Coordinate[] low, @Nullable Coordinate[] high) {
    this.low = low;
    this.high = high;
  }

  public static Cell everything(int dimensions) {
    return new Cell(new Coordinate[dimensions], new Coordinate[dimensions]);
  }

  public static Cell between(Location low, Location high) {
    return new Cell(
        low.coordinates().toArray(new Coordinate[0]),
        high.coordinates().toArray(new Coordinate[0]));
  }

  /** The tight box of one or more points. */
  public static Cell around(List<Point> points) {
    Coordinate[] low = points.get(0).at().coordinates().toArray(new Coordinate[0]);
    Coordinate[] high = low.clone();
    for (Point point : points) {
      for (int axis = 0; axis < low.length; axis++) {
        Coordinate value = point.get(axis);
        low[axis] = value.compareTo(low[axis]) < 0 ? value : low[axis];
        high[axis] = value.compareTo(high[axis]) > 0 ? value : high[axis];
      }
    }
    return new Cell(low, high);
  }

  public int dimensions() {
    return low.length;
  }

  public @Nullable Coordinate low(int axis) {
    return low[axis];
  }

  public @Nullable Coordinate high(int axis) {
    return high[axis];
  }

  /** The lowest corner of a bounded cell. */
  public Location lowCorner() {
    return new Location(Arrays.asList(low));
  }

  /** The highest corner of a bounded cell. */
  public Location highCorner() {
    return new Location(Arrays.asList(high));
  }

  /** The part of this cell on one side of a cut. */
  public Cell trim(int axis, Coordinate cut, Side keep) {
    @Nullable Coordinate[] moved = (keep == Side.LEFT ? high : low).clone();
    moved[axis] = cut;
    return keep == Side.LEFT ? new Cell(low, moved) : new Cell(moved, high);
  }

  /** The middle of a bounded side. */
  public Coordinate midpoint(int axis) {
    return Decimals.midpoint(Objects.requireNonNull(low[axis]), Objects.requireNonNull(high[axis]));
  }

  /** The length of a bounded side. */
  public BigDecimal extent(int axis) {
    return Objects.requireNonNull(high[axis])
        .number()
        .subtract(Objects.requireNonNull(low[axis]).number());
  }

  /** The squared distance from a place to the nearest part of this cell. */
  public BigDecimal squaredDistance(Location from) {
    SquareSum sum = new SquareSum();
    for (int axis = 0; axis < low.length; axis++) {
      Coordinate value = from.get(axis);
      Coordinate end =
          below(value, low[axis]) ? low[axis] : below(high[axis], value) ? high[axis] : null;
      if (end != null) {
        sum.add(value, end);
      }
    }
    return sum.total();
  }

  public boolean spans(int axis, Coordinate value) {
    return !below(value, low[axis]) && !below(high[axis], value);
  }

  public boolean contains(Location place) {
    for (int axis = 0; axis < low.length; axis++) {
      if (!spans(axis, place.get(axis))) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(Cell other) {
    for (int axis = 0; axis < low.length; axis++) {
      if ((low[axis] != null && (other.low[axis] == null || below(other.low[axis], low[axis])))
          || (high[axis] != null
              && (other.high[axis] == null || below(high[axis], other.high[axis])))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the boxes share a place. Touching counts. */
  public boolean meets(Cell other) {
    for (int axis = 0; axis < low.length; axis++) {
      if (below(high[axis], other.low[axis]) || below(other.high[axis], low[axis])) {
        return false;
      }
    }
    return true;
  }

  private static boolean below(@Nullable Coordinate a, @Nullable Coordinate b) {
    return a != null && b != null && a.compareTo(b) < 0;
  }

  /** One side in interval notation. */
  public String interval(int axis) {
    return (low[axis] == null ? "(−∞" : "[" + low[axis])
        + ", "
        + (high[axis] == null ? "∞)" : high[axis] + "]");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && Arrays.equals(low, cell.low)
        && Arrays.equals(high, cell.high);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(low) + Arrays.hashCode(high);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" × ");
    for (int axis = 0; axis < low.length; axis++) {
      text.add(interval(axis));
    }
    return text.toString();
  }
}
