package org.kdtrace.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

/**
 * A tree as it is written in a trace. A student's may be incomplete or wrong in any way; what it
 * leaves unsaid is null.
 *
 * @param skip a compressed node's string of L and R
 * @param point the label in a point tree's node
 * @param points the labels in a leaf
 * @param children none for a leaf; left and right; or one for each quadrant
 */
public record Sketch(
    @Nullable Integer axis,
    @Nullable Coordinate cut,
    @Nullable Location splitter,
    @Nullable Location center,
    @Nullable String skip,
    @Nullable String point,
    @Nullable List<String> points,
    List<@Nullable Sketch> children) {

  public static Sketch leaf(List<String> labels) {
    return new Sketch(null, null, null, null, null, null, List.copyOf(labels), List.of());
  }

  public static @Nullable Sketch of(@Nullable Node node) {
    return node == null ? null : node.sketch();
  }

  /** One node without its children. */
  public static Sketch head(@Nullable Divider divider, List<Point> points) {
    List<@Nullable Sketch> none = List.of();
    if (divider instanceof Divider.Center center) {
      return new Sketch(null, null, null, center.at(), null, null, null, none);
    }
    if (divider instanceof Divider.Splitter splitter) {
      return new Sketch(splitter.axis(), null, splitter.at(), null, null, null, null, none);
    }
    if (divider instanceof Divider.Line line) {
      String skip = line.skipped().isEmpty() ? null : line.skip();
      return points.isEmpty()
          ? new Sketch(line.axis(), line.cut(), null, null, skip, null, null, none)
          : new Sketch(line.axis(), null, null, null, null, points.get(0).label(), null, none);
    }
    return leaf(Point.labels(points));
  }

  public Sketch withChildren(List<@Nullable Sketch> others) {
    return new Sketch(axis, cut, splitter, center, skip, point, points, others);
  }

  /** Whether this node's axis and coordinates make sense in a space of numbers. */
  public boolean fits(int dimensions) {
    Location place = splitter != null ? splitter : center;
    return (axis == null || axis < dimensions)
        && !(cut instanceof Coordinate.Text)
        && (place == null
            || (place.dimensions() == dimensions
                && place.coordinates().stream().allMatch(Coordinate.Decimal.class::isInstance)));
  }

  /** Whether any node in the subtree gives a string of skipped splits. */
  public boolean hasSkip() {
    for (Sketch child : children) {
      if (child != null && child.hasSkip()) {
        return true;
      }
    }
    return skip != null;
  }

  /** Someone who writes such strings at all means an empty one where they write none. */
  public Sketch withEverySkip() {
    List<@Nullable Sketch> filled = new ArrayList<>();
    children.forEach(child -> filled.add(child == null ? null : child.withEverySkip()));
    return isLeaf()
        ? this
        : new Sketch(axis, cut, splitter, center, skip == null ? "" : skip, point, null, filled);
  }

  public boolean isLeaf() {
    return points != null;
  }

  public @Nullable Sketch child(int branch) {
    return branch < children.size() ? children.get(branch) : null;
  }

  /** The node at a path below this one, or null if nothing is there. */
  public @Nullable Sketch at(NodePath path) {
    List<Integer> branches = path.branches(Math.max(2, children.size()));
    if (branches == null) {
      return null;
    }
    Sketch sketch = this;
    for (int branch : branches) {
      sketch = sketch == null ? null : sketch.child(branch);
    }
    return sketch;
  }

  /** The labels in this node alone. */
  public List<String> ownLabels() {
    return points != null ? points : point != null ? List.of(point) : List.of();
  }

  /** Every label in the subtree, in preorder. */
  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    collect(labels);
    return labels;
  }

  /** Written out because trees are compared so often, and mostly share their subtrees. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Sketch sketch) || !hasSameHead(sketch)) {
      return false;
    }
    for (int i = 0; i < children.size(); i++) {
      if (!Objects.equals(children.get(i), sketch.children.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSameHead(Sketch other) {
    return Objects.equals(point, other.point)
        && Objects.equals(axis, other.axis)
        && Objects.equals(cut, other.cut)
        && Objects.equals(splitter, other.splitter)
        && Objects.equals(center, other.center)
        && Objects.equals(skip, other.skip)
        && Objects.equals(points, other.points)
        && children.size() == other.children.size();
  }

  @Override
  public int hashCode() {
    return Objects.hash(point, axis, cut, splitter, center, skip, points, children);
  }

  private void collect(List<String> labels) {
    if (points != null) {
      labels.addAll(points);
    } else if (point != null) {
      labels.add(point);
    }
    for (int i = 0; i < children.size(); i++) {
      Sketch child = children.get(i);
      if (child != null) {
        child.collect(labels);
      }
    }
  }
}
