package org.kdtrace.grader.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;

/** Notices when two students would get one problem, with or without the same labels. */
final class Twins {
  private final Map<Long, String> owners = new HashMap<>();

  /** A digest of all that makes a problem differ from a classmate's. */
  static long fingerprint(Problem problem) {
    List<Point> points =
        problem.operations().get(0) instanceof Operation.Build build
            ? build.points()
            : problem.points();
    Stream<String> places = points.stream().map(point -> point.at().toString() + point.data());
    StringBuilder text = new StringBuilder(problem.id());
    (Brief.isOrdered(problem) ? places : places.sorted()).forEach(text::append);
    for (Operation operation : problem.operations()) {
      if (operation instanceof Operation.Insert insert) {
        text.append(insert.point().at());
      } else if (operation instanceof Operation.Delete delete && delete.at() == null) {
        problem.allPoints().stream()
            .filter(point -> point.label().equals(delete.label()))
            .forEach(point -> text.append(point.at()));
      } else if (!(operation instanceof Operation.Build)) {
        text.append(operation);
      }
    }
    return Dice.digest(text.toString());
  }

  void admit(String student, String problem, long fingerprint) {
    String other = owners.putIfAbsent(fingerprint, student);
    if (other != null && !other.equals(student)) {
      throw new InvalidInputException(
          "problem "
              + problem
              + ": it leaves too few choices to differ for every student ("
              + other
              + " and "
              + student
              + " would get the same one). Give it more points, wider bounds or more rows to choose from, or make it a fixed problem.");
    }
  }
}
