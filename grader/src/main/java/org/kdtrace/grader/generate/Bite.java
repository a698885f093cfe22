package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;

/**
 * How a misconception shows in a draft. This is a quick estimate for the search to steer by; {@link
 * Exposure}, which marks the answer, has the last word.
 */
final class Bite {
  private final Misconception idea;
  private final Trial trial;

  /** The operations whose answers the idea changes. */
  private final List<Attempt> attempts = new ArrayList<>();

  private int confusions = -1;

  Bite(Misconception idea, Trial trial) {
    this.idea = idea;
    this.trial = trial;
    for (WorkedOperation worked : trial.operations()) {
      if (idea.appliesTo(trial.problem(), worked.task().operation().kind()) && departs(worked)) {
        Attempt attempt = new Attempt(idea.belief().student(), worked.task());
        if (attempt.showsAgainst(worked)) {
          attempts.add(attempt);
        }
        trial.spend(worked.decisions().size() + attempt.sound.size() + attempt.wrong.size());
      }
    }
  }

  private boolean departs(WorkedOperation worked) {
    for (WorkedOperation.Taken<?> taken : worked.decisions()) {
      if (departs(taken.decision())) {
        return true;
      }
    }
    trial.spend(worked.decisions().size() / 4);
    return false;
  }

  private <T> boolean departs(Decision<T> decision) {
    List<T> choices = idea.belief().choices(decision);
    return !choices.isEmpty() && decision.faults(choices.get(0)) > 0;
  }

  /** The wrong decisions, in operations where they show. */
  int count() {
    int count = 0;
    for (Attempt attempt : attempts) {
      count += attempt.wrong.size();
    }
    return count;
  }

  /**
   * Whether it shows, and no other idea takes the same decisions in any operation where it does.
   */
  boolean isDistinct() {
    if (confusions < 0) {
      confusions = 0;
      for (Attempt attempt : attempts) {
        for (Misconception rival :
            Misconceptions.of(trial.problem(), attempt.task.operation().kind())) {
          trial.spend(1);
          confusions += !rival.id().equals(idea.id()) && attempt.fits(rival) ? 1 : 0;
        }
      }
    }
    return !attempts.isEmpty() && confusions == 0;
  }

  /** One operation as a student who holds the idea does it. */
  private static final class Attempt implements Driver {
    private final Driver student;
    private final Task task;
    private final List<WorkedOperation.Taken<?>> wrong = new ArrayList<>();
    private final List<WorkedOperation.Taken<?>> sound = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    Attempt(Driver student, Task task) {
      this.student = student;
      this.task = task;
    }

    @Override
    public <T> T decide(Decision<T> decision) {
      T choice = student.decide(decision);
      (decision.faults(choice) > 0 ? wrong : sound)
          .add(new WorkedOperation.Taken<>(decision, choice));
      return choice;
    }

    @Override
    public void write(Step step) {
      steps.add(step);
    }

    boolean showsAgainst(WorkedOperation reference) {
      Effect effect;
      try {
        effect = task.run(this);
      } catch (InvalidInputException e) {
        // Under this idea the work never ends, so there is no answer to mark.
        return false;
      }
      Set<Aspect> asked = task.asked();
      return !shown(steps, asked).equals(shown(reference.steps(), asked))
          || (asked.contains(Aspect.RESULT)
              && !Objects.equals(effect.result(), reference.effect().result()))
          || (asked.contains(Aspect.TREE) && !effect.tree().equals(reference.effect().tree()));
    }

    private static List<Step> shown(List<Step> steps, Set<Aspect> asked) {
      List<Step> shown = new ArrayList<>(steps);
      shown.removeIf(step -> !step.aspect().isStepwise() || !asked.contains(step.aspect()));
      return shown;
    }

    boolean fits(Misconception rival) {
      for (Belief form : rival.forms()) {
        if (agrees(form, wrong) && agrees(form, sound)) {
          return true;
        }
      }
      return false;
    }

    private static boolean agrees(Belief belief, List<WorkedOperation.Taken<?>> decisions) {
      for (WorkedOperation.Taken<?> taken : decisions) {
        if (!agrees(belief, taken)) {
          return false;
        }
      }
      return true;
    }

    private static <T> boolean agrees(Belief belief, WorkedOperation.Taken<T> taken) {
      List<T> choices = belief.choices(taken.decision());
      return choices.isEmpty()
          ? taken.decision().faults(taken.choice()) == 0
          : choices.contains(taken.choice());
    }
  }
}
