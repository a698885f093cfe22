package org.kdtrace.grader.paper;

import java.math.BigDecimal;
import org.kdtrace.problem.Problem;

/** A problem and the points that it is worth. */
public record Question(Problem problem, BigDecimal points) {
  public String id() {
    return problem.id();
  }
}
