package org.kdtrace.grader.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.KdNode;
import org.kdtrace.KdOperation;
import org.kdtrace.KdPoint;
import org.kdtrace.KdProblem;
import org.kdtrace.TraceRecorder;

/** A point kd-tree as a student might write it. It uses nothing of kdtrace but the public API. */
final class OwnKdTree {
  private static final class Node {
    KdPoint point;
    final int axis;
    final Node[] children = new Node[2];

    Node(KdPoint point, int axis) {
      this.point = point;
      this.axis = axis;
    }

    double gap(List<BigDecimal> at) {
      return at.get(axis).subtract(point.at().get(axis)).doubleValue();
    }

    int side(List<BigDecimal> at) {
      return gap(at) < 0 ? 0 : 1;
    }
  }

  private TraceRecorder recorder = new TraceRecorder("the starting tree is not marked");
  private Node root;
  private KdPoint best;

  private OwnKdTree() {}

  /** Answers a problem that prunes by the splitting line. */
  static String answer(KdProblem problem) {
    OwnKdTree tree = new OwnKdTree();
    problem.points().forEach(point -> tree.root = tree.insert(tree.root, point, 0));
    tree.recorder = new TraceRecorder(problem.id());
    problem.operations().forEach(tree::run);
    return tree.recorder.toJson();
  }

  private void run(KdOperation operation) {
    recorder.operation(operation.name());
    if (operation.name().equals("nearest")) {
      best = null;
      search(root, operation.at());
      recorder.result(List.of(best.label()));
    } else {
      root =
          operation.name().equals("insert")
              ? insert(root, operation.points().get(0), 0)
              : delete(root, operation.at(), true);
      recorder.tree(drawn(root));
    }
  }

  private Node insert(Node node, KdPoint point, int axis) {
    if (node == null) {
      return new Node(point, axis);
    }
    recorder.visit(node.point.label());
    if (node.point.at().equals(point.at())) {
      recorder.duplicate();
    } else {
      int side = node.side(point.at());
      node.children[side] = insert(node.children[side], point, (axis + 1) % point.at().size());
    }
    return node;
  }

  /** Only the way down to the deleted point is visited; the replacements tell the rest. */
  private Node delete(Node node, List<BigDecimal> at, boolean visits) {
    if (node == null) {
      recorder.absent();
      return null;
    }
    if (visits) {
      recorder.visit(node.point.label());
    }
    if (!node.point.at().equals(at)) {
      node.children[node.side(at)] = delete(node.children[node.side(at)], at, visits);
      return node;
    }
    if (node.children[1] == null) {
      node.children[1] = node.children[0];
      node.children[0] = null;
    }
    if (node.children[1] == null) {
      recorder.unlink(node.point.label());
      return null;
    }
    KdPoint least =
        points(node.children[1])
            .min(Comparator.comparing(point -> point.at().get(node.axis)))
            .orElseThrow();
    recorder.replace(node.point.label(), least.label());
    node.point = least;
    node.children[1] = delete(node.children[1], least.at(), false);
    return node;
  }

  private static Stream<KdPoint> points(Node node) {
    return node == null
        ? Stream.empty()
        : Stream.concat(
            Stream.of(node.point), Arrays.stream(node.children).flatMap(OwnKdTree::points));
  }

  private void search(Node node, List<BigDecimal> query) {
    recorder.visit(node.point.label());
    if (best == null || distance(node.point, query) < distance(best, query)) {
      best = node.point;
      recorder.best(best.label());
    }
    int near = node.side(query);
    for (int side : List.of(near, 1 - near)) {
      Node child = node.children[side];
      double gap = node.gap(query);
      if (child != null && side != near && gap * gap >= distance(best, query)) {
        recorder.prune(child.point.label());
      } else if (child != null) {
        search(child, query);
      }
    }
  }

  private static double distance(KdPoint point, List<BigDecimal> query) {
    return IntStream.range(0, query.size())
        .mapToDouble(axis -> point.at().get(axis).subtract(query.get(axis)).pow(2).doubleValue())
        .sum();
  }

  private static KdNode drawn(Node node) {
    return node == null
        ? null
        : KdNode.point(
            node.point.label(), node.axis, drawn(node.children[0]), drawn(node.children[1]));
  }
}
