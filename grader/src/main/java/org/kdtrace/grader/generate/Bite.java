package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.solve.WorkedOperation;

/**
 * How a misconception shows in a draft. This is a quick estimate for the search to steer by; {@link
 * Exposure}, which marks the answer, has the last word.
 */
final class Bite {
  private final Misconception idea;
  private final Trial trial;

  /** The operations whose answers the idea changes. */
  private final List<Attempt> attempts = new ArrayList<>(1);

  Bite(Misconception idea, Trial trial) {
    this.idea = idea;
    this.trial = trial;
    for (WorkedOperation worked : trial.operations()) {
      if (idea.appliesTo(trial.problem(), worked.task().operation().kind())) {
        Attempt attempt = new Attempt(idea.belief(), worked, trial);
        if (attempt.shows()) {
          attempts.add(attempt);
        }
      }
    }
  }

  boolean shows() {
    return !attempts.isEmpty();
  }

  /** Whether it takes two decisions wrongly. */
  boolean showsTwice() {
    return attempts.size() > 1 || (shows() && attempts.get(0).departsAgain());
  }

  /**
   * Whether it shows, and wherever it does no other idea takes the same decisions.
   *
   * @param fromLater whether to count the ideas that a diagnosis would name after this one
   */
  boolean isDistinct(boolean fromLater) {
    for (Attempt attempt : attempts) {
      for (Misconception rival : trial.rivals(attempt.reference())) {
        if (!rival.id().equals(idea.id())) {
          if (attempt.fits(rival)) {
            return false;
          }
        } else if (!fromLater) {
          break;
        }
      }
    }
    return shows();
  }
}
