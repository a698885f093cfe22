package org.kdtrace.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;

/**
 * A whole tree between two operations.
 *
 * @param m a scapegoat tree's upper bound on its size; 0 in every other structure
 */
public record Tree(@Nullable Node root, int m) {
  public static final Tree EMPTY = new Tree(null, 0);

  public Tree withRoot(@Nullable Node other) {
    return new Tree(other, m);
  }

  public int size() {
    return root == null ? 0 : root.size();
  }

  public List<Point> points() {
    return root == null ? List.of() : root.allPoints();
  }

  /** The root in its cell, or null for the empty tree. */
  public @Nullable Site top(Cell rootCell) {
    return root == null ? null : Site.root(root, rootCell);
  }
}
