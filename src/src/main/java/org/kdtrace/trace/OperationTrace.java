package org.kdtrace.trace;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;

/** One operation's part of a trace. What was not written is null. */
public record OperationTrace(
    @Nullable OperationKind op,
    List<Step> steps,
    @Nullable Result result,
    @Nullable WrittenTree tree,
    @Nullable Outcome outcome) {

  public static final OperationTrace BLANK = new OperationTrace(null, List.of(), null, null, null);

  public OperationTrace {
    steps = List.copyOf(steps);
  }

  public boolean isBlank() {
    return steps.isEmpty() && result == null && tree == null && outcome == null;
  }

  public OperationTrace withSteps(List<Step> others) {
    return new OperationTrace(op, others, result, tree, outcome);
  }

  /** The same trace with only the given aspects. */
  public OperationTrace only(Set<Aspect> aspects) {
    return new OperationTrace(
        op,
        Lists.filter(steps, step -> aspects.contains(step.aspect())),
        aspects.contains(Aspect.RESULT) ? result : null,
        aspects.contains(Aspect.TREE) ? tree : null,
        outcome);
  }
}
