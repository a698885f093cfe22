package org.kdtrace.grader.marking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Task;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** The differences between the tree that a run made and the one written, each slip counted once. */
final class TreeDiff {
  private final Task task;
  private final int step;
  private final List<Difference> differences = new ArrayList<>();

  /** A place that differs, with the labels that it lacks and those that it should not have. */
  private record Difference(
      NodePath path, Set<String> lacks, Set<String> has, Supplier<String> words) {
    boolean mirrors(Difference other) {
      return !(lacks.isEmpty() && has.isEmpty())
          && lacks.equals(other.has)
          && has.equals(other.lacks);
    }
  }

  TreeDiff(Task task, int step) {
    this.task = task;
    this.step = step;
  }

  List<Mistake> between(@Nullable Node made, @Nullable Sketch written) {
    compare(NodePath.ROOT, made, written, false);
    List<Mistake> mistakes = new ArrayList<>();
    Deque<Difference> rest = new ArrayDeque<>(differences);
    while (!rest.isEmpty()) {
      Difference first = rest.remove();
      // What is missing in one place and turns up in another was moved: one slip.
      Optional<Difference> twin = takeMirror(first, rest);
      Supplier<String> words =
          () -> first.words().get() + twin.map(other -> " " + other.words().get()).orElse("");
      int size = twin.isPresent() ? 1 : Math.max(1, first.lacks().size());
      mistakes.add(
          new Mistake(
              step, false, Aspect.TREE, size, words, "Check your tree at " + first.path() + "."));
    }
    return mistakes;
  }

  private static Optional<Difference> takeMirror(Difference first, Deque<Difference> rest) {
    for (Iterator<Difference> others = rest.iterator(); others.hasNext(); ) {
      Difference other = others.next();
      if (first.mirrors(other)) {
        others.remove();
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  private void compare(
      NodePath path, @Nullable Node made, @Nullable Sketch written, boolean anyAxis) {
    if (made == null || written == null || made.isLeaf() || written.isLeaf()) {
      if (!matches(made, written, anyAxis)) {
        differ(path, made, written, true);
      }
      return;
    }
    boolean sameHead = headMatches(made, written, anyAxis);
    if (!sameHead && isOneLevelOff(made, written)) {
      differ(path, made, written, true);
      return;
    }
    if (!sameHead) {
      differ(path, made, written, false);
    }
    if (isSwapped(made, written)) {
      differences.add(
          new Difference(
              path,
              Set.of(),
              Set.of(),
              () -> "The children of " + path + " are on the wrong sides."));
      return;
    }
    // Axes that go on alternating from a wrong one are not wrong again.
    boolean axisSlipped = anyAxis || (!sameHead && headMatches(made, written, true));
    int branches = made.branches();
    for (int branch = 0; branch < branches; branch++) {
      compare(path.child(branch, branches), made.child(branch), written.child(branch), axisSlipped);
    }
  }

  /** Whether the written tree leaves out this one node, or has one too many above it. */
  private boolean isOneLevelOff(Node made, Sketch written) {
    return Lists.<@Nullable Node>any(
            made.children(), child -> child != null && matches(child, written, true))
        || Lists.<@Nullable Sketch>any(
            written.children(), child -> child != null && matches(made, child, true));
  }

  private boolean isSwapped(Node made, Sketch written) {
    return made.branches() == 2
        && !matches(made.child(0), written.child(0), true)
        && matches(made.child(0), written.child(1), true)
        && matches(made.child(1), written.child(0), true);
  }

  private void differ(
      NodePath path, @Nullable Node made, @Nullable Sketch written, boolean wholeSubtree) {
    List<String> due =
        made == null ? List.of() : Point.labels(wholeSubtree ? made.allPoints() : made.points());
    List<String> given =
        written == null ? List.of() : wholeSubtree ? written.labels() : written.ownLabels();
    Set<String> lacks = new HashSet<>(due);
    Set<String> has = new HashSet<>(given);
    given.forEach(lacks::remove);
    due.forEach(has::remove);
    Sketch head = made == null ? null : Sketch.head(made.divider(), made.points());
    differences.add(
        new Difference(
            path,
            lacks,
            has,
            () ->
                "At "
                    + path
                    + " your tree has "
                    + describe(written)
                    + ", where "
                    + describe(head)
                    + " belongs."));
  }

  private String describe(@Nullable Sketch node) {
    if (node == null) {
      return "nothing";
    }
    if (node.isLeaf()) {
      return "a leaf with " + Words.list(node.ownLabels());
    }
    Space space = task.problem().space();
    Integer axis = node.axis();
    String on =
        axis == null
            ? ""
            : " on " + (axis < space.dimensions() ? space.axis(axis) : "axis " + axis);
    if (node.point() != null) {
      return node.point() + (axis == null ? "" : " (splitting" + on + ")");
    }
    Object at =
        node.center() != null
            ? node.center()
            : node.splitter() != null ? node.splitter() : node.cut();
    return "a split"
        + on
        + (at == null ? " with no cut given" : " at " + at)
        + (node.skip() == null ? "" : " after skipping " + node.skip());
  }

  private boolean matches(@Nullable Node made, @Nullable Sketch written, boolean anyAxis) {
    if (made == null || written == null) {
      return made == null && written == null;
    }
    if (made.isLeaf() || written.isLeaf()) {
      return made.isLeaf()
          && written.isLeaf()
          && written.ownLabels().size() == made.size()
          && new HashSet<>(written.ownLabels()).equals(new HashSet<>(Point.labels(made.points())));
    }
    boolean matches = headMatches(made, written, anyAxis);
    for (int branch = 0; matches && branch < made.branches(); branch++) {
      matches = matches(made.child(branch), written.child(branch), anyAxis);
    }
    return matches;
  }

  private boolean headMatches(Node made, Sketch written, boolean anyAxis) {
    Sketch due = made.sketch();
    boolean implied = task.structure().impliesCuts();
    if (written.children().size() != made.branches()
        || !Objects.equals(due.point(), written.point())
        || !(anyAxis || written.axis() == null || written.axis().equals(due.axis()))) {
      return false;
    }
    // With its cut given, a compressed node's string follows; with neither, the node must skip
    // nothing.
    boolean sameSkip =
        written.skip() == null
            ? due.skip() == null || written.cut() != null
            : written.skip().equals(Objects.requireNonNullElse(due.skip(), ""));
    return made.isPivot()
        || (sameSkip
            && agrees(due.cut(), written.cut(), implied)
            && agrees(due.center(), written.center(), implied)
            && agrees(due.splitter(), written.splitter(), false));
  }

  private static boolean agrees(
      @Nullable Object due, @Nullable Object written, boolean mayBeLeftOut) {
    return due == null || due.equals(written) || (written == null && mayBeLeftOut);
  }
}
