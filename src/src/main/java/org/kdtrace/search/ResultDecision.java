package org.kdtrace.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Tree;

/**
 * What is returned? Both the result that follows from the run and the true one are valid, so a slip
 * in the search is not charged again here.
 */
public interface ResultDecision extends Decision<Result> {
  @Override
  default @Nullable Result stated(Clues clues) {
    return clues.result();
  }

  @Override
  default Evidence evidence() {
    return Evidence.STATED;
  }

  @Override
  default Aspect aspect(Result choice) {
    return Aspect.RESULT;
  }

  @Override
  default String hint() {
    return "Check the result against your own steps.";
  }

  /** The labels in a result. A bare number is read as a label. */
  static List<String> labels(Result result) {
    return result instanceof Result.Labels labels ? labels.labels() : List.of(result.toString());
  }

  /** Every single label but the valid ones. */
  static List<Result> otherPoints(Tree tree, Decision<Result> decision) {
    return tree.points().stream()
        .<Result>map(point -> Result.Labels.of(List.of(point)))
        .filter(result -> decision.faults(result) > 0)
        .toList();
  }
}
