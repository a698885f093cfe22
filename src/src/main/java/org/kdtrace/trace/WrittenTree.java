package org.kdtrace.trace;

import org.jspecify.annotations.Nullable;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;
import org.kdtrace.tree.Tree;

/** A tree that a trace gives. A null root is the empty tree, which differs from giving no tree. */
public record WrittenTree(@Nullable Sketch root) {
  public static WrittenTree of(Tree tree) {
    return new WrittenTree(Sketch.of(tree.root()));
  }

  public @Nullable Sketch at(NodePath path) {
    return root == null ? null : root.at(path);
  }
}
