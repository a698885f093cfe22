package org.kdtrace.grader.marking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Trace;

/** Pairs an answer's operations with the problem's, where the answer leaves some out. */
final class Pairing {
  private Pairing() {}

  /** One entry for each of the problem's operations, null if unanswered; then any left over. */
  static List<@Nullable OperationTrace> of(Solution reference, Trace answer) {
    List<WorkedOperation> due = reference.operations();
    if (answer.operations().size() >= due.size()) {
      return new ArrayList<>(answer.operations());
    }
    long asked = due.stream().filter(operation -> !operation.task().asked().isEmpty()).count();
    Deque<OperationTrace> given = new ArrayDeque<>(answer.operations());
    List<@Nullable OperationTrace> paired = new ArrayList<>();
    for (int i = 0; i < due.size(); i++) {
      OperationTrace next = given.peek();
      boolean canWait = given.size() < due.size() - i;
      boolean isLater =
          next != null
              && canWait
              && belongsLater(
                  next, due.subList(i, due.size()), answer.operations().size() == asked);
      paired.add(isLater ? null : given.poll());
    }
    return paired;
  }

  private static boolean belongsLater(
      OperationTrace next, List<WorkedOperation> due, boolean onlyAskedAreGiven) {
    Task here = due.get(0).task();
    if (next.op() == null) {
      return onlyAskedAreGiven && here.asked().isEmpty() && !next.isBlank();
    }
    return next.op() != here.operation().kind()
        && due.stream().anyMatch(later -> later.task().operation().kind() == next.op());
  }
}
