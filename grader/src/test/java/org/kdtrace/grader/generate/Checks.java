package org.kdtrace.grader.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** What a generated problem has to be, worked out without the generator's own rules. */
final class Checks {
  private Checks() {}

  static <S extends Step> List<S> steps(Problem problem, Class<S> kind) {
    return Solution.of(problem).operations().stream()
        .flatMap(worked -> worked.steps().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  static void differAtOneLength(List<Problem> problems) {
    String id = problems.get(0).id();
    List<Integer> lengths =
        problems.stream().map(problem -> steps(problem, Step.class).size()).toList();
    assertThat(100 * Collections.max(lengths))
        .as(id + " " + lengths)
        .isLessThanOrEqualTo(115 * Collections.min(lengths));
    assertThat(
            problems.stream()
                .map(
                    problem ->
                        problem.allPoints().stream().map(Point::at).collect(Collectors.toSet())))
        .as(id)
        .doesNotHaveDuplicates();
  }

  static void exposes(Problem problem, List<Misconception> ideas) {
    for (Misconception idea : ideas) {
      assertThat(Marker.mark(problem, idea.simulate(problem).answer()).score())
          .as(idea + " in " + ProblemJson.text(problem))
          .isLessThan(1);
    }
  }

  static void hasSmallDistinctNumbers(Problem problem) {
    for (int axis = 0; axis < problem.space().dimensions(); axis++) {
      int along = axis;
      assertThat(
              problem.allPoints().stream().map(point -> point.get(along).number().intValueExact()))
          .doesNotHaveDuplicates()
          .allMatch(value -> value >= 0 && value <= 100);
    }
  }

  /**
   * In a plane 400 pixels wide, points are 20 apart and cells 8 wide; a tree has 9 levels at most.
   */
  static void drawsLegibly(Problem problem) {
    Cell bounds = problem.space().bounds();
    for (WorkedOperation worked : Solution.of(problem).operations()) {
      Site top = worked.effect().tree().top(problem.space().rootCell());
      if (top == null) {
        continue;
      }
      assertThat(top.node().height()).as(problem.id()).isLessThan(9);
      if (bounds == null || bounds.dimensions() != 2) {
        continue;
      }
      double pixel = bounds.extent(0).doubleValue() / 400;
      for (Site site : top.preorder()) {
        assertThat(site.cell().extent(0).min(site.cell().extent(1)).doubleValue())
            .as(problem.id())
            .isGreaterThanOrEqualTo(8 * pixel);
      }
      List<Point> points = top.node().allPoints();
      for (int i = 0; i < points.size(); i++) {
        for (Point other : points.subList(0, i)) {
          assertThat(Math.sqrt(other.at().squaredDistance(points.get(i).at()).doubleValue()))
              .as(problem.id())
              .isGreaterThanOrEqualTo(20 * pixel);
        }
      }
    }
  }
}
