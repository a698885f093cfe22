package org.kdtrace.grader.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.grader.marking.Explainer;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.run.Decision;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;

/**
 * Which misconceptions a problem would show, in the aspects that it asks for. The methods run from
 * cheap to dear, and each implies those before it. Not for sharing between threads.
 */
public final class Exposure {
  private final Solution reference;
  private final Map<Misconception, Optional<Marks>> marks = new HashMap<>();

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
    return mistakes(idea) > 0;
  }

  /** The mistakes that a student who holds the idea is charged with. */
  public int mistakes(Misconception idea) {
    return marks(idea).map(marked -> marked.mistakes().size()).orElse(0);
  }

  /** Whether that student's answer is also one that no other idea gives. */
  public boolean singlesOut(Misconception idea) {
    return exposes(idea)
        && Misconceptions.of(reference.problem()).stream()
            .noneMatch(other -> !other.equals(idea) && gives(other, marks(idea).orElseThrow()));
  }

  private static boolean gives(Misconception idea, Marks marked) {
    return idea.forms().stream()
        .anyMatch(
            form ->
                marked.operations().stream()
                    .allMatch(
                        operation ->
                            idea.appliesTo(marked.problem(), operation.task().operation().kind())
                                ? Explainer.under(form, operation.answer(), 0).isPresent()
                                : operation.mistakes().isEmpty()));
  }

  private Optional<Marks> marks(Misconception idea) {
    return marks.computeIfAbsent(
        idea,
        unused -> {
          try {
            return departures(idea) == 0
                ? Optional.empty()
                : Optional.of(Marker.mark(reference, idea.simulate(reference.problem()).answer()));
          } catch (InvalidInputException e) {
            // Under this idea the work never ends, so there is no answer to tell it by.
            return Optional.empty();
          }
        });
  }
}
