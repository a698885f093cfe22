package org.kdtrace.problem;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;

/** One thing to do to a tree. */
public sealed interface Operation {
  OperationKind kind();

  /** The points that this operation brings into the tree. */
  default List<Point> added() {
    return List.of();
  }

  /** Builds a tree from a list, on an empty tree. */
  record Build(List<Point> points) implements Operation {
    public Build {
      points = List.copyOf(points);
    }

    @Override
    public OperationKind kind() {
      return OperationKind.BUILD;
    }

    @Override
    public List<Point> added() {
      return points;
    }
  }

  /** Adds one point. */
  record Insert(Point point) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.INSERT;
    }

    @Override
    public List<Point> added() {
      return List.of(point);
    }
  }

  /** Removes the point at a place, or the one with a label. At least one of them is given. */
  record Delete(@Nullable Location at, @Nullable String label) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.DELETE;
    }
  }

  /** Looks for the point at a place. */
  record Find(Location at) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.FIND;
    }
  }

  /** findMin when {@code end} is the left, findMax when it is the right. */
  record FindExtreme(int axis, Side end) implements Operation {
    @Override
    public OperationKind kind() {
      return end == Side.LEFT ? OperationKind.FIND_MIN : OperationKind.FIND_MAX;
    }
  }

  /** The nearest neighbour. */
  record Nearest(Location query) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.NEAREST;
    }
  }

  /** The k nearest neighbours. */
  record KNearest(Location query, int k) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.K_NEAREST;
    }
  }

  /** Neighbours in order of distance, up to a count or the first that meets a condition. */
  record Incremental(Location query, @Nullable Integer count, @Nullable Condition until)
      implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.INCREMENTAL;
    }

    /** Whether the search is over once it has output these points. */
    public boolean isDone(List<Point> output) {
      return (count != null && output.size() >= count)
          || (until != null && !output.isEmpty() && until.holds(output.get(output.size() - 1)));
    }
  }

  /** The points in a closed box, or only their number. */
  record Range(Location low, Location high, boolean countOnly) implements Operation {
    @Override
    public OperationKind kind() {
      return countOnly ? OperationKind.RANGE_COUNT : OperationKind.RANGE;
    }

    public Cell box() {
      return Cell.between(low, high);
    }
  }

  /** The points in a closed ball. */
  record Radius(Location center, BigDecimal radius) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.RADIUS;
    }
  }

  /** The nodes whose cells meet the line on which {@code axis} equals {@code value}. */
  record Stab(int axis, Coordinate value) implements Operation {
    @Override
    public OperationKind kind() {
      return OperationKind.STAB;
    }
  }
}
