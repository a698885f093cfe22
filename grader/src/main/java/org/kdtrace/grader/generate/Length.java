package org.kdtrace.grader.generate;

import java.util.Set;
import org.kdtrace.problem.Aspect;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;

/** The ways to measure a problem's length. By each, the longest is at most 1.15 of the shortest. */
enum Length {
  TRACE("steps in its trace"),
  ANSWER("steps in its answer"),
  WRITING("items to write, queues and results included");

  private static final int WEIGHT = 3;

  private final String words;

  Length(String words) {
    this.words = words;
  }

  int of(Trial trial) {
    int length = 0;
    for (WorkedOperation worked : trial.operations()) {
      Set<Aspect> asked = worked.task().asked();
      for (WorkedOperation.Line line : worked.lines()) {
        length += weight(line.step(), asked);
      }
      length +=
          this == WRITING
                  && asked.contains(Aspect.RESULT)
                  && worked.effect().result() instanceof Result.Labels result
              ? result.labels().size()
              : 0;
    }
    return length;
  }

  private int weight(Step step, Set<Aspect> asked) {
    return switch (this) {
      case TRACE -> 1;
      case ANSWER -> asked.contains(step.aspect()) && step.aspect().isStepwise() ? 1 : 0;
      case WRITING ->
          !asked.contains(step.aspect())
              ? 0
              : step instanceof Step.Heap heap ? Math.max(1, heap.items().size()) : 1;
    };
  }

  /** The rule that keeps this length in a window around a given one. */
  Rule around(int middle) {
    int least = (100 * middle + 106) / 107;
    int most = 115 * least / 100;
    int unit = this == WRITING ? 1 + middle / 20 : 1;
    return new Rule(
        "has " + (least == most ? least : least + " to " + most) + " " + words,
        Rule.Stage.TRACE,
        Rule.Force.MUST,
        WEIGHT,
        trial -> (Substance.outside(of(trial), least, most) + unit - 1) / unit);
  }
}
