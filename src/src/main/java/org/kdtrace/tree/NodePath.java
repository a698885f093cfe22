package org.kdtrace.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Side;

/**
 * The way from the root to a node, as L and R. A quadtree level has one letter for each axis.
 *
 * @param text as written in a trace: {@code /}, {@code /L}, {@code /LR}
 */
public record NodePath(String text) {
  public static final NodePath ROOT = new NodePath("/");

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
    return new NodePath(text + letters(branch, branches));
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
  public String toString() {
    return text;
  }
}
