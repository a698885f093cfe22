package org.kdtrace.grader.paper;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;

/** A problem and the points that it is worth. */
public final class Question {
  private final Problem problem;
  private final BigDecimal points;
  private final @Nullable Solution solution;

  public Question(Problem problem, BigDecimal points) {
    this.problem = problem;
    this.points = points;
    this.solution = null;
  }

  /** For a problem that was solved to check it, and need not be solved again. */
  public Question(Solution solution, BigDecimal points) {
    this.problem = solution.problem();
    this.points = points;
    this.solution = solution;
  }

  public String id() {
    return problem.id();
  }

  public Problem problem() {
    return problem;
  }

  public BigDecimal points() {
    return points;
  }

  public Solution solution() {
    return solution != null ? solution : Solution.of(problem);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question question
        && problem.equals(question.problem)
        && points.equals(question.points);
  }

  @Override
  public int hashCode() {
    return Objects.hash(problem, points);
  }

  @Override
  public String toString() {
    return problem + " for " + points;
  }
}
