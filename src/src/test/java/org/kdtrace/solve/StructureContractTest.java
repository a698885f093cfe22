package org.kdtrace.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kdtrace.geometry.Point;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Conventions.AxisRule;
import org.kdtrace.problem.Problem;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Tree;

/** Every structure, under every convention, against brute force on points full of ties. */
class StructureContractTest {
  private static final int PROBLEMS = Integer.getInteger("kdtrace.problems", 120);

  static Stream<String> structures() {
    return Structures.all().stream().map(Structure::id);
  }

  @ParameterizedTest
  @MethodSource("structures")
  void agreesWithBruteForceAfterAnySequenceOfOperations(String structure) {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = new Scenario(structure, new Random(seed)).problem();
      assertThat(ProblemJson.read(ProblemJson.text(problem))).isEqualTo(problem);
      List<Point> points = new ArrayList<>(problem.points());
      for (WorkedOperation worked : ProblemCheck.solve(problem).operations()) {
        try {
          new BruteForce(points, worked).check();
          checkInvariant(problem, worked.effect().tree(), points);
          checkSteps(worked);
        } catch (AssertionError e) {
          throw new AssertionError(
              "seed "
                  + seed
                  + ", "
                  + worked.task().operation()
                  + " in "
                  + ProblemJson.text(problem),
              e);
        }
      }
    }
  }

  private static void checkInvariant(Problem problem, Tree tree, List<Point> points) {
    assertThat(tree.points()).containsExactlyInAnyOrderElementsOf(points);
    Structure structure = Structures.of(problem);
    Conventions conventions = problem.conventions();
    for (Site site : Task.of(problem, 0, tree).sites()) {
      Node node = site.node();
      assertThat(node.allPoints()).isNotEmpty().allMatch(point -> site.cell().contains(point.at()));
      if (node.isLeaf()) {
        assertThat(node.size()).isLessThanOrEqualTo(conventions.bucketSize());
        continue;
      }
      assertThat(node.points()).hasSize(structure.hasPivots() ? 1 : 0);
      if (!structure.hasPivots()) {
        assertThat(node.size()).as("cells merge again").isGreaterThan(conventions.bucketSize());
      }
      if (structure.sharesCuts(conventions) || structure.id().equals("compressed-pr")) {
        assertThat(site.children()).as("no empty cell").hasSize(2);
      }
      if (!structure.sharesCuts(conventions) || site.divider() instanceof Divider.Splitter) {
        for (Site child : site.children()) {
          assertThat(child.node().allPoints())
              .allMatch(
                  point -> site.divider().branch(point.at(), conventions.ties()) == child.branch());
        }
      }
    }
    if (structure.impliesCuts() && conventions.axisRule() != AxisRule.WIDEST_SPREAD) {
      Problem afresh =
          new Problem(
              "p",
              problem.structure(),
              conventions,
              problem.space(),
              tree.points(),
              problem.operations(),
              problem.ask(),
              "");
      assertThat(tree)
          .as("a PR tree does not depend on its history")
          .isEqualTo(Task.startingTree(afresh));
    }
    if (structure.id().equals("sg")) {
      assertThat(tree.m()).isBetween(tree.size(), 2 * tree.size());
    }
  }

  /** No node is met twice, and the children of a visited node are all accounted for. */
  private static void checkSteps(WorkedOperation worked) {
    Map<String, Step> met = new HashMap<>();
    for (Step step : worked.steps()) {
      if (step.aspect() == Aspect.VISITS || step.aspect() == Aspect.PRUNES) {
        assertThat(met.put(step.toString().split(" ", 2)[1], step)).isNull();
      }
    }
    if (worked.task().aspects().contains(Aspect.PRUNES)) {
      for (Site site : worked.task().sites()) {
        boolean reached =
            site.parent() == null || met.get(site.parent().name()) instanceof Step.Visit;
        assertThat(met.containsKey(site.name())).isEqualTo(reached);
      }
    }
    assertThat(worked.lines()).allMatch(line -> !line.why().contains("null"));
  }
}
