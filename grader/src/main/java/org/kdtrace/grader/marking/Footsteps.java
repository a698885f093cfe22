package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.search.NextChild;
import org.kdtrace.search.Reach;
import org.kdtrace.search.TooFar;
import org.kdtrace.solve.WorkedOperation.Taken;

/**
 * The decisions that a student plainly took, up to the first that is open to doubt. Most beliefs
 * would have taken another turn at one of them, which rules them out without a replay.
 */
public final class Footsteps {
  private final List<Turn<?>> turns = new ArrayList<>();

  /** All the decisions, if the answer is the reference's own; otherwise none. */
  private final List<Taken<?>> right;

  /**
   * @param shows whether each choice here is followed by a step of its own
   */
  private record Turn<T>(Decision<T> decision, T choice, List<T> valid, boolean shows) {
    static <T> Turn<T> of(Taken<T> taken) {
      Decision<T> decision = taken.decision();
      return new Turn<>(
          decision,
          taken.choice(),
          decision.valid(),
          decision instanceof TooFar || decision instanceof Reach || decision instanceof NextChild);
    }

    List<T> choices(Belief belief) {
      List<T> believed = belief.choices(decision);
      return believed.isEmpty() ? valid : believed;
    }
  }

  public Footsteps(OperationMarks marks) {
    Answer answer = marks.answer();
    right = answer.repeats(marks.reference()) ? marks.reference().decisions() : List.of();
    if (answer.isAsked(Aspect.VISITS) && answer.isAsked(Aspect.PRUNES)) {
      for (Taken<?> taken : marks.explanation().plain()) {
        Turn<?> turn = Turn.of(taken);
        if (turn.valid().size() != 1) {
          break;
        }
        turns.add(turn);
      }
    }
  }

  /** Whether a belief would have taken every decision of a right answer as the student did. */
  public boolean fitsRightAnswer(Belief belief) {
    return !right.isEmpty() && !Lists.any(right, taken -> differs(taken, belief));
  }

  private static <T> boolean differs(Taken<T> taken, Belief belief) {
    List<T> believed = belief.choices(taken.decision());
    return !believed.isEmpty() && !believed.contains(taken.choice());
  }

  /** Whether the answer cannot be the faultless work of someone who holds a belief. */
  public boolean rulesOut(Belief belief) {
    for (Turn<?> turn : turns) {
      List<?> choices = turn.choices(belief);
      if (choices.size() > 1 || !choices.get(0).equals(turn.choice())) {
        return turn.shows() && choices.size() == 1;
      }
    }
    return false;
  }
}
