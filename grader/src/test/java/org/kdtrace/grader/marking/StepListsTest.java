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

/** Answers that list all the visits, then all the prunes, and so on. */
class StepListsTest {
  private static final int ROUNDS = Integer.getInteger("kdtrace.rounds", 2);

  /** In order: visit A, best A, visit B E, best E, visit D C G H, prune F. That is 11 items. */
  private static final String QUERY = "{op: 'nearest', query: [45, 75]}";

  private static final Problem NEAREST = problem(TREE, "operations: [" + QUERY + "]");
  private static final String LISTS = "visit A B E D C G H, best A, best E, prune F, result E";

  @ParameterizedTest
  @ValueSource(strings = {LISTS, "prune F, best A, best E, visit A B E D C G H, result E"})
  void aRightSearchInListsIsOneMistakeThatNoIdeaIsBlamedFor(String steps) {
    Assessment assessment = Assessment.of(NEAREST, answer(steps));
    assertThat(messages(assessment.marks())).singleElement().asString().contains("sorted by kind");
    assertThat(assessment.marks().score()).isCloseTo(10 / 11.0, within(1e-9));
    assertThat(assessment.marks().operations().get(0).verdicts()).containsOnly(Verdict.RIGHT);
    assertThat(assessment.diagnoses().get(0)).isEmpty();
  }

  @Test
  void itCountsOnceInAProblem() {
    Problem twice = problem(TREE, "operations: [" + QUERY + ", " + QUERY + "]");
    Marks marks = Marker.mark(twice, answer(LISTS, LISTS));
    assertThat(marks.mistakes()).hasSize(1);
    assertThat(marks.score()).isCloseTo(21 / 22.0, within(1e-9));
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
    assertThat(assessment.diagnoses().get(0).get(0).mistakes()).noneMatch(StepWords::isInLists);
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
  void stepsThatAreInOrderAreNotCalledLists() {
    forEachProblem(
        (problem, random) ->
            SimulatedStudent.slipping(problem, random)
                .ifPresent(
                    answer ->
                        assertThat(Marker.mark(problem, answer).mistakes())
                            .as("%s%n%s", problem, answer)
                            .noneMatch(StepWords::isInLists)));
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
