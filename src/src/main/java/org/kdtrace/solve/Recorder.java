package org.kdtrace.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Limit;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.trace.Step;

/** The driver that keeps what another driver decides. */
final class Recorder implements Driver {
  private final Driver chooser;
  private final Set<Aspect> aspects;
  private final Budget budget;
  private final List<WorkedOperation.Line> lines = new ArrayList<>();
  private final List<WorkedOperation.Taken<?>> decisions = new ArrayList<>();
  private int explained;

  /** Counts what a trace holds, so that a huge one is refused before it fills the memory. */
  static final class Budget {
    private long items;

    void spend(long count) {
      items += count;
      Limit.TRACE_ITEMS.check(
          items, "Use fewer points or operations, or ask for fewer neighbours.");
    }
  }

  private Recorder(Driver chooser, Set<Aspect> aspects, Budget budget) {
    this.chooser = chooser;
    this.aspects = aspects;
    this.budget = budget;
  }

  static WorkedOperation record(Task task, Driver chooser, Budget budget) {
    Recorder recorder = new Recorder(chooser, task.aspects(), budget);
    Effect effect = task.run(recorder);
    if (task.operation().kind().changesTree()) {
      budget.spend(2L * effect.tree().size());
    }
    return new WorkedOperation(
        task, List.copyOf(recorder.lines), List.copyOf(recorder.decisions), effect);
  }

  @Override
  public <T> T decide(Decision<T> decision) {
    T choice = chooser.decide(decision);
    decisions.add(new WorkedOperation.Taken<>(decision, choice));
    return choice;
  }

  @Override
  public void write(Step step) {
    if (aspects.contains(step.aspect())) {
      budget.spend(step instanceof Step.Heap heap ? 1 + heap.items().size() : 1);
      lines.add(new WorkedOperation.Line(step, unexplained()));
      explained = decisions.size();
    }
  }

  private List<WorkedOperation.Taken<?>> unexplained() {
    return switch (decisions.size() - explained) {
      case 0 -> List.of();
      case 1 -> List.of(decisions.get(explained));
      case 2 -> List.of(decisions.get(explained), decisions.get(explained + 1));
      default -> List.copyOf(decisions.subList(explained, decisions.size()));
    };
  }
}
