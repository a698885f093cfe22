package org.kdtrace.grader.generate;

import java.util.List;
import org.kdtrace.grader.diagnosis.Exposure;
import org.kdtrace.grader.diagnosis.Misconception;

/**
 * A misconception that a problem exposes.
 *
 * @param isDistinct whether its answer is also told apart from every other misconception's
 */
record Target(Misconception idea, boolean isDistinct) {
  Rule rule(Rule.Force force, int weight) {
    return new Rule(
        (isDistinct
            ? "tells " + idea + " from other ideas"
            : "exposes " + idea + " in what is asked"),
        Rule.Stage.SIMULATION,
        force,
        weight,
        trial ->
            (isDistinct ? trial.bite(idea).isDistinct() : trial.bite(idea).count() > 0) ? 0 : 1);
  }

  /** With two wrong decisions an idea can be named even when a slip comes on top. */
  static Rule twice(Misconception idea) {
    return new Rule(
        "lets " + idea + " show twice",
        Rule.Stage.SIMULATION,
        Rule.Force.POLISH,
        1,
        trial -> trial.bite(idea).count() > 1 ? 0 : 1);
  }

  boolean isConfirmed(Exposure exposure) {
    return isDistinct ? exposure.singlesOut(idea) : exposure.exposes(idea);
  }

  /** Whether marking itself bears out what the search estimated. */
  static boolean areConfirmed(List<Target> targets, Trial trial) {
    Exposure exposure = Exposure.of(trial.solution());
    return targets.stream().allMatch(target -> target.isConfirmed(exposure));
  }
}
