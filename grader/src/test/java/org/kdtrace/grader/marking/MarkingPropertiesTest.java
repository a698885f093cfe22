package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.solve.Task;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;
import org.kdtrace.tree.Tree;

/** Every structure and operation, under mixed conventions and aspects, on a grid full of ties. */
class MarkingPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("kdtrace.rounds", 4);

  static Stream<String> structures() {
    return Structures.all().stream().map(Structure::id);
  }

  private static void forEachProblem(
      String structure, int grid, BiConsumer<Problem, Random> check) {
    for (OperationKind kind : OperationKind.values()) {
      for (int round = 0; round < ROUNDS; round++) {
        Random random = new Random((structure + kind + round).hashCode());
        RandomProblems source = new RandomProblems(structure, random, grid);
        check.accept(source.next(kind, source.conventions(), 7), random);
      }
    }
  }

  private static Problem withSomeAspects(Problem problem, Random random) {
    List<Aspect> aspects = new ArrayList<>(Task.of(problem, 0, Tree.EMPTY).aspects());
    Collections.shuffle(aspects, random);
    return problem.withAsk(
        new Ask(Set.copyOf(aspects.subList(0, 1 + random.nextInt(aspects.size()))), Map.of()));
  }

  private static Supplier<String> context(Marks marks, Trace answer) {
    return () ->
        Cases.messages(marks)
            + "\n"
            + Json.compact(out -> ProblemJson.write(out, marks.problem()))
            + "\n"
            + Json.compact(out -> TraceJson.write(out, answer));
  }

  /** Takes any valid choice. */
  private record Whimsical(Random random) implements Driver {
    @Override
    public <T> T decide(Decision<T> decision) {
      List<T> valid = decision.valid();
      return valid.get(random.nextInt(valid.size()));
    }

    @Override
    public void write(Step step) {}
  }

  @ParameterizedTest
  @MethodSource("structures")
  void everyValidChoiceEarnsFullMarksWhateverIsAsked(String structure) {
    forEachProblem(
        structure,
        8,
        (whole, random) -> {
          for (Problem problem :
              List.of(whole, withSomeAspects(whole, random), withSomeAspects(whole, random))) {
            Solution work = Solution.of(problem, new Whimsical(random));
            for (Trace answer :
                List.of(work.answer(), TraceJson.read(Json.parse(TraceJson.text(work))))) {
              Marks marks = Marker.mark(problem, answer);
              assertThat(marks.score()).as(context(marks, answer)).isEqualTo(1);
            }
          }
        });
  }

  @ParameterizedTest
  @MethodSource("structures")
  void aMissingSurplusOrRepeatedStepIsOneMistake(String structure) {
    forEachProblem(
        structure,
        1000,
        (problem, random) -> {
          List<OperationTrace> right = Solution.of(problem).answer().operations();
          int index = random.nextInt(right.size());
          List<Step> steps = right.get(index).steps();
          if (steps.isEmpty()) {
            return;
          }
          int at = random.nextInt(steps.size());
          Step stray =
              steps.get(at) instanceof Step.Heap
                  ? new Step.Heap(List.of("P1", "P1"))
                  : new Step.Visit("/");
          List<Consumer<List<Step>>> changes =
              List.of(
                  list -> list.remove(at),
                  list -> list.add(at, list.get(at)),
                  list -> list.add(at + 1, stray));
          for (Consumer<List<Step>> change : changes) {
            List<Step> changed = new ArrayList<>(steps);
            change.accept(changed);
            List<OperationTrace> operations = new ArrayList<>(right);
            operations.set(index, right.get(index).withSteps(changed));
            Trace answer = new Trace(null, operations);
            Marks marks = Marker.mark(problem, answer);
            // The points of one leaf may be taken in any order, which can give fewer or more such
            // steps.
            boolean mayBeValid =
                (steps.get(at) instanceof Step.Heap || steps.get(at) instanceof Step.Best)
                    && problem.conventions().bucketSize() > 1;
            assertThat(marks.mistakes().size())
                .as(context(marks, answer))
                .isBetween(mayBeValid ? 0 : 1, 1);
          }
        });
  }

  @ParameterizedTest
  @MethodSource("structures")
  void oneSlipIsAtMostOneMistakeWhateverIsAsked(String structure) {
    int[] counts = new int[2];
    forEachProblem(
        structure,
        12,
        (whole, random) -> {
          for (Problem problem : List.of(whole, withSomeAspects(whole, random))) {
            SimulatedStudent.slipping(problem, random)
                .ifPresent(
                    answer -> {
                      Marks marks = Marker.mark(problem, answer);
                      assertThat(Cases.messages(marks))
                          .as(context(marks, answer))
                          .allMatch(message -> !message.isBlank() && !message.contains("null"));
                      counts[marks.mistakes().size() > 1 ? 1 : 0]++;
                    });
          }
        });
    assertThat(counts[1]).isLessThanOrEqualTo(counts[0] / 50);
  }

  @ParameterizedTest
  @MethodSource("structures")
  void anAnswerToAnotherProblemIsMarkedWithoutFailing(String structure) {
    forEachProblem(
        structure,
        100,
        (problem, random) -> {
          OperationKind kind = problem.operations().get(0).kind();
          if (random.nextInt(kind.changesTree() ? 1 : 4) == 0) {
            String other = Structures.all().get(random.nextInt(Structures.all().size())).id();
            Trace answer = Solution.of(new RandomProblems(other, random, 100).next(kind)).answer();
            Marks marks = Assessment.of(problem, answer).marks();
            assertThat(marks.score()).as(context(marks, answer)).isBetween(0.0, 0.99);
            assertThat(Cases.messages(marks)).isNotEmpty();
            marks
                .operations()
                .forEach(operation -> assertThat(operation.studentTree()).isNotNull());
          }
        });
  }
}
