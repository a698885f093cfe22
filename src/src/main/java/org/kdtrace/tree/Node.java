package org.kdtrace.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

/**
 * A node of any structure. A point tree's node has a divider and one point; an inner node of the
 * other trees has a divider and no point; a leaf has points and no divider.
 */
public final class Node {
  private static final @Nullable Node[] NO_CHILDREN = {};

  private final @Nullable Divider divider;
  private final List<Point> points;
  private final @Nullable Node[] children;
  private final int size;
  private final int height;

  /** Kept, since the trees that follow one another in a problem share most of their nodes. */
  private @Nullable Sketch sketch;

  private Node(@Nullable Divider divider, List<Point> points, @Nullable Node[] children) {
    this.divider = divider;
    this.points = List.copyOf(points);
    this.children = children;
    int count = points.size();
    int levels = 0;
    for (Node child : children) {
      if (child != null) {
        count += child.size;
        levels = Math.max(levels, child.height + 1);
      }
    }
    this.size = count;
    this.height = levels;
  }

  public static Node leaf(List<Point> points) {
    return new Node(null, points, NO_CHILDREN);
  }

  public static Node inner(Divider divider, List<Point> points, List<@Nullable Node> children) {
    return new Node(divider, points, children.toArray(NO_CHILDREN));
  }

  /** A point tree's node, which splits through its own point. */
  public static Node holding(Point point, int axis, List<@Nullable Node> children) {
    return inner(new Divider.Line(axis, point.get(axis)), List.of(point), children);
  }

  public @Nullable Divider divider() {
    return divider;
  }

  public List<Point> points() {
    return points;
  }

  /** One for each branch of the divider; null is an empty child. */
  public List<@Nullable Node> children() {
    return Arrays.asList(children.clone());
  }

  public int branches() {
    return children.length;
  }

  /** The number of points in the subtree. */
  public int size() {
    return size;
  }

  /** The edges on the longest way down. */
  public int height() {
    return height;
  }

  public boolean isLeaf() {
    return divider == null;
  }

  /** Whether this is a point tree's node. */
  public boolean isPivot() {
    return divider != null && !points.isEmpty();
  }

  public @Nullable Node child(int branch) {
    return children[branch];
  }

  public Node withChild(int branch, @Nullable Node child) {
    @Nullable Node[] changed = children.clone();
    changed[branch] = child;
    return new Node(divider, points, changed);
  }

  /** The subtree's points, in preorder. */
  public List<Point> allPoints() {
    List<Point> all = new ArrayList<>(size);
    collect(all);
    return all;
  }

  private void collect(List<Point> all) {
    for (int i = 0; i < points.size(); i++) {
      all.add(points.get(i));
    }
    for (Node child : children) {
      if (child != null) {
        child.collect(all);
      }
    }
  }

  /** The node's own point at a place, if it has one. */
  public @Nullable Point pointAt(Location place) {
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).at().equals(place)) {
        return points.get(i);
      }
    }
    return null;
  }

  /** The first point in preorder with a label, if the subtree has one. */
  public @Nullable Point find(String label) {
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).label().equals(label)) {
        return points.get(i);
      }
    }
    for (Node child : children) {
      Point found = child == null ? null : child.find(label);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The subtree as a trace writes it. */
  public Sketch sketch() {
    Sketch known = sketch;
    if (known == null) {
      List<@Nullable Sketch> below = new ArrayList<>(children.length);
      for (Node child : children) {
        below.add(Sketch.of(child));
      }
      known = Sketch.head(divider, points).withChildren(below);
      sketch = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Node node
            && size == node.size
            && points.equals(node.points)
            && Objects.equals(divider, node.divider)
            && Arrays.equals(children, node.children));
  }

  @Override
  public int hashCode() {
    return Objects.hash(divider, points, Arrays.hashCode(children));
  }

  @Override
  public String toString() {
    return sketch().toString();
  }
}
