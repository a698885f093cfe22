package org.kdtrace.solve;

import java.util.List;
import java.util.StringJoiner;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;

/**
 * One operation worked through.
 *
 * @param decisions every decision met, in order, with the choice taken
 */
public record WorkedOperation(
    Task task, List<Line> lines, List<Taken<?>> decisions, Effect effect) {

  /** A decision and the choice that was taken. */
  public record Taken<T>(Decision<T> decision, T choice) {
    boolean showsInNextStep() {
      return decision.showsInNextStep(choice) || decision.aspect(choice) == Aspect.TREE;
    }
  }

  /** A step, with the decisions that were taken since the step before. */
  public record Line(Step step, List<Taken<?>> causes) {
    /** Why the step is taken, with the problem's numbers. May be empty. */
    public String why() {
      StringJoiner why = new StringJoiner(" ");
      for (Taken<?> cause : causes) {
        String reason = cause.showsInNextStep() ? cause.decision().reason() : "";
        if (!reason.isEmpty()) {
          why.add(reason);
        }
      }
      return why.toString();
    }
  }

  public static WorkedOperation of(Task task) {
    return Recorder.record(task, Driver.SILENT, new Recorder.Budget());
  }

  public List<Step> steps() {
    return Lists.map(lines, Line::step);
  }

  public OperationTrace trace() {
    OperationKind kind = task.operation().kind();
    WrittenTree tree = kind.changesTree() ? WrittenTree.of(effect.tree()) : null;
    return new OperationTrace(kind, steps(), effect.result(), tree, effect.outcome());
  }

  /** What is asked for. The steps that only narrate the tree are left to the tree itself. */
  public OperationTrace answer() {
    OperationTrace asked = trace().only(task.asked());
    return asked.withSteps(Lists.filter(asked.steps(), step -> step.aspect().isStepwise()));
  }
}
