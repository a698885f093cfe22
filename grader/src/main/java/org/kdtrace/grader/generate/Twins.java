package org.kdtrace.grader.generate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.Recipe;
import org.kdtrace.grader.set.Request;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Words;

/**
 * Notices students who get the same problem, with or without the same labels. That cannot be ruled
 * out, since no student's problem may depend on who else is in the class. Safe for many threads.
 */
public final class Twins {
  private final ProblemSet set;
  private final Set<Long> seen = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> repeats = new ConcurrentHashMap<>();

  public Twins(ProblemSet set) {
    this.set = set;
  }

  public void note(Paper paper) {
    for (Problem problem : paper.problems()) {
      if (set.entry(problem.id()).map(Entry::recipe).isPresent()
          && !seen.add(fingerprint(problem))) {
        repeats.merge(problem.id(), 1, Integer::sum);
      }
    }
  }

  /** A sentence for each problem that came up twice. */
  public List<String> warnings() {
    return set.entries().stream()
        .map(Entry::id)
        .filter(repeats::containsKey)
        .map(
            id ->
                "problem "
                    + id
                    + " is the same as a classmate's for "
                    + Words.count(repeats.getOrDefault(id, 0), "student")
                    + ". Give it more points, wider bounds or more rows to choose from.")
        .toList();
  }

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

  /** Refuses an entry that leaves too few choices for a class, before any rule narrows them. */
  static void checkChoices(Brief brief) {
    Recipe recipe = brief.recipe();
    double places = recipe.axes().stream().mapToDouble(Scale::size).reduce(1, (a, b) -> a * b);
    double rows = brief.isPooled() ? recipe.pool().size() : places;
    double choices = 1;
    for (int i = 0; i < recipe.pointCount(); i++) {
      choices *= (rows - i) / (i < recipe.size() && !Brief.isOrdered(brief.frame()) ? i + 1 : 1);
    }
    for (Request request : recipe.requests()) {
      choices *=
          switch (request.kind()) {
            case BUILD, INSERT, FIND_MIN, FIND_MAX -> 1;
            case FIND, DELETE -> Math.max(1, recipe.size());
            default -> places;
          };
    }
    if (choices < 1000) {
      throw new InvalidInputException(
          "it cannot differ for every student: its points can be chosen in only "
              + Words.count((int) Math.max(0, Math.round(choices)), "way")
              + ". Give it more rows or values to choose from, change \"size\", or make it a fixed problem.");
    }
  }
}
