package org.kdtrace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.json.Json;
import org.kdtrace.json.SketchJson;
import org.kdtrace.tree.Sketch;

/** A node with all that is below it, as a trace gives a tree. An empty child is null. Immutable. */
@SuppressWarnings("exports") // Users need not have the annotations.
public final class KdNode {
  private final Sketch sketch;

  KdNode(Sketch sketch) {
    this.sketch = sketch;
  }

  /** A point tree's node, which splits on an axis; 0 is x. */
  public static KdNode point(
      String label, int axis, @Nullable KdNode left, @Nullable KdNode right) {
    return new KdNode(new Sketch(axis, null, null, null, null, label, null, pair(left, right)));
  }

  /** A leaf of any tree that keeps its points in the leaves. */
  public static KdNode leaf(String... labels) {
    return new KdNode(Sketch.leaf(List.of(labels)));
  }

  /** An inner node of a bucket, PR or sliding-midpoint tree. */
  public static KdNode cut(int axis, Number cut, @Nullable KdNode left, @Nullable KdNode right) {
    return compressed("", axis, cut, left, right);
  }

  /** An inner node of a compressed PR tree, below the one-sided splits in {@code skip}, as "LR". */
  public static KdNode compressed(
      String skip, int axis, Number cut, @Nullable KdNode left, @Nullable KdNode right) {
    Coordinate at = Coordinate.of(KdPoint.decimal(cut));
    return new KdNode(
        new Sketch(
            axis, at, null, null, skip.isEmpty() ? null : skip, null, null, pair(left, right)));
  }

  /** An inner node of an SG tree, with its splitter's coordinates. */
  public static KdNode splitter(
      int axis, List<? extends Number> splitter, @Nullable KdNode left, @Nullable KdNode right) {
    return new KdNode(
        new Sketch(axis, null, location(splitter), null, null, null, null, pair(left, right)));
  }

  /** An inner node of a quadtree. In two dimensions its children are LL, LR, RL and RR, x first. */
  public static KdNode center(List<? extends Number> center, List<@Nullable KdNode> children) {
    if (children.size() != Math.pow(2, center.size())) {
      throw new InvalidInputException(
          "a quadtree node with "
              + center.size()
              + " coordinates cannot have "
              + children.size()
              + " children. Give one for each quadrant, and null for an empty one.");
    }
    return new KdNode(
        new Sketch(null, null, null, location(center), null, null, null, sketches(children)));
  }

  private static Location location(List<? extends Number> at) {
    return new Location(at.stream().map(value -> Coordinate.of(KdPoint.decimal(value))).toList());
  }

  private static List<@Nullable Sketch> pair(@Nullable KdNode left, @Nullable KdNode right) {
    return sketches(Arrays.asList(left, right));
  }

  private static List<@Nullable Sketch> sketches(List<@Nullable KdNode> nodes) {
    List<@Nullable Sketch> sketches = new ArrayList<>();
    for (KdNode node : nodes) {
      sketches.add(node == null ? null : node.sketch);
    }
    return sketches;
  }

  Sketch sketch() {
    return sketch;
  }

  /** The labels in this node alone: one in a point tree, and none in any other inner node. */
  public List<String> labels() {
    return sketch.ownLabels();
  }

  /** The child at an index: 0 is the left and 1 the right, or a quadrant as in {@link #center}. */
  public Optional<KdNode> child(int index) {
    return Optional.ofNullable(sketch.child(index)).map(KdNode::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KdNode node && sketch.equals(node.sketch);
  }

  @Override
  public int hashCode() {
    return sketch.hashCode();
  }

  /** The tree as JSON, on one line. */
  @Override
  public String toString() {
    return Json.compact(out -> SketchJson.write(out, sketch));
  }
}
