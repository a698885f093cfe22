package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;
import org.kdtrace.tree.Tree;

/**
 * Figures that are shown together: usually the plane, then the tree. There is no plane above two
 * dimensions or with an axis of text, and what is too large to draw is left out with a note.
 *
 * @param legend the symbols that the figures use
 * @param notes what the figures leave out, in plain text
 */
public record Figures(List<Figure> figures, List<Key> legend, List<String> notes) {
  public static final Figures NONE = new Figures(List.of(), List.of(), List.of());

  private static final int MOST_TARGETS = 6;

  /** The starting tree and the queries that meet it, with nothing of the answer. */
  public static Figures blank(Problem problem) {
    Task first = Task.of(problem, 0, Task.startingTree(problem));
    List<Operation> operations = new ArrayList<>();
    for (Operation operation : problem.operations()) {
      operations.add(operation);
      if (operation.kind().changesTree() || operations.size() == MOST_TARGETS) {
        break;
      }
    }
    return before(new Easel(first, new Layouts()), first, operations, Set.of());
  }

  /** The right route. For a build, the tree that it makes. */
  public static Figures worked(WorkedOperation worked) {
    return worked(worked, null, new Layouts());
  }

  /**
   * The student's route through one operation: with the right one at the full level, and alone at
   * the hints level.
   */
  public static Figures marked(Marks marks, int operation, FeedbackLevel level) {
    return marked(marks, operation, level, new Layouts());
  }

  public static Figures marked(Marks marks, int operation, FeedbackLevel level, Layouts layouts) {
    OperationMarks marked = marks.operations().get(operation);
    if (level == FeedbackLevel.FULL) {
      return worked(
          marked.reference(), takesTheRightRoute(marked) ? null : Route.yours(marked), layouts);
    } else if (level == FeedbackLevel.SCORE || !Spoilers.knowsTree(marks, operation)) {
      return NONE;
    }
    Task task = marked.task();
    Easel easel = new Easel(task, layouts);

    easel.add(Route.yours(marked));
    return before(easel, task, List.of(task.operation()), Set.of());
  }

  /** The plane and the tree after an insertion or a deletion, with what changed. */
  public static Figures after(WorkedOperation worked) {
    return after(worked, new Layouts());
  }

  private static Figures after(WorkedOperation worked, Layouts layouts) {
    Task task = worked.task();
    OperationKind kind = task.operation().kind();
    if (!kind.changesTree() || kind == OperationKind.BUILD || worked.effect().outcome() != null) {
      return NONE;
    }
    Tree tree = worked.effect().tree();
    Easel easel = new Easel(task, layouts);
    easel.plane(" afterwards", top(worked), tree.points(), List.of(), Set.of());
    easel.tree("The tree afterwards", tree.root(), Sketch.of(task.tree().root()), Symbol.CHANGED);
    return easel.finish();
  }

  /** The student's tree after an update; at the full level beside the right one, if they differ. */
  public static Figures after(Marks marks, int operation, FeedbackLevel level) {
    return after(marks, operation, level, new Layouts());
  }

  public static Figures after(Marks marks, int operation, FeedbackLevel level, Layouts layouts) {
    OperationMarks marked = marks.operations().get(operation);
    WrittenTree written = marked.answer().trace().tree();
    if (level == FeedbackLevel.SCORE || !marked.task().operation().kind().changesTree()) {
      return NONE;
    }
    Easel easel = new Easel(marked.task(), layouts);
    Node made = marked.reference().effect().tree().root();
    Sketch right = Sketch.of(made);
    if (level == FeedbackLevel.HINTS) {
      if (written != null && Spoilers.knowsTree(marks, operation)) {
        if (marked.mistakes().isEmpty() && Objects.equals(written.root(), right)) {
          easel.tree("Your tree", made);
        } else {
          easel.written("Your tree", written.root());
        }
      }
      return easel.finish();
    }
    if (written == null || Differences.areNone(written.root(), right)) {
      return after(marked.reference(), layouts);
    }
    if (marked.mistakes().isEmpty() && marked.task().asked().contains(Aspect.TREE)) {
      easel.written("Your tree", written.root());
      easel.tree("Another right tree", made);
    } else {
      easel.written("Your tree", written.root(), right, Symbol.DIFFERENT);
      easel.tree("The right tree", made, written.root(), Symbol.CORRECTED);
    }
    return easel.finish();
  }

  private static boolean takesTheRightRoute(OperationMarks marked) {
    if (!marked.mistakes().isEmpty()) {
      return false;
    }
    List<Step> written = marked.answer().trace().steps();
    List<Step> right = marked.reference().steps();
    return written.equals(right)
        || written.equals(Lists.filter(right, new HashSet<>(written)::contains));
  }

  private static Figures worked(WorkedOperation worked, @Nullable Route yours, Layouts layouts) {
    Task task = worked.task();
    Easel easel = new Easel(task, layouts);
    if (task.operation() instanceof Operation.Build) {
      Site top = top(worked);
      easel.add(Route.right(worked, top));
      easel.plane("", top, worked.effect().tree().points(), List.of(), Set.of());
      easel.tree(
          yours == null ? "The tree" : "The right tree, as it is built",
          worked.effect().tree().root());
      return easel.finish();
    }
    easel.add(Route.right(worked, task.top()));
    if (yours != null) {
      easel.add(yours);
    }
    Set<String> result =
        worked.effect().result() instanceof Result.Labels list
                && task.operation().kind() != OperationKind.STAB
            ? new HashSet<>(list.labels())
            : Set.of();
    return before(easel, task, List.of(task.operation()), result);
  }

  private static Figures before(
      Easel easel, Task task, List<Operation> operations, Set<String> result) {
    if (task.operation() instanceof Operation.Build build) {
      easel.plane("", null, build.points(), List.of(), result);
      return easel.finish();
    }
    List<Point> points = task.tree().points();
    List<Target> targets = new ArrayList<>();
    for (Operation operation : operations) {
      targets.add(
          Target.of(operation, points, operations.size() > 1 ? " " + (targets.size() + 1) : ""));
    }
    String when = task.operation().kind().changesTree() ? " before" : "";
    easel.plane(when, task.top(), points, targets, result);
    easel.tree("The tree" + when, task.tree().root());
    return easel.finish();
  }

  private static @Nullable Site top(WorkedOperation worked) {
    return worked.effect().tree().top(worked.task().problem().space().rootCell());
  }
}
