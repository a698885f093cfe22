package org.kdtrace.grader.feedback;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Effect;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;

/** The last row of the table of steps: the result of a query, or the tree after an update. */
final class Ending {
  static final Row.Entry NEW_TREE = Row.Entry.ending("the new tree");

  private Ending() {}

  static Row.Entry right(WorkedOperation worked) {
    Result result = worked.effect().result();
    Outcome outcome = worked.effect().outcome();
    return result != null
        ? Row.Entry.ending(Phrases.result(result))
        : outcome != null ? unchanged(outcome) : NEW_TREE;
  }

  private static Row.Entry unchanged(Outcome outcome) {
    return Row.Entry.ending(outcome + ": the tree stays");
  }

  static Row row(OperationMarks marks, Row.@Nullable Entry right, List<Finding> findings) {
    OperationTrace written = marks.answer().trace();
    boolean isUpdate = marks.task().operation().kind().changesTree();
    Row.Entry yours;
    if (!isUpdate) {
      Result result = written.result();
      yours = result == null ? null : Row.Entry.ending(Phrases.result(result));
    } else {
      Outcome outcome = written.outcome();
      yours = outcome != null ? unchanged(outcome) : written.tree() == null ? null : NEW_TREE;
    }
    Aspect aspect = isUpdate ? Aspect.TREE : Aspect.RESULT;
    return new Row(yours, mark(marks, aspect, yours != null), right, "", List.copyOf(findings));
  }

  private static Row.Mark mark(OperationMarks marks, Aspect aspect, boolean isGiven) {
    int end = marks.answer().trace().steps().size();
    if (Lists.any(
        marks.mistakes(),
        mistake -> mistake.aspect() == aspect || (mistake.inStep() && mistake.step() == end))) {
      return isGiven ? Row.Mark.WRONG : Row.Mark.MISSING;
    } else if (!isGiven) {
      return Row.Mark.NONE;
    } else if (!marks.task().asked().contains(aspect) || marks.explanation().cutShort()) {
      return Row.Mark.UNMARKED;
    }
    return marks.mistakes().isEmpty() || agrees(marks) ? Row.Mark.RIGHT : Row.Mark.CARRIED;
  }

  private static boolean agrees(OperationMarks marks) {
    Effect right = marks.reference().effect();
    Result written = marks.answer().trace().result();
    if (right.result() == null) {
      return Objects.equals(marks.explanation().effect().tree().root(), right.tree().root());
    }
    return (written instanceof Result.Labels mine && right.result() instanceof Result.Labels due)
        ? new HashSet<>(mine.labels()).equals(new HashSet<>(due.labels()))
        : right.result().equals(written);
  }
}
