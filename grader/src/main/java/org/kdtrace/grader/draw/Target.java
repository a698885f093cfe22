package org.kdtrace.grader.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Operation;

/**
 * What an operation asks about, in the plane.
 *
 * @param name what to write beside {@code at}; empty if a point there is labelled already
 */
record Target(Operation operation, String name, @Nullable Location at) {
  /** The operation's target. A number tells it from those of other operations in one figure. */
  static Target of(Operation operation, List<Point> points, String number) {
    Location query = query(operation);
    if (query != null) {
      return new Target(operation, "query" + number, query);
    } else if (operation instanceof Operation.Insert insert) {
      return new Target(operation, "insert " + insert.point().label(), insert.point().at());
    } else if (operation instanceof Operation.Find find) {
      return new Target(operation, "find", find.at());
    } else if (operation instanceof Operation.Delete delete) {
      for (Point point : points) {
        if (delete.at() == null
            ? point.label().equals(delete.label())
            : point.at().equals(delete.at())) {
          return new Target(operation, "", point.at());
        }
      }
      return new Target(operation, "delete", delete.at());
    }
    return new Target(operation, "", null);
  }

  /** The place that distances are measured from, if any are. */
  static @Nullable Location query(Operation operation) {
    if (operation instanceof Operation.Nearest search) {
      return search.query();
    } else if (operation instanceof Operation.KNearest search) {
      return search.query();
    } else if (operation instanceof Operation.Incremental search) {
      return search.query();
    }
    return operation instanceof Operation.Radius ball ? ball.center() : null;
  }

  /** The coordinates on one axis that a picture should take in. */
  List<Coordinate> extent(int axis) {
    if (operation instanceof Operation.Range range) {
      return List.of(range.low().get(axis), range.high().get(axis));
    } else if (operation instanceof Operation.Stab line && line.axis() == axis) {
      return List.of(line.value());
    }
    return at == null ? List.of() : List.of(at.get(axis));
  }
}
