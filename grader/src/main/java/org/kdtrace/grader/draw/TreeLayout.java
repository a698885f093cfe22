package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.tree.Node;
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

  /** A node in its place. */
  record Spot(
      Sketch node, NodePath path, NodeText.Lines lines, Shape.Box box, @Nullable Spot parent) {}

  /** A subtree laid out around x = 0. */
  private static final class Subtree {
    final Sketch node;
    final NodePath path;
    final NodeText.Lines lines;
    final int width;

    /** One for each branch; null is an empty child. */
    final @Nullable Subtree[] children;

    /** The left and the right end of each level in turn. */
    final int[] outline;

    /** From the parent's middle to this one's. */
    int offset;

    Subtree(Sketch node, NodePath path, NodeText.Lines lines, @Nullable Subtree[] children) {
      this.children = children;
      this.node = node;
      this.path = path;
      this.lines = lines;
      int widest = 0;
      for (int i = 0; i < lines.all().size(); i++) {
        widest = Math.max(widest, Lettering.width(lines.all().get(i), ink(lines, i).pen()));
      }
      this.width = Math.max(NARROWEST, (widest + 11) / 2 * 2);
      int below = 0;
      for (Subtree child : children) {
        below = Math.max(below, child == null ? 0 : child.outline.length);
      }
      this.outline = new int[2 + below];
      outline[0] = -width / 2;
      outline[1] = width / 2;
    }
  }

  private final NodeText text;
  private final int[] levelHeights = new int[MOST_LEVELS];
  private final int[] levelGaps = new int[MOST_LEVELS];
  private final List<Spot> spots = new ArrayList<>(20);
  private @Nullable String listing;
  private int nodes;
  private boolean isTooLarge;
  private int width;
  private int height;

  private TreeLayout(NodeText text) {
    this.text = text;
  }

  /**
   * Null if the tree is too large to draw.
   *
   * @param real the tree that the sketch is of; null for one that a student wrote
   */
  static @Nullable TreeLayout of(Sketch root, @Nullable Node real, NodeText text) {
    TreeLayout layout = new TreeLayout(text);
    Subtree tree = layout.arrange(root, real, NodePath.ROOT, 0);
    if (tree == null || layout.isTooLarge) {
      return null;
    }
    int left = 0;
    for (int i = 0; i < tree.outline.length; i += 2) {
      left = Math.min(left, tree.outline[i]);
    }
    layout.place(tree, null, BORDER - left, BORDER + 4, 0);
    return layout;
  }

  static Ink ink(NodeText.Lines lines, int line) {
    return line < lines.strong() ? Ink.NODE_TEXT : Ink.SMALL_TEXT;
  }

  /** In preorder. */
  List<Spot> spots() {
    return spots;
  }

  /** Each node's path and words, for a reader who cannot see the tree. */
  String listing() {
    if (listing == null) {
      StringBuilder words = new StringBuilder(400);
      for (Spot spot : spots) {
        String path = spot.path().text();
        words.append(words.isEmpty() ? "" : "; ").append(path).append(':');
        for (String line : spot.lines().all()) {
          if (!line.equals(path)) {
            words.append(' ').append(line);
          }
        }
      }
      listing = words.toString();
    }
    return listing;
  }

  Scene scene() {
    return new Scene(width + BORDER, height + BORDER);
  }

  private @Nullable Subtree arrange(Sketch node, @Nullable Node real, NodePath path, int depth) {
    isTooLarge |= ++nodes > MOST_NODES || depth >= MOST_LEVELS;
    if (isTooLarge) {
      return null;
    }
    @Nullable Subtree[] children = new Subtree[node.children().size()];
    for (int branch = 0; branch < children.length; branch++) {
      Sketch child = node.children().get(branch);
      if (child != null) {
        children[branch] =
            arrange(
                child,
                real == null ? null : real.child(branch),
                path.child(branch, Math.max(2, children.length)),
                depth + 1);
      }
    }
    Subtree tree = new Subtree(node, path, text.of(node, real, path), children);
    levelHeights[depth] = Math.max(levelHeights[depth], height(tree));
    levelGaps[depth] = Math.max(levelGaps[depth], LEVEL_GAP + hang(tree));
    return tree;
  }

  /** Sets the children side by side under their parent. Returns the extra height that they need. */
  private static int hang(Subtree tree) {
    int count = 0;
    int known = 0;
    int shift = 0;
    for (int branch = 0; branch < tree.children.length; branch++) {
      Subtree child = tree.children[branch];
      if (child != null) {
        append(tree, child, known);
        known = Math.max(known, child.outline.length);
        int lean = 2 * branch < Math.max(2, tree.children.length) ? -LEAN : LEAN;
        shift = ++count > 1 ? -child.offset / 2 : lean;
      }
    }
    for (Subtree child : tree.children) {
      if (child != null) {
        child.offset += shift;
      }
    }
    for (int i = 2; i < tree.outline.length; i++) {
      tree.outline[i] += shift;
    }
    // A long edge needs some slope, or it runs through the badges of the nodes that it passes.
    return Math.min(60, Math.abs(shift) / (count > 2 ? 6 : 20));
  }

  /** Puts a child as close as it can go to the right of the others, whose outline is so long. */
  private static void append(Subtree tree, Subtree child, int known) {
    int[] outline = tree.outline;
    for (int left = 0; left < Math.min(known, child.outline.length); left += 2) {
      child.offset = Math.max(child.offset, outline[2 + left + 1] + GAP - child.outline[left]);
    }
    for (int left = 0; left < child.outline.length; left += 2) {
      if (left >= known) {
        outline[2 + left] = child.outline[left] + child.offset;
      }
      outline[2 + left + 1] = child.outline[left + 1] + child.offset;
    }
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
      if (child != null) {
        place(child, spot, x + child.offset, y + levelHeights[depth] + levelGaps[depth], depth + 1);
      }
    }
  }
}
