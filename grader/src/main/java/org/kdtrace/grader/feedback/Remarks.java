package org.kdtrace.grader.feedback;

import java.util.List;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Tree;

/** What a right answer shows about its structure, beyond the steps. */
final class Remarks {
  private Remarks() {}

  static List<String> of(WorkedOperation worked) {
    Task task = worked.task();
    Tree before = task.tree();
    Tree after = worked.effect().tree();
    if (task.operation().kind().changesTree() && before.m() + after.m() > 0) {
      return List.of("Before: " + counters(before) + ". After: " + counters(after) + ".");
    }
    if (task.operation() instanceof Operation.Stab
        && before.size() > 0
        && worked.effect().result() instanceof Result.Labels crossed) {
      return List.of(stab(task, crossed.labels().size()));
    }
    return List.of();
  }

  private static String counters(Tree tree) {
    Node root = tree.root();
    return "n = "
        + tree.size()
        + ", m = "
        + tree.m()
        + (root == null ? "" : ", height " + root.height());
  }

  private static String stab(Task task, int crossed) {
    int n = task.tree().size();
    int dimensions = task.problem().space().dimensions();
    double root = Math.sqrt(n);
    String count =
        "The line meets "
            + crossed
            + " of the "
            + Words.count(task.sites().size(), "cell")
            + ". With n = "
            + n
            + ", √n "
            + (root == Math.rint(root) ? "= " : "≈ ")
            + Phrases.number(root)
            + ", so that is "
            + Phrases.number(crossed / root)
            + " × √n. ";
    return count
        + (dimensions == 2
            ? "In a balanced tree with alternating axes the count grows as √n: of any node’s four grandchildren, the line meets two."
            : "The √n bound is for the plane. In d dimensions a balanced tree with cycling axes gives n to the power 1 − 1/d.");
  }
}
