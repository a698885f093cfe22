package org.kdtrace.grader.set;

import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.diagnosis.Misconception;

/**
 * How a random problem is made.
 *
 * @param size the points in the starting tree, or in the list to build from
 * @param axes the values that each coordinate is drawn from
 * @param data the values that each field of a point's data is drawn from
 * @param pool the instructor's points to choose among; empty if points are drawn freely
 * @param exposes the misconceptions that every student's problem has to expose
 * @param exposesCommon whether the common ones are exposed too, as far as one problem can
 * @param contains the cases that every student's problem has to contain
 * @param steps the wanted length of the trace, or 0 to leave that to the generator
 */
public record Recipe(
    int size,
    List<Scale> axes,
    List<Scale> data,
    List<Point> pool,
    List<Request> requests,
    List<Misconception> exposes,
    boolean exposesCommon,
    List<Case> contains,
    int steps) {

  /** The points that a problem needs: its first ones, and those that it inserts. */
  public int pointCount() {
    return size + (int) requests.stream().filter(Request::addsPoint).count();
  }

  /** Whether the problem as a whole, or any of its operations, asks for a case. */
  public boolean asksFor(Case wanted) {
    return contains.contains(wanted)
        || requests.stream().anyMatch(request -> request.contains().contains(wanted));
  }

  /** The same recipe, with one misconception that has to be exposed. */
  public Recipe aimedAt(Misconception idea) {
    return new Recipe(
        size, axes, data, pool, requests, List.of(idea), exposesCommon, contains, steps);
  }
}
