package org.kdtrace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.json.Json;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;
import org.kdtrace.trace.WrittenTree;

/**
 * Records what your own kd-tree does, as an answer that {@code kdtrace check} marks. Call {@link
 * #operation} as each of the problem's operations starts, then a method for each step. Name a node
 * by its path, as {@code "/LR"}, or in a point tree by the label that it held when the operation
 * started. It judges nothing, and is not safe for use by several threads.
 */
@SuppressWarnings("exports") // Users need not have the annotations.
public final class TraceRecorder {
  private final String problem;
  private final List<Entry> entries = new ArrayList<>();

  private static final class Entry {
    final @Nullable OperationKind kind;
    final List<Step> steps = new ArrayList<>();
    @Nullable Result result;
    @Nullable WrittenTree tree;
    @Nullable Outcome outcome;

    Entry(@Nullable OperationKind kind) {
      this.kind = kind;
    }
  }

  /** Starts an answer to the problem with this id. */
  public TraceRecorder(String problem) {
    this.problem = problem;
  }

  /**
   * Starts the next operation. A problem with only one may do without.
   *
   * @param name its {@code op}, such as {@code "nearest"}
   * @throws InvalidInputException if there is no such operation
   */
  public void operation(String name) {
    entries.add(new Entry(Json.parse("0").holding(name).oneOf(OperationKind.values())));
  }

  private Entry current() {
    if (entries.isEmpty()) {
      entries.add(new Entry(null));
    }
    return entries.get(entries.size() - 1);
  }

  /** The node's own point or splitter is examined. */
  public void visit(String node) {
    current().steps.add(new Step.Visit(node));
  }

  /** The node's subtree is skipped, at the moment when the search would have entered it. */
  public void prune(String node) {
    current().steps.add(new Step.Prune(node));
  }

  /** The node's subtree lies inside the range, and is reported whole without being searched. */
  public void take(String node) {
    current().steps.add(new Step.Take(node));
  }

  /** The point becomes the best so far. */
  public void best(String point) {
    current().steps.add(new Step.Best(point));
  }

  /** The point joins the result. Reports may stand in for {@link #result}. */
  public void report(String point) {
    current().steps.add(new Step.Report(point));
  }

  /** In a deletion, the node takes a point from below it. */
  public void replace(String node, String with) {
    current().steps.add(new Step.Replace(node, with));
  }

  /** The heap as it now is, front first. Paths are subtrees and labels are points. */
  public void heap(List<String> items) {
    current().steps.add(new Step.Heap(items));
  }

  /** The node is the scapegoat, and its subtree is rebuilt. */
  public void rebuild(String node) {
    current().steps.add(new Step.Rebuild(node));
  }

  /** The point is placed at a path. With {@link #split}, this may stand in for {@link #tree}. */
  public void attach(String point, String path) {
    current().steps.add(new Step.Attach(point, path));
  }

  /** An inner node is made at a path. Its children are left to later steps. */
  public void split(String path, KdNode node) {
    current().steps.add(new Step.Split(path, node.sketch().withChildren(List.of())));
  }

  /** The point leaves the bottom of the tree, with no replacement. */
  public void unlink(String point) {
    current().steps.add(new Step.Unlink(point));
  }

  /** What the query returns. */
  public void result(List<String> labels) {
    current().result = new Result.Labels(labels);
  }

  /** What rangeCount returns. */
  public void count(int count) {
    current().result = new Result.Count(count);
  }

  /** The tree after a build, an insertion or a deletion; null if it is empty. */
  public void tree(@Nullable KdNode root) {
    current().tree = new WrittenTree(root == null ? null : root.sketch());
  }

  /** The insertion found a point in that place already. */
  public void duplicate() {
    current().outcome = Outcome.DUPLICATE;
  }

  /** The deletion did not find its point. */
  public void absent() {
    current().outcome = Outcome.ABSENT;
  }

  /** The text of the answer file, with all that is recorded so far. */
  public String toJson() {
    return TraceJson.text(
        new Trace(
            problem,
            entries.stream()
                .map(
                    entry ->
                        new OperationTrace(
                            entry.kind, entry.steps, entry.result, entry.tree, entry.outcome))
                .toList()));
  }
}
