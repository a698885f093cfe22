package org.kdtrace.grader.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kdtrace.grader.marking.Cases.TREE;
import static org.kdtrace.grader.marking.Cases.answer;
import static org.kdtrace.grader.marking.Cases.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.RandomProblems;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;

class DiagnosisTest {
  private static List<String> named(Assessment assessment, int operation) {
    return assessment.diagnoses().get(operation).stream()
        .map(found -> found.misconception() + " " + found.confidence())
        .toList();
  }

  private static List<String> named(String rest, String answer) {
    return named(Assessment.of(problem(TREE, rest), answer(answer)), 0);
  }

  /** The ids in the course's own list. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "never-prunes",
        "no-backtracking",
        "left-first",
        "line-not-cell",
        "cell-not-line",
        "prunes-by-point",
        "corner-distance",
        "squared-vs-plain",
        "prune-boundary",
        "wrong-axis",
        "tie-side",
        "leftmost-as-min",
        "min-searches-all",
        "min-skips-node",
        "left-max",
        "promotes-child",
        "no-subtree-move",
        "replacement-axis",
        "stops-after-replacing",
        "prunes-before-full",
        "prunes-by-closest",
        "outputs-on-discovery",
        "fifo-queue",
        "open-boundary",
        "one-branch",
        "containment-backwards",
        "square-not-circle",
        "other-median",
        "lowest-scapegoat",
        "alternates-axes",
        "splitter-as-point",
        "never-slides"
      })
  void everyIdOfTheCourseIsKnown(String id) {
    assertThat(Misconceptions.named(id)).isPresent();
  }

  static List<Misconception> ideas() {
    return Misconceptions.all();
  }

  @ParameterizedTest
  @MethodSource("ideas")
  void aStudentWhoHoldsAnIdeaIsToldSo(Misconception idea) {
    Random random = new Random(idea.id().hashCode());
    List<OperationKind> kinds = List.copyOf(idea.operations());
    for (int found = 0, tries = 0; found < 3; tries++) {
      assertThat(tries).as("problems tried").isLessThan(20_000);
      OperationKind kind = kinds.get(random.nextInt(kinds.size()));
      String structure = Structures.all().get(random.nextInt(Structures.all().size())).id();
      RandomProblems source = new RandomProblems(structure, random, 16);
      Conventions conventions = source.conventions();
      if (!idea.appliesTo(
          new Problem(
              "p",
              structure,
              conventions,
              new Space(Space.defaultAxes(2), null),
              List.of(),
              List.of(),
              Ask.EVERYTHING,
              ""),
          kind)) {
        continue;
      }
      Problem problem = source.next(kind, conventions, 4);
      if (Exposure.of(Solution.of(problem)).singlesOut(idea)) {
        Assessment assessment = Assessment.of(problem, idea.simulate(problem).answer());
        List<Diagnosis> first =
            assessment.diagnoses().stream()
                .flatMap(diagnoses -> diagnoses.stream().limit(1))
                .toList();
        assertThat(first)
            .as(() -> ProblemJson.text(problem))
            .isNotEmpty()
            .allMatch(
                diagnosis ->
                    diagnosis.misconception().equals(idea) && !diagnosis.mistakes().isEmpty());
        found++;
      }
    }
  }

  @Test
  void oneDecisionIsOnlyPossibleAndSeveralAreLikely() {
    // findMin in x should prune C alone; in y it should prune E and G.
    assertThat(named("operations: [{op: 'findMin', axis: 1}]", "visit A B D E C F G H, result F"))
        .containsExactly("min-searches-all likely");
    assertThat(
            named("operations: [{op: 'delete', label: 'G'}]", "visit A C G, tree A(B(D,E),C(F,H))"))
        .containsExactly("promotes-child possible");
  }

  @Test
  void anIdeaIsFoundUnderASlipAndFromTheVisitsAlone() {
    assertThat(named("operations: [{op: 'findMin', axis: 1}]", "visit A B D E C F G H, result D"))
        .containsExactly("min-searches-all likely");
    assertThat(
            named(
                "operations: [{op: 'findMin', axis: 1}], ask: ['visits']", "visit A B D E C F G H"))
        .containsExactly("min-searches-all likely");
  }

  @Test
  void anIdeaAboutAnotherStructureChangesNothing() {
    Problem problem = problem(TREE, "operations: [{op: 'insert', label: 'I', at: [1, 1]}]");
    assertThat(Misconceptions.named("never-slides").orElseThrow().simulate(problem).answer())
        .isEqualTo(Solution.of(problem).answer());
  }

  @Test
  void nothingIsSaidWhenNothingFits() {
    assertThat(
            named(
                "operations: [{op: 'findMin', axis: 1}]",
                "visit A D, prune E, visit C F, prune G, result F"))
        .isEmpty();
    assertThat(named("operations: [{op: 'findMin', axis: 1}]", "")).isEmpty();
  }

  @Test
  void twoIdeasAreNamedTogether() {
    // The range spans A's cut, but only the left is searched. In the second, D is on the edge too.
    assertThat(
            named(
                "operations: [{op: 'range', low: [20, 5], high: [75, 55]}]",
                "visit A B D, prune E, prune C, result A"))
        .containsExactly("one-branch possible");
    assertThat(
            named(
                "operations: [{op: 'range', low: [10, 5], high: [75, 55]}]",
                "visit A B D, prune E, prune C, result A"))
        .containsExactlyInAnyOrder("one-branch possible", "open-boundary possible");
  }

  @Test
  void otherProblemsConfirmOrRefuteAnIdea() {
    Problem lift = problem(TREE, "operations: [{op: 'delete', label: 'G'}]");
    Marks lifted = Marker.mark(lift, answer("visit A C G, tree A(B(D,E),C(F,H))"));
    Problem other = problem("A 5 5, B 8 2", "operations: [{op: 'delete', label: 'A'}]");
    Marks again = Marker.mark(other, answer("visit A, tree B"));
    Marks right = Marker.mark(other, answer("visit A, replace A B, tree B"));
    assertThat(named(Assessment.ofStudent(List.of(lifted, again)).get(0), 0))
        .containsExactly("promotes-child likely");
    assertThat(named(Assessment.ofStudent(List.of(lifted, right)).get(0), 0)).isEmpty();
  }

  @Test
  void theRealStudentsOrdersAreAllDiagnosed() throws IOException {
    Path file = Cli.ROOT.resolveSibling("shared/examples/princeton-input5.json");
    assumeTrue(
        Files.exists(file) || Boolean.getBoolean("kdtrace.requireExamples"), file + " is absent");
    Field example = Json.parse(Files.readString(file));
    Problem problem =
        ProblemJson.unchecked(example.get("problem"))
            .withAsk(new Ask(Set.of(Aspect.VISITS), Map.of()));
    List<String> wrong =
        example
            .get("expected")
            .list(
                expected ->
                    "visit " + String.join(" ", expected.get("wrongVisits").list(Field::text)));
    List<String> right =
        example
            .get("expected")
            .list(
                expected -> "visit " + String.join(" ", expected.get("visits").list(Field::text)));
    // Twice B before E, though the query is right of A; once every node; once only the way down.
    List<String> ideas = List.of("left-first", "never-prunes", "left-first", "no-backtracking");
    Assessment together = Assessment.of(problem, answer(wrong.toArray(String[]::new)));
    for (int i = 0; i < wrong.size(); i++) {
      String[] oneWrong = right.toArray(String[]::new);
      oneWrong[i] = wrong.get(i);
      Problem alone =
          new Problem(
              "p",
              "point",
              problem.conventions(),
              problem.space(),
              problem.points(),
              List.of(problem.operations().get(i)),
              problem.ask(),
              "");
      String idea = ideas.get(i);
      assertThat(named(Assessment.of(alone, answer(wrong.get(i))), 0))
          .first()
          .asString()
          .startsWith(idea);
      assertThat(named(together, i)).anyMatch(name -> name.startsWith(idea));
      assertThat(named(Assessment.of(problem, answer(oneWrong)), i))
          .anyMatch(name -> name.startsWith(idea));
    }
  }
}
