package org.kdtrace.grader.diagnosis;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;

/**
 * A wrong idea. The same object simulates a student who holds it, diagnoses one, and tells the
 * generator whether a problem would expose one.
 *
 * @param title what the student does, in a few words
 * @param idea why that fails, addressed to the student
 * @param arises whether the idea is wrong, and can show, in a problem with this structure and these
 *     conventions
 * @param forms the ways in which the idea is applied; a simulated student takes the first
 */
public record Misconception(
    String id,
    String title,
    String idea,
    Kind kind,
    Set<OperationKind> operations,
    Predicate<Problem> arises,
    List<Belief> forms) {

  /** How an idea is treated. */
  public enum Kind {
    /** Random problems expose it unless the set says otherwise. */
    COMMON,
    /** Exposed on request: it needs a special case, such as a tie, or is seldom seen. */
    RARE,
    /** Right in another course, and the student is told so. Exposed on request. */
    CONVENTION,
    /** The same, but met so often that random problems expose it by default. */
    COMMON_CONVENTION
  }

  public Misconception {
    operations = EnumSet.copyOf(operations);
  }

  public Belief belief() {
    return forms.get(0);
  }

  public boolean appliesTo(Problem problem, OperationKind operation) {
    return operations.contains(operation) && arises.test(problem);
  }

  /** Whether this applies to any of a problem's operations. */
  public boolean appliesTo(Problem problem) {
    return problem.operations().stream()
        .anyMatch(operation -> appliesTo(problem, operation.kind()));
  }

  /** Whether random problems expose this by default. */
  public boolean isCommon() {
    return kind == Kind.COMMON || kind == Kind.COMMON_CONVENTION;
  }

  /** Whether this is right in another course. */
  public boolean isConvention() {
    return kind == Kind.CONVENTION || kind == Kind.COMMON_CONVENTION;
  }

  /** The work of a simulated student who holds this idea and makes no slip. */
  public Solution simulate(Problem problem) {
    return appliesTo(problem) ? Solution.of(problem, belief().student()) : Solution.of(problem);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Misconception idea && id.equals(idea.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return id;
  }
}
