package org.kdtrace.problem;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Point;

/**
 * A starting tree and the operations to run on it, each on the tree that the last one left.
 *
 * @param structure the id of the kind of tree
 * @param text the instructor's own words to the student, or empty
 */
public record Problem(
    String id,
    String structure,
    Conventions conventions,
    Space space,
    List<Point> points,
    List<Operation> operations,
    Ask ask,
    String text) {

  public Problem {
    points = List.copyOf(points);
    operations = List.copyOf(operations);
  }

  /** The starting points, then those that operations add. */
  public List<Point> allPoints() {
    List<Point> all = new ArrayList<>(points);
    for (int i = 0; i < operations.size(); i++) {
      all.addAll(operations.get(i).added());
    }
    return all;
  }

  public Problem withAsk(Ask other) {
    return new Problem(id, structure, conventions, space, points, operations, other, text);
  }

  public Problem withConventions(Conventions other) {
    return new Problem(id, structure, other, space, points, operations, ask, text);
  }
}
