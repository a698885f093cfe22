package org.kdtrace.grader.draw;

import java.util.Objects;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.solve.Task;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Sketch;

/** Keeps hints from giving an answer away through the tree that a later operation meets. */
public final class Spoilers {
  private Spoilers() {}

  /** Whether the student has the tree that an operation meets: it was given, or they made it. */
  public static boolean knowsTree(Marks marks, int operation) {
    boolean isKnown = true;
    for (int i = 0; i < operation; i++) {
      OperationMarks earlier = marks.operations().get(i);
      if (earlier.task().operation().kind().changesTree()) {
        Task next = marks.operations().get(i + 1).task();
        isKnown = isKnown && (earlier.mistakes().isEmpty() || wrote(earlier, next));
      }
    }
    return isKnown;
  }

  private static boolean wrote(OperationMarks earlier, Task next) {
    WrittenTree written = earlier.answer().trace().tree();
    Sketch met = Sketch.of(next.tree().root());
    // Marking fills in the cuts that a sketch leaves out. A pivot's cut is no secret.
    return written != null
        && (next.structure().hasPivots()
            ? Differences.areNone(written.root(), met)
            : Objects.equals(written.root(), met));
  }
}
