package org.kdtrace.grader.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** Compares trees place by place. What either leaves unsaid is no difference. */
final class Differences {
  private Differences() {}

  /** The paths of the nodes of one tree that the other does not have in the same place. */
  static Set<String> of(@Nullable Sketch tree, @Nullable Sketch other) {
    Set<String> paths = new HashSet<>();
    collect(tree, other, NodePath.ROOT, paths);
    return paths;
  }

  static boolean areNone(@Nullable Sketch a, @Nullable Sketch b) {
    return Objects.equals(a, b) || (of(a, b).isEmpty() && of(b, a).isEmpty());
  }

  private static void collect(
      @Nullable Sketch node, @Nullable Sketch other, NodePath path, Set<String> paths) {
    if (node == null) {
      return;
    }
    if (other == null || !isSame(node, other)) {
      paths.add(path.text());
    }
    int branches = Math.max(2, node.children().size());
    for (int branch = 0; branch < node.children().size(); branch++) {
      collect(
          node.child(branch),
          other == null ? null : other.child(branch),
          path.child(branch, branches),
          paths);
    }
  }

  private static boolean isSame(Sketch a, Sketch b) {
    return a.isLeaf() == b.isLeaf()
        && areSame(a.ownLabels(), b.ownLabels())
        && agree(a.axis(), b.axis())
        && agree(a.cut(), b.cut())
        && agree(a.splitter(), b.splitter())
        && agree(a.center(), b.center())
        && agree(a.skip(), b.skip());
  }

  private static boolean areSame(List<String> a, List<String> b) {
    return a.equals(b) || (a.size() == b.size() && new HashSet<>(a).equals(new HashSet<>(b)));
  }

  private static boolean agree(@Nullable Object a, @Nullable Object b) {
    return a == null || b == null || a.equals(b);
  }
}
