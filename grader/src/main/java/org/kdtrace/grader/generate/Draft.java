package org.kdtrace.grader.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

/**
 * The free choices of a random problem, which a search changes one at a time.
 *
 * @param points the first points, then those that are inserted
 * @param aims one for each operation
 */
record Draft(List<Point> points, List<Aim> aims) {
  /**
   * What an operation's arguments are made from. Each kind uses the parts that it needs.
   *
   * @param at a query, a centre, a place that is absent, or a range's low corner
   * @param to a range's high corner
   * @param point the index of the point to find, delete or insert again
   */
  record Aim(Location at, Location to, int point, int axis, BigDecimal radius) {
    Aim withPlaces(Location otherAt, Location otherTo) {
      return new Aim(otherAt, otherTo, point, axis, radius);
    }

    Aim withPoint(int other) {
      return new Aim(at, to, other, axis, radius);
    }

    Aim withRadius(BigDecimal other) {
      return new Aim(at, to, point, axis, other);
    }
  }

  Draft withPoint(int index, Point point) {
    List<Point> changed = new ArrayList<>(points);
    changed.set(index, point);
    return new Draft(changed, aims);
  }

  Draft withPlace(int index, Location at) {
    Point old = points.get(index);
    return withPoint(index, new Point(old.label(), at, old.data()));
  }

  Draft withAim(int index, Aim aim) {
    List<Aim> changed = new ArrayList<>(aims);
    changed.set(index, aim);
    return new Draft(points, changed);
  }

  /** The points at these indexes, in this order. Operations keep to their points. */
  Draft reordered(List<Integer> order) {
    return new Draft(
        order.stream().map(points::get).toList(),
        aims.stream().map(aim -> aim.withPoint(order.indexOf(aim.point()))).toList());
  }

  /** Whether no two points share a place. */
  boolean isSound() {
    Set<Location> places = new HashSet<>();
    for (Point point : points) {
      if (!places.add(point.at())) {
        return false;
      }
    }
    return true;
  }
}
