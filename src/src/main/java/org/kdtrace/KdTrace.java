package org.kdtrace;

import java.util.List;
import java.util.Optional;
import org.kdtrace.json.TraceJson;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Sketch;

/** What a problem's operations do, step by step. Immutable. */
public final class KdTrace {
  private final Solution solution;

  /**
   * One step.
   *
   * @param kind the value of {@code step} in a file, such as {@code "visit"}
   * @param names the nodes and points that it names, in the order of their keys in a file
   * @param why the reason, with the problem's numbers; may be empty
   */
  public record Line(String kind, List<String> names, String why) {
    /** Keeps a copy of the names. */
    public Line {
      names = List.copyOf(names);
    }

    /** The kind and the names, as in "visit A". */
    @Override
    public String toString() {
      return (kind + " " + String.join(" ", names)).strip();
    }
  }

  KdTrace(Solution solution) {
    this.solution = solution;
  }

  /** The steps of the operation at this index, from 0. */
  public List<Line> steps(int operation) {
    return solution.operations().get(operation).lines().stream()
        .map(line -> new Line(line.step().kind(), names(line.step()), line.why()))
        .toList();
  }

  private static List<String> names(Step step) {
    if (step instanceof Step.Replace replace) {
      return List.of(replace.node(), replace.with());
    } else if (step instanceof Step.Attach attach) {
      return List.of(attach.point(), attach.node());
    } else if (step instanceof Step.Heap heap) {
      return heap.items();
    }
    // Every other step prints as its kind and one name.
    return List.of(step.toString().substring(step.kind().length() + 1));
  }

  /** The labels that a query returns, or the nodes for stab. None for a count or an update. */
  public List<String> result(int operation) {
    return at(operation).result() instanceof Result.Labels labels ? labels.labels() : List.of();
  }

  /** The number that rangeCount returns; for any other operation, the size of its result. */
  public int count(int operation) {
    return at(operation).result() instanceof Result.Count count
        ? count.count()
        : result(operation).size();
  }

  /** {@code "duplicate"} or {@code "absent"}, if an insertion or a deletion changed nothing. */
  public Optional<String> outcome(int operation) {
    return Optional.ofNullable(at(operation).outcome()).map(Outcome::toString);
  }

  /** The tree that an operation leaves, or nothing if that tree is empty. */
  public Optional<KdNode> tree(int operation) {
    return Optional.ofNullable(
            Sketch.of(solution.operations().get(operation).effect().tree().root()))
        .map(KdNode::new);
  }

  private OperationTrace at(int operation) {
    return solution.operations().get(operation).trace();
  }

  /** The text that {@code kdtrace trace} prints. */
  public String toJson() {
    return TraceJson.text(solution);
  }
}
