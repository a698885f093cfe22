package org.kdtrace.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

/**
 * A node of any structure. A point tree's node has a divider and one point; an inner node of the
 * other trees has a divider and no point; a leaf has points and no divider.
 *
 * @param children one for each branch of the divider; null is an empty child
 * @param size the number of points in the subtree
 * @param height the edges on the longest way down
 */
public record Node(
    @Nullable Divider divider,
    List<Point> points,
    List<@Nullable Node> children,
    int size,
    int height) {

  public static Node leaf(List<Point> points) {
    return new Node(null, List.copyOf(points), List.of(), points.size(), 0);
  }

  public static Node inner(Divider divider, List<Point> points, List<@Nullable Node> children) {
    int size = points.size();
    int height = 0;
    for (Node child : children) {
      if (child != null) {
        size += child.size;
        height = Math.max(height, child.height + 1);
      }
    }
    List<@Nullable Node> copy = Collections.unmodifiableList(new ArrayList<>(children));
    return new Node(divider, List.copyOf(points), copy, size, height);
  }

  /** A point tree's node, which splits through its own point. */
  public static Node holding(Point point, int axis, List<@Nullable Node> children) {
    return inner(new Divider.Line(axis, point.get(axis)), List.of(point), children);
  }

  public boolean isLeaf() {
    return divider == null;
  }

  /** Whether this is a point tree's node. */
  public boolean isPivot() {
    return divider != null && !points.isEmpty();
  }

  public @Nullable Node child(int branch) {
    return children.get(branch);
  }

  public Node withChild(int branch, @Nullable Node child) {
    List<@Nullable Node> changed = new ArrayList<>(children);
    changed.set(branch, child);
    return inner(Objects.requireNonNull(divider), points, changed);
  }

  /** The subtree's points, in preorder. */
  public List<Point> allPoints() {
    List<Point> all = new ArrayList<>(size);
    collect(all);
    return all;
  }

  private void collect(List<Point> all) {
    all.addAll(points);
    for (Node child : children) {
      if (child != null) {
        child.collect(all);
      }
    }
  }

  /** The node's own point at a place, if it has one. */
  public @Nullable Point pointAt(Location place) {
    for (Point point : points) {
      if (point.at().equals(place)) {
        return point;
      }
    }
    return null;
  }
}
