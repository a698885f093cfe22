package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/**
 * Places a tree's nodes by Reingold and Tilford's method: subtrees are laid out alone, then pushed
 * together until their outlines nearly touch.
 */
final class TreeLayout {
  static final int MOST_NODES = 130;
  static final int LINE = 14;

  private static final int MOST_LEVELS = 40;

  /** Leaves room for the badges at a node's top corners. */
  private static final int GAP = 24;

  private static final int LEVEL_GAP = 30;
  private static final int NARROWEST = 42;
  private static final int BORDER = 12;

  /** How far an only child leans to its side. */
  private static final int LEAN = 26;

  private static final int[] NO_OUTLINE = {};

  /** A node in its place. */
  record Spot(
      Sketch node, NodePath path, NodeText.Lines lines, Shape.Box box, @Nullable Spot parent) {}

  /** A subtree laid out around x = 0. The outline gives its extent at each depth. */
  private static final class Subtree {
    final Sketch node;
    final NodePath path;
    final NodeText.Lines lines;
    final int width;
    final List<Subtree> children = new ArrayList<>(2);
    int[] left = NO_OUTLINE;
    int[] right = NO_OUTLINE;

    /** From the parent's middle to this one's. */
    int offset;

    Subtree(Sketch node, NodePath path, NodeText.Lines lines) {
      this.node = node;
      this.path = path;
      this.lines = lines;
      int widest = 0;
      for (int i = 0; i < lines.all().size(); i++) {
        widest = Math.max(widest, Lettering.width(lines.all().get(i), ink(lines, i).pen()));
      }
      this.width = Math.max(NARROWEST, (widest + 11) / 2 * 2);
    }
  }

  private final NodeText text;
  private final int[] levelHeights = new int[MOST_LEVELS];
  private final int[] levelGaps = new int[MOST_LEVELS];
  private final List<Spot> spots = new ArrayList<>(20);
  private int width;
  private int height;

  private TreeLayout(NodeText text) {
    this.text = text;
  }

  /** Null if the tree is too large to draw. */
  static @Nullable TreeLayout of(Sketch root, NodeText text) {
    if (count(root, 0) > MOST_NODES) {
      return null;
    }
    TreeLayout layout = new TreeLayout(text);
    Subtree tree = layout.arrange(root, NodePath.ROOT, 0);
    int left = 0;
    for (int edge : tree.left) {
      left = Math.min(left, edge);
    }
    layout.place(tree, null, BORDER - left, BORDER + 4, 0);
    return layout;
  }

  private static int count(Sketch node, int depth) {
    int count = depth < MOST_LEVELS ? 1 : MOST_NODES + 1;
    for (Sketch child : node.children()) {
      count += child == null || count > MOST_NODES ? 0 : count(child, depth + 1);
    }
    return count;
  }

  static Ink ink(NodeText.Lines lines, int line) {
    return line < lines.strong() ? Ink.NODE_TEXT : Ink.SMALL_TEXT;
  }

  /** In preorder. */
  List<Spot> spots() {
    return spots;
  }

  Scene scene() {
    return new Scene(width + BORDER, height + BORDER);
  }

  private Subtree arrange(Sketch node, NodePath path, int depth) {
    Subtree tree = new Subtree(node, path, text.of(node, path));
    levelHeights[depth] = Math.max(levelHeights[depth], height(tree));
    int branches = Math.max(2, node.children().size());
    int lean = 0;
    for (int branch = 0; branch < node.children().size(); branch++) {
      Sketch child = node.child(branch);
      if (child != null) {
        append(tree, arrange(child, path.child(branch, branches), depth + 1));
        lean = 2 * branch < branches ? -LEAN : LEAN;
      }
    }
    int count = tree.children.size();
    int shift = count > 1 ? -tree.children.get(count - 1).offset / 2 : lean;
    for (Subtree child : tree.children) {
      child.offset += shift;
    }
    // A long edge needs some slope, or it runs through the badges of the nodes that it passes.
    levelGaps[depth] =
        Math.max(
            levelGaps[depth], LEVEL_GAP + Math.min(60, Math.abs(shift) / (count > 2 ? 6 : 20)));
    tree.left = below(-tree.width / 2, tree.left, shift);
    tree.right = below(tree.width / 2, tree.right, shift);
    return tree;
  }

  /** Puts a child as close as it can go to the right of the others. */
  private static void append(Subtree tree, Subtree child) {
    int known = tree.right.length;
    for (int depth = 0; depth < Math.min(known, child.left.length); depth++) {
      child.offset = Math.max(child.offset, tree.right[depth] + GAP - child.left[depth]);
    }
    tree.left = Arrays.copyOf(tree.left, Math.max(known, child.left.length));
    tree.right = Arrays.copyOf(tree.right, tree.left.length);
    for (int depth = 0; depth < child.left.length; depth++) {
      tree.left[depth] = depth < known ? tree.left[depth] : child.left[depth] + child.offset;
      tree.right[depth] = child.right[depth] + child.offset;
    }
    tree.children.add(child);
  }

  private static int[] below(int top, int[] outline, int shift) {
    int[] longer = new int[outline.length + 1];
    longer[0] = top;
    for (int depth = 0; depth < outline.length; depth++) {
      longer[depth + 1] = outline[depth] + shift;
    }
    return longer;
  }

  private static int height(Subtree tree) {
    return tree.lines.all().size() * LINE + 8;
  }

  private void place(Subtree tree, @Nullable Spot parent, int x, int y, int depth) {
    Shape.Box box =
        new Shape.Box(x - tree.width / 2, y, tree.width, height(tree), tree.node.isLeaf() ? 1 : 8);
    Spot spot = new Spot(tree.node, tree.path, tree.lines, box, parent);
    spots.add(spot);
    width = Math.max(width, box.right());
    height = Math.max(height, box.bottom());
    for (Subtree child : tree.children) {
      place(child, spot, x + child.offset, y + levelHeights[depth] + levelGaps[depth], depth + 1);
    }
  }
}
