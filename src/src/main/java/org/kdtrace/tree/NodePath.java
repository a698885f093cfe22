package org.kdtrace.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Side;

/** The way from the root to a node, as L and R. A quadtree level has one letter for each axis. */
public final class NodePath {
  public static final NodePath ROOT = new NodePath("/");

  /** Paths up to this long keep their two children, as every walk of a tree names the same ones. */
  private static final int LONGEST_KEPT = 10;

  private final String text;
  private final @Nullable NodePath[] sides = new NodePath[2];

  public NodePath(String text) {
    this.text = text;
  }

  /** As written in a trace: {@code /}, {@code /L}, {@code /LR}. */
  public String text() {
    return text;
  }

  /** The letters for one of a node's {@code branches} children. */
  public static String letters(int branch, int branches) {
    if (branches == 2) {
      return Side.ofBranch(branch).letter();
    }
    StringBuilder letters = new StringBuilder();
    for (int bit = branches / 2; bit > 0; bit /= 2) {
      letters.append((branch & bit) == 0 ? 'L' : 'R');
    }
    return letters.toString();
  }

  public NodePath child(int branch, int branches) {
    boolean isKept = branches == 2 && text.length() <= LONGEST_KEPT;
    NodePath child = isKept ? sides[branch] : null;
    if (child == null) {
      child = new NodePath(text + letters(branch, branches));
      if (isKept) {
        sides[branch] = child;
      }
    }
    return child;
  }

  /** The branch at each level, or null if the letters do not make whole levels. */
  public @Nullable List<Integer> branches(int branchesPerNode) {
    int width = Integer.numberOfTrailingZeros(branchesPerNode);
    if ((text.length() - 1) % width != 0) {
      return null;
    }
    List<Integer> branches = new ArrayList<>();
    for (int start = 1; start < text.length(); start += width) {
      int branch = 0;
      for (int i = start; i < start + width; i++) {
        branch = 2 * branch + (text.charAt(i) == 'R' ? 1 : 0);
      }
      branches.add(branch);
    }
    return branches;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof NodePath path && text.equals(path.text));
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
