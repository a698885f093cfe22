package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.solve.Task;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Sketch;
import org.kdtrace.tree.Tree;

/** Turns a written tree into one that the next operation can run on. */
final class Redrawing {
  private final Task task;
  private final Map<String, Point> points = new HashMap<>();
  private boolean usable = true;

  private Redrawing(Task task) {
    this.task = task;
    task.problem().allPoints().forEach(point -> points.put(point.label(), point));
    task.tree().points().forEach(point -> points.put(point.label(), point));
    task.operation().added().forEach(point -> points.put(point.label(), point));
  }

  /** The written tree, unless there is none or it is not a tree of this structure. */
  static Optional<Tree> of(Answer answer, Explanation explanation) {
    WrittenTree written = answer.tree();
    if (written == null) {
      return Optional.empty();
    }
    Tree made = explanation.effect().tree();
    Redrawing redrawing = new Redrawing(answer.task());
    Node root =
        redrawing.node(
            written.root(), made.root(), answer.task().problem().conventions().firstAxis());
    return redrawing.usable ? Optional.of(made.withRoot(root)) : Optional.empty();
  }

  /** What the sketch leaves unsaid comes from the run's node in the same place. */
  private @Nullable Node node(@Nullable Sketch sketch, @Nullable Node made, int turn) {
    if (sketch == null) {
      return null;
    }
    List<Point> own =
        Lists.map(
            Lists.filter(sketch.ownLabels(), points::containsKey),
            label -> Objects.requireNonNull(points.get(label)));
    boolean hasPivots = task.structure().hasPivots();
    usable &=
        own.size() == sketch.ownLabels().size()
            && (hasPivots ? !sketch.isLeaf() && own.size() == 1 : sketch.isLeaf() != own.isEmpty());
    Divider divider =
        !usable || sketch.isLeaf()
            ? null
            : divider(sketch, own, made == null ? null : made.divider(), turn);
    if (divider == null) {
      usable &= sketch.isLeaf();
      return Node.leaf(own);
    }
    int next =
        divider instanceof Divider.Binary cut
            ? (cut.axis() + 1) % task.problem().space().dimensions()
            : 0;
    List<@Nullable Node> children = new ArrayList<>();
    for (int branch = 0; branch < divider.branches(); branch++) {
      children.add(
          node(
              sketch.child(branch),
              made == null || branch >= made.branches() ? null : made.child(branch),
              next));
    }
    return Node.inner(divider, own, children);
  }

  private @Nullable Divider divider(
      Sketch sketch, List<Point> own, @Nullable Divider made, int turn) {
    int dimensions = task.problem().space().dimensions();
    int axis =
        sketch.axis() != null
            ? sketch.axis()
            : made instanceof Divider.Binary cut ? cut.axis() : turn;
    if (!sketch.fits(dimensions)) {
      return null;
    }
    if (!own.isEmpty()) {
      return new Divider.Line(axis, own.get(0).get(axis));
    }
    if (sketch.center() != null) {
      return made instanceof Divider.Binary ? null : new Divider.Center(sketch.center());
    }
    if (sketch.splitter() != null) {
      return new Divider.Splitter(axis, sketch.splitter());
    }
    if (sketch.cut() == null || made instanceof Divider.Center) {
      return made;
    }
    boolean sameSkip =
        made instanceof Divider.Line line
            && (sketch.skip() == null
                ? line.cut().equals(sketch.cut())
                : line.skip().equals(sketch.skip()));
    return new Divider.Line(
        axis,
        sketch.cut(),
        sameSkip && made instanceof Divider.Line line ? line.skipped() : List.of());
  }
}
