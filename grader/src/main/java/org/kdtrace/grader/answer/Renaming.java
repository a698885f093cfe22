package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Sketch;

/** Passes each name of a node or point in an operation through a function. */
final class Renaming {
  private final UnaryOperator<String> rename;

  private Renaming(UnaryOperator<String> rename) {
    this.rename = rename;
  }

  static OperationTrace of(OperationTrace operation, UnaryOperator<String> rename) {
    Renaming renaming = new Renaming(rename);
    WrittenTree tree = operation.tree();
    return new OperationTrace(
        operation.op(),
        Lists.map(operation.steps(), renaming::step),
        operation.result() instanceof Result.Labels list
            ? new Result.Labels(renaming.all(list.labels()))
            : operation.result(),
        tree == null ? null : new WrittenTree(renaming.sketch(tree.root())),
        operation.outcome());
  }

  private List<String> all(List<String> names) {
    return Lists.map(names, rename);
  }

  private Step step(Step step) {
    if (step instanceof Step.Visit visit) {
      return new Step.Visit(rename.apply(visit.node()));
    } else if (step instanceof Step.Prune prune) {
      return new Step.Prune(rename.apply(prune.node()));
    } else if (step instanceof Step.Take take) {
      return new Step.Take(rename.apply(take.node()));
    } else if (step instanceof Step.Best best) {
      return new Step.Best(rename.apply(best.point()));
    } else if (step instanceof Step.Report report) {
      return new Step.Report(rename.apply(report.point()));
    } else if (step instanceof Step.Replace replace) {
      return new Step.Replace(rename.apply(replace.node()), rename.apply(replace.with()));
    } else if (step instanceof Step.Heap heap) {
      return new Step.Heap(all(heap.items()));
    } else if (step instanceof Step.Rebuild rebuild) {
      return new Step.Rebuild(rename.apply(rebuild.node()));
    } else if (step instanceof Step.Attach attach) {
      return new Step.Attach(rename.apply(attach.point()), attach.node());
    } else if (step instanceof Step.Unlink unlink) {
      return new Step.Unlink(rename.apply(unlink.point()));
    }
    return step;
  }

  private @Nullable Sketch sketch(@Nullable Sketch node) {
    if (node == null) {
      return null;
    }
    List<@Nullable Sketch> children = new ArrayList<>(node.children().size());
    for (Sketch child : node.children()) {
      children.add(sketch(child));
    }
    return new Sketch(
        node.axis(),
        node.cut(),
        node.splitter(),
        node.center(),
        node.skip(),
        node.point() == null ? null : rename.apply(node.point()),
        node.points() == null ? null : all(node.points()),
        children);
  }
}
