package org.kdtrace.grader.set;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.ProblemCheck;

/**
 * One problem of a set.
 *
 * @param title a few words for lists
 * @param problem a fixed problem; or, for a random one, all but its points and operations
 * @param recipe how each student's problem is made, or null if it is fixed
 */
public record Entry(String title, BigDecimal points, Problem problem, @Nullable Recipe recipe) {
  public String id() {
    return problem.id();
  }

  /** A problem that was made from an earlier form of this entry, to be marked as this one says. */
  public Question reapply(Problem stored) {
    return Inputs.within("problem " + id(), () -> new Question(restated(stored), points));
  }

  private Problem restated(Problem stored) {
    if (!stored.structure().equals(problem.structure())) {
      throw new InvalidInputException(
          "the students were given the structure "
              + stored.structure()
              + ", and regrading cannot change it to "
              + problem.structure()
              + ". Put it back.");
    }
    Problem changed = stored.withConventions(problem.conventions()).withAsk(problem.ask());
    return changed.equals(stored) ? stored : ProblemCheck.solve(changed).problem();
  }
}
