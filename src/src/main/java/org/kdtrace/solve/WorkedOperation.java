package org.kdtrace.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;

/** One operation worked through. */
public final class WorkedOperation {
  private final Task task;
  private final List<Line> lines;
  private final List<Taken<?>> decisions;
  private final Effect effect;
  private @Nullable OperationTrace answer;

  WorkedOperation(Task task, List<Line> lines, List<Taken<?>> decisions, Effect effect) {
    this.task = task;
    this.lines = lines;
    this.decisions = decisions;
    this.effect = effect;
  }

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
      String why = "";
      for (Taken<?> cause : causes) {
        String reason = cause.showsInNextStep() ? cause.decision().reason() : "";
        why = why.isEmpty() ? reason : reason.isEmpty() ? why : why + " " + reason;
      }
      return why;
    }
  }

  public static WorkedOperation of(Task task) {
    return Recorder.record(task, Driver.SILENT, new Recorder.Budget());
  }

  public Task task() {
    return task;
  }

  public List<Line> lines() {
    return lines;
  }

  /** Every decision met, in order, with the choice taken. */
  public List<Taken<?>> decisions() {
    return decisions;
  }

  public Effect effect() {
    return effect;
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
    OperationTrace known = answer;
    if (known == null) {
      Set<Aspect> asked = task.asked();
      List<Step> steps = new ArrayList<>(lines.size());
      for (Line line : lines) {
        Aspect aspect = line.step().aspect();
        if (aspect.isStepwise() && asked.contains(aspect)) {
          steps.add(line.step());
        }
      }
      known =
          new OperationTrace(
              task.operation().kind(),
              steps,
              asked.contains(Aspect.RESULT) ? effect.result() : null,
              asked.contains(Aspect.TREE) ? WrittenTree.of(effect.tree()) : null,
              effect.outcome());
      answer = known;
    }
    return known;
  }
}
