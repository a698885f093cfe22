package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.problem.Limit;
import org.kdtrace.solve.Task;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** Puts a tree together from attach and split steps, for an answer that does not write it out. */
final class Assembly {
  private final Task task;
  private final Names names;
  private @Nullable Sketch root;

  private Assembly(Task task, Names names) {
    this.task = task;
    this.names = names;
    this.root = Sketch.of(task.tree().root());
  }

  /** The tree that the steps make, or null if they attach nothing. */
  static @Nullable WrittenTree of(Task task, Names names, List<Step> steps) {
    if (task.operation().added().isEmpty()
        || steps.stream().noneMatch(step -> step instanceof Step.Attach)) {
      return null;
    }
    Assembly assembly = new Assembly(task, names);
    for (Step step : steps) {
      if (step instanceof Step.Attach attach) {
        assembly.change(attach.node(), old -> assembly.attach(old, attach.point()));
      } else if (step instanceof Step.Split split) {
        Location center = split.divider().center();
        int branches =
            center == null
                ? 2
                : 1 << Math.min(center.dimensions(), Limit.QUADTREE_DIMENSIONS.most());
        assembly.change(
            split.node(), old -> split.divider().withChildren(Collections.nCopies(branches, null)));
      }
    }
    return new WrittenTree(assembly.root);
  }

  private Sketch attach(@Nullable Sketch old, String label) {
    if (task.structure().hasPivots()) {
      return new Sketch(
          null,
          null,
          null,
          null,
          null,
          label,
          null,
          old == null ? Collections.nCopies(2, null) : old.children());
    }
    Set<String> labels = new LinkedHashSet<>(old == null ? List.of() : old.ownLabels());
    labels.add(label);
    return Sketch.leaf(List.copyOf(labels));
  }

  /** A place is a path, or a label and a path from its node, such as {@code B/L}. */
  private void change(String place, Function<@Nullable Sketch, Sketch> change) {
    int slash = place.lastIndexOf('/');
    String from = slash > 0 ? pathOf(root, names.point(place.substring(0, slash)), "/") : "/";
    if (slash >= 0 && from != null) {
      NodePath path = new NodePath(from + place.substring(slash + 1).toUpperCase(Locale.ROOT));
      List<Integer> branches =
          path.branches(root == null ? 2 : Math.max(2, root.children().size()));
      if (branches != null && branches.size() <= Limit.DEPTH.most()) {
        root = changed(root, branches, change);
      }
    }
  }

  private static @Nullable String pathOf(@Nullable Sketch sketch, String label, String path) {
    if (sketch == null || sketch.ownLabels().contains(label)) {
      return sketch == null ? null : path;
    }
    for (int branch = 0; branch < sketch.children().size(); branch++) {
      String found =
          pathOf(
              sketch.child(branch),
              label,
              path + NodePath.letters(branch, sketch.children().size()));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * A path that leads through nothing changes nothing, and the point is then missed in the tree.
   */
  private static @Nullable Sketch changed(
      @Nullable Sketch sketch, List<Integer> branches, Function<@Nullable Sketch, Sketch> change) {
    if (branches.isEmpty()) {
      return change.apply(sketch);
    }
    int branch = branches.get(0);
    if (sketch == null || branch >= sketch.children().size()) {
      return sketch;
    }
    List<@Nullable Sketch> children = new ArrayList<>(sketch.children());
    children.set(
        branch, changed(sketch.child(branch), branches.subList(1, branches.size()), change));
    return sketch.withChildren(children);
  }
}
