package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;

/** The marks for one problem. */
public record Marks(Solution reference, List<OperationMarks> operations) {
  public Problem problem() {
    return reference.problem();
  }

  /** From 0 to 1: the operations' scores, each weighted by the length of its reference answer. */
  public double score() {
    double earned = 0;
    double total = 0;
    for (OperationMarks operation : operations) {
      earned += operation.weight() * operation.score().value();
      total += operation.weight();
    }
    return earned / total;
  }

  public List<Mistake> mistakes() {
    List<Mistake> all = new ArrayList<>();
    for (OperationMarks operation : operations) {
      all.addAll(operation.mistakes());
    }
    return all;
  }

  /** Whether the search for an explanation was cut short, so that a person should look. */
  public boolean needsReview() {
    return Lists.any(operations, operation -> operation.explanation().cutShort());
  }
}
