package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kdtrace.grader.marking.Cases.TREE;
import static org.kdtrace.grader.marking.Cases.answer;
import static org.kdtrace.grader.marking.Cases.messages;
import static org.kdtrace.grader.marking.Cases.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.marking.OperationMarks.Verdict;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;

/** Sound searches that are written down in a way of the student's own. */
class QuirksTest {
  private static final int ROUNDS = Integer.getInteger("kdtrace.rounds", 2);

  /** In order: visit A, best A, visit B E, best E, visit D C G H, prune F. That is 11 items. */
  private static final String QUERY = "{op: 'nearest', query: [45, 75]}";

  private static final String RANGE = "{op: 'range', low: [0, 0], high: [75, 30]}";

  private static final Problem NEAREST = problem(TREE, "operations: [" + QUERY + "]");
  private static final String LISTS = "visit A B E D C G H, best A, best E, prune F, result E";

  @ParameterizedTest
  @ValueSource(strings = {LISTS, "prune F, best A, best E, visit A B E D C G H, result E"})
  void aRightSearchInListsIsOneMistakeThatNoIdeaIsBlamedFor(String steps) {
    Assessment assessment = Assessment.of(NEAREST, answer(steps));
    assertThat(messages(assessment.marks()))
        .singleElement()
        .asString()
        .contains("order in which they happen");
    assertThat(assessment.marks().score()).isCloseTo(10 / 11.0, within(1e-9));
    assertThat(assessment.marks().operations().get(0).verdicts()).containsOnly(Verdict.RIGHT);
    assertThat(assessment.diagnoses().get(0)).isEmpty();
  }

  /** Right: visit A B D, prune E, visit C F, prune G, result D F. That is 9 items. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "visit A B D B, prune E, visit A C F C, prune G, visit A|Coming back",
        "visit A B D E, prune E, visit C F G, prune G|never both",
        "visit A B, prune E, visit D C, prune G, visit F|order in which they happen",
        "prune G, prune E, visit A B D C F|order in which they happen"
      })
  void aQuirkCostsOneItemOnceInAProblem(String steps, String advice) {
    Problem twice = problem(TREE, "operations: [" + RANGE + ", " + RANGE + "]");
    String each = steps + ", result D F";
    Assessment assessment = Assessment.of(twice, answer(each, each));
    assertThat(messages(assessment.marks())).singleElement().asString().contains(advice);
    assertThat(assessment.marks().score()).isCloseTo(17 / 18.0, within(1e-9));
    assertThat(assessment.diagnoses()).allMatch(List::isEmpty);
  }

  @Test
  void namingTheNodesBelowAPruneIsOneMistake() {
    // Right: visit A B D, prune E, prune C, result D.
    Problem left = problem(TREE, "operations: [{op: 'range', low: [0, 0], high: [15, 30]}]");
    Marks marks =
        Marker.mark(
            left, answer("visit A B D, prune E, prune C, prune F, prune G, prune H, result D"));
    assertThat(messages(marks)).singleElement().asString().contains("whole subtree");
    assertThat(marks.mistakes().get(0).step()).isEqualTo(5);
    assertThat(marks.operations().get(0).verdicts())
        .endsWith(Verdict.RIGHT, Verdict.WRONG, Verdict.CARRIED, Verdict.CARRIED);
    assertThat(marks.score()).isCloseTo(5 / 6.0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{op: 'insert', label: 'N', at: [95, 95]}|visit A C G H G C A, attach N H/R|Coming back",
        "{op: 'delete', label: 'H'}|visit A C G H G C A, tree A(B(D,E),C(F,G))|Coming back",
        "{op: 'nearest', query: [12, 22]}|visit A, best A, visit B, best B, visit D, best D, "
            + "visit B, best D, prune E, visit A, best D, prune C, result D|Coming back",
        "{op: 'nearest', query: [12, 22]}|best A, visit A, best B, visit B, best D, visit D, "
            + "prune E, prune C, result D|order in which they happen",
        "{op: 'incremental', query: [12, 22], count: 1}|heap /L /R A, heap /R A, "
            + "heap /LL /R /LR B A, heap /R /LR B A, heap D /R /LR B A, heap /R /LR B A, result D"
            + "|once in a round"
      })
  void aQuirkIsOneMistakeInAnyOperation(String operation, String steps, String advice) {
    Marks marks = Marker.mark(problem(TREE, "operations: [" + operation + "]"), answer(steps));
    assertThat(messages(marks)).singleElement().asString().contains(advice);
  }

  @Test
  void visitingTheNodesOfATakenSubtreeIsOneMistake() {
    Problem left =
        problem(
            TREE,
            "bounds: {low: [0, 0], high: [100, 100]},"
                + " operations: [{op: 'range', low: [0, 0], high: [55, 100]}]");
    Marks marks =
        Marker.mark(left, answer("visit A, take B, visit D E C F G, prune H, result A B D E"));
    assertThat(messages(marks)).singleElement().asString().contains("whole subtree");
  }

  @Test
  void pruningTheFarSideFirstIsAWrongIdeaAndNoQuirk() {
    // From (45, 78), D's cell is at 324 while the best is A at 809: it cannot be pruned yet.
    Assessment assessment =
        Assessment.of(
            problem(TREE, "operations: [{op: 'nearest', query: [45, 78]}]"),
            answer(
                "visit A, best A, visit B, prune D, visit E, best E, visit C, prune F, "
                    + "visit G H, result E"));
    assertThat(assessment.marks().mistakes()).noneMatch(QuirksTest::isQuirk);
    assertThat(assessment.diagnoses().get(0)).isNotEmpty();
  }

  @Test
  void visitsToPrunedNodesDoNotMakeAnAnswerAListOfEveryNode() {
    Problem wide =
        problem(
            TREE + ", I 6 10, J 15 30", "operations: [{op: 'range', low: [5, 5], high: [55, 55]}]");
    Marks marks =
        Marker.mark(
            wide, answer("visit A B D I J E, prune E, visit C F G H, prune H, result A D I"));
    assertThat(marks.mistakes()).hasSize(2);
    assertThat(marks.score()).isGreaterThan(0.5);
  }

  @Test
  void aBestThatIsWrittenTwiceIsARepeatAndNotALatePrune() {
    Marks marks =
        Marker.mark(
            problem(TREE, "operations: [{op: 'nearest', query: [12, 22]}]"),
            answer(
                "visit A, best A, visit B, best B, visit D, best D, best D, prune E, prune C, "
                    + "result D"));
    assertThat(messages(marks)).containsExactly("“best D” is repeated.");
  }

  @ParameterizedTest
  @CsvSource({"C F G, true", "C G F, true", "F C G, false"})
  void theSearchForAReplacementMayTakeEitherChildFirst(String visits, boolean isRight) {
    Marks marks =
        Marker.mark(
            problem(TREE, "operations: [{op: 'delete', label: 'A'}]"),
            answer("visit A " + visits + ", replace A G, replace G H, tree G(B(D,E),C(F,H))"));
    assertThat(marks.mistakes().isEmpty()).isEqualTo(isRight);
  }

  @Test
  void laterReturnsAreCarriedForwardAndNotCalledRight() {
    Marks marks =
        Marker.mark(
            problem(TREE, "operations: [{op: 'find', at: [90, 90]}]"),
            answer("visit A C G H G C A, result H"));
    assertThat(marks.operations().get(0).verdicts())
        .endsWith(Verdict.RIGHT, Verdict.WRONG, Verdict.CARRIED, Verdict.CARRIED);
  }

  @Test
  void twoQuirksAreTwoMistakes() {
    Marks marks =
        Marker.mark(
            problem(TREE, "operations: [" + RANGE + "]"),
            answer("prune G, prune E, visit A B D B A C F C A, result D F"));
    assertThat(marks.mistakes()).hasSize(2).allMatch(QuirksTest::isQuirk);
  }

  @Test
  void restatingTheBestAfterEveryStepIsRight() {
    String steps =
        "visit A, best A, visit B, best A, visit E, best E, visit D, best E, visit C, best E, "
            + "visit G, best E, visit H, best E, prune F, best E, result E";
    assertThat(Marker.mark(NEAREST, answer(steps)).score()).isEqualTo(1);
    assertThat(Marker.mark(NEAREST, answer(steps.replace("F, best E", "F, best A"))).mistakes())
        .hasSize(1);
  }

  @Test
  void leavingOutEveryPruneIsOneMistakeThoughTheTakesAreGiven() {
    int seen = 0;
    RandomProblems source = new RandomProblems("bucket", new Random(3), 64);
    for (int round = 0; round < 20; round++) {
      Solution right = Solution.of(source.next(OperationKind.RANGE_COUNT));
      OperationTrace first = right.answer().operations().get(0);
      List<Step> kept =
          first.steps().stream().filter(step -> !(step instanceof Step.Prune)).toList();
      if (kept.stream().anyMatch(Step.Take.class::isInstance)
          && first.steps().size() > kept.size() + 1) {
        Marks marks = Marker.mark(right, new Trace(null, List.of(first.withSteps(kept))));
        assertThat(marks.operations().get(0).mistakes()).hasSize(1);
        seen++;
      }
    }
    assertThat(seen).isPositive();
  }

  @Test
  void aWrongDecisionInTheListsIsStillFoundAtItsStep() {
    Marks marks = Marker.mark(NEAREST, answer("prune C, visit A B E D, best A, best E, result E"));
    assertThat(marks.mistakes()).hasSize(2);
    assertThat(marks.mistakes().get(0).step()).isZero();
    assertThat(marks.mistakes().get(0).message()).contains("cell of C", "cannot be pruned");
  }

  @Test
  void aWrongIdeaIsStillNamed() {
    // Left first from (85, 15): A 2450, E's cell 3250, then C 650, F 250, G's cell 625.
    Problem problem = problem(TREE, "operations: [{op: 'nearest', query: [85, 15]}]");
    Assessment assessment =
        Assessment.of(
            problem, answer("visit A B D C F, best A, best C, best F, prune E, prune G, result F"));
    assertThat(assessment.diagnoses().get(0).get(0).misconception().id()).isEqualTo("left-first");
    assertThat(assessment.diagnoses().get(0).get(0).mistakes()).noneMatch(QuirksTest::isQuirk);
  }

  @Test
  void everyRightAnswerInListsIsAtMostOneMistakeInEachOperation() {
    forEachProblem(
        (problem, random) -> {
          Trace answer = inLists(Solution.of(problem).answer(), random);
          for (OperationMarks marks : Marker.mark(problem, answer).operations()) {
            assertThat(marks.mistakes().stream().mapToInt(Mistake::size).sum())
                .as("%s%n%s", problem, answer)
                .isLessThanOrEqualTo(1);
          }
        });
  }

  @Test
  void aSlipInListsIsOneMistakeMore() {
    int[] counts = new int[2];
    forEachProblem(
        (problem, random) ->
            SimulatedStudent.slipping(problem, random)
                .map(answer -> Marker.mark(problem, inLists(answer, random)))
                .filter(marks -> marks.operations().size() == 1)
                .ifPresent(marks -> counts[marks.mistakes().size() > 2 ? 1 : 0]++));
    assertThat(counts[0]).isPositive();
    assertThat(counts[1]).isLessThanOrEqualTo(counts[0] / 50);
  }

  @Test
  void aSlipIsNotCalledAQuirk() {
    forEachProblem(
        (problem, random) ->
            SimulatedStudent.slipping(problem, random)
                .ifPresent(
                    answer ->
                        assertThat(Marker.mark(problem, answer).mistakes())
                            .as("%s%n%s", problem, answer)
                            .noneMatch(QuirksTest::isQuirk)));
  }

  private static boolean isQuirk(Mistake mistake) {
    return mistake.message().endsWith("This counts once.");
  }

  private static void forEachProblem(BiConsumer<Problem, Random> check) {
    for (Structure structure : Structures.all()) {
      for (OperationKind kind : OperationKind.values()) {
        Random random = new Random((structure.id() + kind).hashCode());
        RandomProblems source = new RandomProblems(structure.id(), random, 64);
        for (int round = 0; round < ROUNDS; round++) {
          check.accept(source.next(kind, source.conventions()), random);
        }
      }
    }
  }

  /** The lists come in any order, and so do the prunes. */
  private static Trace inLists(Trace answer, Random random) {
    List<OperationTrace> operations = new ArrayList<>();
    for (OperationTrace operation : answer.operations()) {
      Map<Aspect, List<Step>> byAspect = new LinkedHashMap<>();
      for (Step step : operation.steps()) {
        byAspect.computeIfAbsent(step.aspect(), unused -> new ArrayList<>()).add(step);
      }
      Collections.shuffle(byAspect.getOrDefault(Aspect.PRUNES, List.of()), random);
      List<List<Step>> lists = new ArrayList<>(byAspect.values());
      Collections.shuffle(lists, random);
      operations.add(operation.withSteps(lists.stream().flatMap(List::stream).toList()));
    }
    return new Trace(null, operations);
  }
}
