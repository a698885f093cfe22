package org.kdtrace.grader.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.marking.Answer;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.grader.marking.Explainer;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.run.Decision;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Trace;

/**
 * Which misconceptions a problem would show, in the aspects that it asks for. The methods run from
 * cheap to dear. Not for sharing between threads.
 */
public final class Exposure {
  private final Solution reference;
  private final Map<Misconception, List<Answer>> answers = new HashMap<>();

  private Exposure(Solution reference) {
    this.reference = reference;
  }

  public static Exposure of(Solution reference) {
    return new Exposure(reference);
  }

  /** How many of the reference's decisions the idea would take wrongly. Nothing is run. */
  public int departures(Misconception idea) {
    int departures = 0;
    for (WorkedOperation operation : reference.operations()) {
      if (idea.appliesTo(reference.problem(), operation.task().operation().kind())) {
        for (WorkedOperation.Taken<?> taken : operation.decisions()) {
          departures += departs(idea.belief(), taken.decision()) ? 1 : 0;
        }
      }
    }
    return departures;
  }

  private static <T> boolean departs(Belief belief, Decision<T> decision) {
    List<T> choices = belief.choices(decision);
    return !choices.isEmpty() && decision.faults(choices.get(0)) > 0;
  }

  /** Whether a student who holds the idea loses marks. */
  public boolean exposes(Misconception idea) {
    return !gives(Belief.TEXTBOOK, answers(idea));
  }

  /** Whether that student's answer is also one that no idea earlier in the registry gives. */
  public boolean namesFirst(Misconception idea) {
    return isToldFrom(
        idea,
        Misconceptions.of(reference.problem()).stream().takeWhile(other -> !other.equals(idea)));
  }

  /** Whether it is one that no other idea gives. */
  public boolean singlesOut(Misconception idea) {
    return isToldFrom(
        idea, Misconceptions.of(reference.problem()).stream().filter(other -> !other.equals(idea)));
  }

  /** The mistakes that a student who holds the idea is charged with. */
  public int mistakes(Misconception idea) {
    return exposes(idea)
        ? Marker.mark(
                reference, new Trace(null, answers(idea).stream().map(Answer::trace).toList()))
            .mistakes()
            .size()
        : 0;
  }

  private boolean isToldFrom(Misconception idea, Stream<Misconception> others) {
    return exposes(idea)
        && others
            .flatMap(other -> other.forms().stream())
            .noneMatch(form -> gives(form, answers(idea)));
  }

  private static boolean gives(Belief belief, List<Answer> answers) {
    return answers.stream().allMatch(answer -> Explainer.under(belief, answer, 0).isPresent());
  }

  /** The simulated student's answers; none if they are the reference's. */
  private List<Answer> answers(Misconception idea) {
    return answers.computeIfAbsent(
        idea,
        unused -> {
          try {
            return departures(idea) == 0
                ? List.of()
                : idea.simulate(reference.problem()).operations().stream().map(Answer::of).toList();
          } catch (InvalidInputException e) {
            // Under this idea the work never ends, so there is no answer to tell it by.
            return List.of();
          }
        });
  }
}
