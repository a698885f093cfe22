package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;

/**
 * One operation as a student who holds a belief does it. Up to the first wrong decision that is the
 * reference, which mostly tells enough, so the rest is run only on demand.
 */
final class Attempt implements Driver {
  private final Belief belief;
  private final WorkedOperation reference;
  private final Trial trial;
  private final List<WorkedOperation.Taken<?>> decisions = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final WorkedOperation.@Nullable Taken<?> first;
  private int scanned;
  private boolean hasRun;
  private @Nullable Effect effect;

  Attempt(Belief belief, WorkedOperation reference, Trial trial) {
    this.belief = belief;
    this.reference = reference;
    this.trial = trial;
    this.first = nextDeparture();
  }

  WorkedOperation reference() {
    return reference;
  }

  private WorkedOperation.@Nullable Taken<?> nextDeparture() {
    WorkedOperation.Taken<?> departure = null;
    trial.spend(2);
    while (departure == null && scanned < reference.decisions().size()) {
      departure = departure(reference.decisions().get(scanned++));
    }
    return departure;
  }

  private <T> WorkedOperation.@Nullable Taken<T> departure(WorkedOperation.Taken<T> right) {
    List<T> choices = belief.choices(right.decision());
    return choices.isEmpty()
            || choices.get(0).equals(right.choice())
            || right.decision().faults(choices.get(0)) == 0
        ? null
        : new WorkedOperation.Taken<>(right.decision(), choices.get(0));
  }

  /** Whether the belief takes a second decision wrongly. For a search, the reference's will do. */
  boolean departsAgain() {
    if (reference.task().operation().kind().changesTree()) {
      run();
      return decisions.stream().filter(taken -> !agrees(Belief.TEXTBOOK, taken)).limit(2).count()
          == 2;
    }
    int from = scanned;
    boolean departs = nextDeparture() != null;
    scanned = from;
    return departs;
  }

  /** Whether the answer differs from the reference in what is asked. */
  boolean shows() {
    if (first == null) {
      return false;
    }
    boolean asksAll = trial.problem().ask().aspects().isEmpty();
    if (asksAll && isWrittenDown(first)) {
      return true;
    }
    Effect reached = run();
    Set<Aspect> asked = reference.task().asked();
    return reached != null
        && (!shown(steps, asked).equals(shown(reference.steps(), asked))
            || (asked.contains(Aspect.RESULT)
                && !Objects.equals(reached.result(), reference.effect().result()))
            || (asked.contains(Aspect.TREE) && !reached.tree().equals(reference.effect().tree())));
  }

  private static <T> boolean isWrittenDown(WorkedOperation.Taken<T> taken) {
    return taken.decision().showsInNextStep(taken.choice())
        || taken.decision().aspect(taken.choice()) == Aspect.TREE;
  }

  private static List<Step> shown(List<Step> steps, Set<Aspect> asked) {
    List<Step> shown = new ArrayList<>(steps);
    shown.removeIf(step -> !step.aspect().isStepwise() || !asked.contains(step.aspect()));
    return shown;
  }

  /** Whether another idea takes all the same decisions. */
  boolean fits(Misconception rival) {
    for (Belief form : rival.forms()) {
      if (first != null && disputesAlike(form, first)) {
        run();
        if (decisions.stream().allMatch(taken -> agrees(form, taken))) {
          return true;
        }
      }
    }
    return false;
  }

  private static <T> boolean disputesAlike(Belief other, WorkedOperation.Taken<T> wrong) {
    return other.choices(wrong.decision()).contains(wrong.choice());
  }

  private static <T> boolean agrees(Belief other, WorkedOperation.Taken<T> taken) {
    List<T> choices = other.choices(taken.decision());
    return choices.isEmpty()
        ? taken.decision().faults(taken.choice()) == 0
        : choices.contains(taken.choice());
  }

  /** Null if under this belief the work never ends. */
  private @Nullable Effect run() {
    if (!hasRun) {
      hasRun = true;
      try {
        effect = reference.task().run(this);
      } catch (InvalidInputException e) {
        effect = null;
      }
      trial.spend(decisions.size());
    }
    return effect;
  }

  @Override
  public <T> T decide(Decision<T> decision) {
    List<T> choices = belief.choices(decision);
    T choice = choices.isEmpty() ? decision.right() : choices.get(0);
    decisions.add(new WorkedOperation.Taken<>(decision, choice));
    return choice;
  }

  @Override
  public void write(Step step) {
    steps.add(step);
  }
}
