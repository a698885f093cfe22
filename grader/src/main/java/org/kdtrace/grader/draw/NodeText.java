package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Space;
import org.kdtrace.tree.Directory;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;

/** What is written in a tree's nodes. A student's sketch may say anything, or nothing. */
final class NodeText {
  private static final int MOST_LABELS = 4;
  private static final int LONGEST_ROW = 12;

  private final Space space;
  private final boolean showsPaths;
  private final Directory tree;
  private final Map<String, Point> added = new HashMap<>();

  /** Where a label is used again, the point in the tree counts. */
  NodeText(Space space, Directory tree, List<Point> added, boolean showsPaths) {
    this.space = space;
    this.showsPaths = showsPaths;
    this.tree = tree;
    added.forEach(point -> this.added.put(point.label(), point));
  }

  /** The node's lines. The first {@code strong} of them are in bold. */
  record Lines(List<String> all, int strong) {}

  Lines of(Sketch node, @Nullable Node real, NodePath path) {
    List<String> lines = new ArrayList<>(3);
    if (node.isLeaf() || node.point() != null) {
      labels(node.ownLabels(), lines);
    }
    int strong = lines.size();
    String divider = node.isLeaf() ? "" : divider(node, real, path);
    if (!divider.isEmpty() || lines.isEmpty()) {
      lines.add(divider.isEmpty() ? "?" : divider);
    }
    if (node.skip() != null && !node.skip().isEmpty()) {
      skip(node.skip(), lines);
    }
    if (showsPaths) {
      lines.add(Lettering.shortened(path.text()));
    }
    return new Lines(lines, Math.max(1, strong));
  }

  /** A long string of skipped splits runs on over a few lines. */
  private static void skip(String letters, List<String> lines) {
    int at = Math.min(letters.length(), LONGEST_ROW);
    lines.add("skip " + letters.substring(0, at));
    for (int row = 1; at < letters.length(); row++) {
      int end =
          row == MOST_LABELS ? letters.length() : Math.min(letters.length(), at + LONGEST_ROW + 4);
      lines.add(Lettering.shortened(letters.substring(at, end)));
      at = end;
    }
  }

  private static void labels(List<String> labels, List<String> lines) {
    if (labels.size() <= 1) {
      lines.add(labels.isEmpty() ? "empty" : Lettering.shortened(labels.get(0)));
      return;
    }
    String row = labels.size() <= 2 * MOST_LABELS ? String.join(" ", labels) : "";
    if (!row.isEmpty()
        && row.length() <= LONGEST_ROW
        && labels.stream().noneMatch(label -> label.contains(" "))) {
      lines.add(row);
      return;
    }
    int shown = labels.size() > MOST_LABELS ? MOST_LABELS - 1 : labels.size();
    labels.subList(0, shown).forEach(label -> lines.add(Lettering.shortened(label)));
    if (shown < labels.size()) {
      lines.add("+" + (labels.size() - shown) + " more");
    }
  }

  /** A student's tree can hold a label twice, so the point at the same path comes first. */
  private @Nullable Point point(String label, NodePath path) {
    Site site = tree.site(path.text());
    if (site != null && site.node().isPivot() && site.name().equals(label)) {
      return site.node().points().get(0);
    }
    Point point = tree.point(label);
    return point != null ? point : added.get(label);
  }

  private String divider(Sketch node, @Nullable Node real, NodePath path) {
    if (node.center() != null) {
      return Lettering.shortened(node.center().toString());
    }
    Integer axis = node.axis();
    boolean isAxis = axis != null && axis >= 0 && axis < space.dimensions();
    String name =
        axis == null ? "" : Lettering.shortened(isAxis ? space.axis(axis) : "axis " + axis);
    if (node.splitter() != null) {
      return (name.isEmpty() ? "" : name + ": ") + Lettering.shortened(node.splitter().toString());
    }
    Point point =
        node.point() == null
            ? null
            : real != null ? real.points().get(0) : point(node.point(), path);
    Coordinate cut =
        node.cut() == null && point != null && axis != null && isAxis
            ? point.get(axis)
            : node.cut();
    return cut == null
        ? name
        : name + (name.isEmpty() ? "at " : " = ") + Lettering.shortened(cut.toString());
  }
}
