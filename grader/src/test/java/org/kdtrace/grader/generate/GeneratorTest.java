package org.kdtrace.grader.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

class GeneratorTest {
  private static final List<String> STUDENTS = List.of("ana", "ben", "cho");

  private static ProblemSet set(String random) {
    return SetReader.stored("problems:\n- random: " + random);
  }

  private static List<Problem> problems(ProblemSet set) {
    List<Problem> problems =
        Generator.of(set).papers("a", "seed", STUDENTS).stream()
            .map(paper -> paper.problems().get(0))
            .toList();
    problems.forEach(
        problem -> assertThat(ProblemJson.read(ProblemJson.text(problem))).isEqualTo(problem));
    Checks.differAtOneLength(problems);
    return problems;
  }

  private static List<Problem> problems(String random) {
    return problems(set(random));
  }

  @Test
  void diceAreSplitMix64SeededBySha256() {
    // The digest of no input is the published e3b0c442 98fc1c14...; SplittableRandom is SplitMix64.
    SplittableRandom published = new SplittableRandom(0xe3b0c44298fc1c14L);
    Dice dice = Dice.of();
    for (int i = 0; i < 5; i++) {
      assertThat(dice.next()).isEqualTo(published.nextLong());
    }
    assertThat(Dice.digest("ab", "c")).isNotEqualTo(Dice.digest("a", "bc"));
  }

  @Test
  void aPaperDependsOnTheSeedAndTheStudentAlone() throws Exception {
    ProblemSet set = SetReader.stored("problems: [{random: findMin}, {random: [insert, find]}]");
    Paper alone = new Generator(set).paper("a", "seed", "cho");
    for (int threads : List.of(1, 5)) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      try {
        List<String> students = List.of("zed", "ana", "cho", "ben", "dev", "eli");
        assertThat(pool.submit(() -> new Generator(set).papers("a", "seed", students)).get().get(2))
            .isEqualTo(alone);
      } finally {
        pool.shutdown();
      }
    }
    assertThat(Generator.of(set).paper("a", "other", "cho")).isNotEqualTo(alone);
  }

  @Test
  void aDeletionHasItsChainAndItsMovingSubtree() {
    for (Problem problem :
        problems("{op: delete, contains: [replacement-chain, subtree-moves], exposes: none}")) {
      List<Step.Replace> replacements = Checks.steps(problem, Step.Replace.class);
      assertThat(replacements).hasSizeGreaterThanOrEqualTo(2);
      Set<String> replaced =
          replacements.stream().map(Step.Replace::node).collect(Collectors.toSet());
      assertThat(Solution.of(problem).operations().get(0).task().sites())
          .anyMatch(site -> replaced.contains(site.name()) && site.child(1) == null);
    }
  }

  @Test
  void aScapegoatLiesBelowTheRoot() {
    for (Problem problem :
        problems(
            "{structure: sg, op: {op: insert, times: 3}, contains: rebuild-below-root, exposes: none}")) {
      assertThat(Checks.steps(problem, Step.Rebuild.class))
          .anyMatch(rebuild -> !rebuild.node().equals("/"));
    }
  }

  @Test
  void aTieChangesTheTreeWhenItIsSentTheOtherWay() {
    for (Problem problem : problems("{op: insert, size: 6, contains: tie, exposes: tie-side}")) {
      Operation.Insert insert = (Operation.Insert) problem.operations().get(0);
      assertThat(problem.points())
          .anyMatch(
              point ->
                  point.get(0).equals(insert.point().get(0))
                      || point.get(1).equals(insert.point().get(1)));
      Problem mirrored = problem.withConventions(problem.conventions().withTies(Side.LEFT));
      assertThat(Solution.of(mirrored).answer()).isNotEqualTo(Solution.of(problem).answer());
    }
  }

  @Test
  void aSlideCutsThroughAPoint() {
    for (Problem problem :
        problems("{structure: sliding-midpoint, op: build, contains: slide, exposes: none}")) {
      Site top =
          Solution.of(problem).operations().get(0).effect().tree().top(problem.space().rootCell());
      assertThat(top.preorder())
          .anyMatch(
              site ->
                  site.node().divider() instanceof Divider.Line line
                      && !line.cut().equals(site.cell().midpoint(line.axis())));
    }
  }

  @Test
  void outcomesAndEdgesAreAsAskedFor() {
    for (Problem problem :
        problems(
            "{op: [insert, delete, {op: radius, radius: 15}], contains: [duplicate, absent, on-edge], exposes: none}")) {
      assertThat(Solution.of(problem).operations().subList(0, 2))
          .extracting(worked -> worked.effect().outcome())
          .containsExactly(Outcome.DUPLICATE, Outcome.ABSENT);
      Operation.Radius ball = (Operation.Radius) problem.operations().get(2);
      assertThat(problem.points())
          .anyMatch(point -> point.at().squaredDistance(ball.center()).intValueExact() == 225);
    }
  }

  @Test
  void aSearchHasNoCloseCallAmongThePointsThatItMeasures() {
    for (Problem problem : problems("{op: nearest, exposes: none}")) {
      Location query = ((Operation.Nearest) problem.operations().get(0)).query();
      double best = Double.MAX_VALUE;
      for (Step.Visit visit : Checks.steps(problem, Step.Visit.class)) {
        Point point =
            problem.points().stream()
                .filter(each -> each.label().equals(visit.node()))
                .findFirst()
                .orElseThrow();
        double distance = Math.sqrt(point.at().squaredDistance(query).doubleValue());
        assertThat(Math.abs(distance - best)).isGreaterThan(0.3);
        best = Math.min(best, distance);
      }
    }
  }

  @Test
  void exposureIsJudgedOnWhatIsAsked() {
    for (Problem problem :
        problems("{op: nearest, size: 9, ask: result, exposes: no-backtracking}")) {
      Checks.exposes(problem, List.of(Misconceptions.named("no-backtracking").orElseThrow()));
    }
    // Never pruning gives the right neighbour, so by default it is dropped, and on request refused.
    Generator generator = Generator.of(set("{op: nearest, size: 6, ask: result}"));
    assertThat(generator.exposed("p1"))
        .extracting(Misconception::id)
        .contains("no-backtracking")
        .doesNotContain("never-prunes");
    assertThatThrownBy(
            () -> Generator.of(set("{op: nearest, size: 6, ask: result, exposes: never-prunes}")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("problem p1", "exposes never-prunes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{op: delete, size: 2, contains: replacement-chain} | contains replacement-chain",
        "{op: nearest, size: 4, steps: 40} | steps in its trace",
        "{op: findMin, size: 1, axes: [{name: x, values: [1, 2]}]} | cannot differ for every student",
        "{op: nearest, axes: [{name: who, values: names}, y]} | no distances",
      })
  void anImpossibleRequestNamesItsConstraint(String random, String constraint) {
    assertThatThrownBy(() -> Generator.of(set(random)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("problem p1", constraint);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void anyNumberOfDimensionsWorks(int dimensions) {
    for (Problem problem :
        problems(
            "{op: [insert, nearest], size: 8, exposes: none, dimensions: " + dimensions + "}")) {
      assertThat(problem.space().dimensions()).isEqualTo(dimensions);
      Checks.hasSmallDistinctNumbers(problem);
    }
  }

  @Test
  void problemsTooSmallForEveryIdeaShareThemOut() {
    Generator generator =
        Generator.of(
            SetReader.stored("problems:\n" + "- random: {op: delete, size: 4}\n".repeat(3)));
    Set<Misconception> together = new HashSet<>();
    for (Problem problem : generator.paper("a", "seed", "ana").problems()) {
      Checks.exposes(problem, generator.exposed(problem.id()));
      together.addAll(generator.exposed(problem.id()));
    }
    assertThat(together).hasSizeGreaterThan(generator.exposed("p1").size());
  }

  @Test
  void neitherALabelNorAnArgumentGivesAnOutcomeAway() {
    for (Problem problem :
        problems(
            "{op: [insert, insert, delete, delete], size: 6, contains: [duplicate, absent], exposes: none}")) {
      assertThat(Point.labels(problem.allPoints()))
          .containsExactlyInAnyOrder("A", "B", "C", "D", "E", "F", "G", "H");
      assertThat(problem.operations().subList(2, 4))
          .allMatch(delete -> ((Operation.Delete) delete).label() == null);
    }
  }

  @Test
  void algs4IsTheUnitSquare() {
    for (Problem problem : problems("{op: range, conventions: algs4, exposes: none}")) {
      assertThat(problem.space().bounds())
          .isEqualTo(Cell.between(Location.of(0, 0), Location.of(1, 1)));
      assertThat(problem.points()).allMatch(point -> point.get(0).number().scale() <= 2);
    }
  }

  @Test
  void aConditionIsMetAfterAFewPoints() {
    for (Problem problem : problems("{op: {op: incremental, until: price < 3.25}, size: 9}")) {
      Location query = ((Operation.Incremental) problem.operations().get(0)).query();
      long dearAndNearer =
          problem.points().stream()
              .sorted(Comparator.comparing(point -> point.at().squaredDistance(query)))
              .takeWhile(point -> point.data().get("price").number().doubleValue() >= 3.25)
              .count();
      assertThat(dearAndNearer).isBetween(2L, 3L);
    }
  }

  @Test
  void pointsComeFromTheInstructorsFile() {
    StringBuilder yaml =
        new StringBuilder(
            "problems:\n- random: {op: findMin, size: 9, from: towns.csv}\nfiles:\n  towns.csv: |\n    town,x,y\n");
    for (int i = 1; i <= 30; i++) {
      yaml.append("    T" + i + "," + i * 17 % 97 + "," + i * i * 7 % 89 + "\n");
    }
    for (Problem problem : problems(SetReader.uploaded(yaml.toString()))) {
      assertThat(problem.points())
          .hasSize(9)
          .allSatisfy(
              point -> {
                int i = Integer.parseInt(point.label().substring(1));
                assertThat(point.at()).isEqualTo(Location.of(i * 17 % 97, i * i * 7 % 89));
              });
    }
  }

  @Test
  void twinsAreNoticedWhateverTheirLabels() {
    ProblemSet set = set("{op: build, conventions: {split: median}, exposes: none}");
    Twins twins = new Twins(set);
    Paper paper = Generator.of(set).paper("a", "seed", "ana");
    twins.note(paper);
    twins.note(Generator.of(set).paper("a", "seed", "ben"));
    assertThat(twins.warnings()).isEmpty();
    twins.note(
        Paper.of(
            ProblemJson.read(
                ProblemJson.text(paper.problems().get(0)).replace("\"A\"", "\"Other\""))));
    assertThat(twins.warnings()).singleElement().asString().contains("p1", "1 student");
  }

  @Test
  void practiceAimsAtAMisconceptionWhereItCan() {
    Practice practice = Generator.practice();
    Problem aimed = practice.paper("insert", "1", "tie-side").problems().get(0);
    Checks.exposes(aimed, List.of(Misconceptions.named("tie-side").orElseThrow()));
    assertThat(practice.paper("insert", "1", "fifo-queue"))
        .isEqualTo(practice.paper("insert", "1", null))
        .isNotEqualTo(practice.paper("insert", "2", null));
    assertThatThrownBy(() -> practice.paper("neerest", "1", null))
        .hasMessageContaining("Did you mean \"nearest\"?");
  }
}
