package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;

/**
 * How simulated students score on plain random problems of one kind.
 *
 * @param countedOnce the share of single slips that are reported as exactly one mistake
 * @param wrongButFull how many answers with a slip got full marks
 */
public record Fairness(
    double slipMean,
    double slipFifthPercentile,
    double countedOnce,
    int wrongButFull,
    double coinFlip,
    double listing,
    double rootPruned) {

  public static Fairness measure(String structure, OperationKind kind, int problems) {
    Random random = new Random((structure + kind).hashCode());
    RandomProblems source = new RandomProblems(structure, random, 100);
    List<Marks> slips = new ArrayList<>();
    double coinFlip = 0;
    double listing = 0;
    int listed = 0;
    double rootPruned = 0;
    for (int i = 0; i < problems; i++) {
      Solution reference = Solution.of(source.next(kind));
      Problem problem = reference.problem();
      for (int slip = 0; slip < 3; slip++) {
        SimulatedStudent.slipping(problem, random)
            .ifPresent(answer -> slips.add(Marker.mark(reference, answer)));
      }
      coinFlip += Marker.mark(reference, SimulatedStudent.guessing(problem, random)).score();
      // Where the right answer visits every node, listing them is no laziness.
      if (reference.operations().stream().anyMatch(Fairness::skipsSomething)) {
        listing += lazyScore(reference, Fairness::everyNode);
        listed++;
      }
      rootPruned += lazyScore(reference, operation -> List.of(new Step.Prune("/")));
    }
    double[] scores = slips.stream().mapToDouble(Marks::score).sorted().toArray();
    return new Fairness(
        Arrays.stream(scores).average().orElseThrow(),
        scores[scores.length / 20],
        slips.stream().filter(marks -> marks.mistakes().size() == 1).count()
            / (double) slips.size(),
        (int) Arrays.stream(scores).filter(score -> score == 1).count(),
        coinFlip / problems,
        listing / Math.max(1, listed),
        rootPruned / problems);
  }

  private static List<Step> everyNode(WorkedOperation operation) {
    return operation.task().sites().stream()
        .<Step>map(site -> new Step.Visit(site.name()))
        .toList();
  }

  private static boolean skipsSomething(WorkedOperation operation) {
    List<String> met = operation.steps().stream().map(Step::toString).toList();
    return operation.task().sites().stream()
        .anyMatch(
            site ->
                !met.contains("visit " + site)
                    && !(site.children().isEmpty() && met.contains("take " + site)));
  }

  /** The lazy student is even given the right result, as one can read it off the drawing. */
  private static double lazyScore(Solution reference, Function<WorkedOperation, List<Step>> steps) {
    List<OperationTrace> operations =
        reference.operations().stream()
            .map(
                operation ->
                    new OperationTrace(
                        null, steps.apply(operation), operation.effect().result(), null, null))
            .toList();
    return Marker.mark(reference, new Trace(null, operations)).score();
  }

  /** The targets that this measurement misses. */
  public List<String> misses() {
    List<String> misses = new ArrayList<>();
    Map.of(
            "slip mean",
            slipMean >= 0.85,
            "5th percentile",
            slipFifthPercentile >= 0.5,
            "counted once",
            countedOnce >= 0.98,
            "full marks",
            wrongButFull == 0,
            "coin flip",
            coinFlip <= 0.25,
            "listing",
            listing <= 0.1,
            "root pruned",
            rootPruned <= 0.1)
        .forEach((target, met) -> misses.addAll(met ? List.of() : List.of(target)));
    Collections.sort(misses);
    return misses;
  }
}
