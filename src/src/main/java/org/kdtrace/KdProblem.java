package org.kdtrace;

import java.util.List;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;

/**
 * A starting tree and the operations to run on it. Immutable.
 *
 * <pre>{@code
 * KdTrace trace =
 *     KdProblem.builder("nn-1")
 *         .point("A", 30, 40).point("B", 5, 25).point("C", 70, 70)
 *         .nearest(60, 60)
 *         .build()
 *         .trace();
 * }</pre>
 */
public final class KdProblem {
  private final Problem problem;

  private KdProblem(Problem problem) {
    this.problem = problem;
  }

  /** Starts a problem on a point kd-tree with the default conventions. */
  public static ProblemBuilder builder(String id) {
    return new ProblemBuilder(id);
  }

  /**
   * Reads the text of a problem file.
   *
   * @throws InvalidInputException if it is faulty or cannot be run
   */
  public static KdProblem fromJson(String json) {
    return new KdProblem(ProblemJson.read(json));
  }

  /** The id that an answer names. */
  public String id() {
    return problem.id();
  }

  /** The points of the starting tree, in the order given. */
  public List<KdPoint> points() {
    return problem.points().stream().map(KdPoint::of).toList();
  }

  /** The operations, in the order in which they run. */
  public List<KdOperation> operations() {
    return problem.operations().stream().map(KdOperation::new).toList();
  }

  /** Runs the operations, and returns the reference trace. */
  public KdTrace trace() {
    return new KdTrace(Solution.of(problem));
  }

  /** The text of a problem file. */
  public String toJson() {
    return ProblemJson.text(problem);
  }
}
