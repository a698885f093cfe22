package org.kdtrace.solve;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Driver;
import org.kdtrace.trace.Trace;
import org.kdtrace.tree.Tree;

/** A problem worked through: each operation with its steps and the reasons for them. */
public record Solution(Problem problem, List<WorkedOperation> operations) {
  /** The reference solution. */
  public static Solution of(Problem problem) {
    return of(problem, Driver.SILENT);
  }

  /** The solution of someone who takes the decisions that {@code chooser} takes. */
  public static Solution of(Problem problem, Driver chooser) {
    List<WorkedOperation> operations = new ArrayList<>();
    Tree tree = Task.startingTree(problem);
    Recorder.Budget budget = new Recorder.Budget();
    for (int index = 0; index < problem.operations().size(); index++) {
      Task last = index == 0 ? null : operations.get(index - 1).task();
      Task task =
          last != null && !last.operation().kind().changesTree()
              ? last.then(index)
              : Task.of(problem, index, tree);
      WorkedOperation worked = Recorder.record(task, chooser, budget);
      operations.add(worked);
      tree = worked.effect().tree();
    }
    return new Solution(problem, List.copyOf(operations));
  }

  /** Every aspect of every operation. */
  public Trace trace() {
    return new Trace(problem.id(), operations.stream().map(WorkedOperation::trace).toList());
  }

  /** Only what the problem asks for: a full-marks answer, if this is the reference. */
  public Trace answer() {
    return new Trace(problem.id(), Lists.map(operations, WorkedOperation::answer));
  }
}
