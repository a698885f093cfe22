package org.kdtrace.grader.generate;

import java.util.List;
import org.kdtrace.grader.diagnosis.Exposure;
import org.kdtrace.grader.diagnosis.Misconception;

/** A misconception that a problem exposes, and how clearly. */
record Target(Misconception idea, Clarity clarity) {
  /** Each implies those before it. */
  enum Clarity {
    /** A student who holds the idea loses marks. */
    SHOWN,
    /** No idea that a diagnosis would name before it gives the same answer. */
    FIRST,
    /** No other idea gives the same answer. */
    ALONE
  }

  Rule rule(Rule.Force force, int weight) {
    String demand =
        switch (clarity) {
          case SHOWN -> "exposes " + idea + " in what is asked";
          case FIRST -> "lets " + idea + " be named first";
          case ALONE -> "tells " + idea + " from every other idea";
        };
    return new Rule(
        demand, Rule.Stage.SIMULATION, force, weight, trial -> isEstimated(trial) ? 0 : 1);
  }

  boolean isEstimated(Trial trial) {
    Bite bite = trial.bite(idea);
    return clarity == Clarity.SHOWN ? bite.shows() : bite.isDistinct(clarity == Clarity.ALONE);
  }

  /** With two wrong decisions an idea can be named even when a slip comes on top. */
  static Rule twice(Misconception idea, Rule.Force force, int weight) {
    return new Rule(
        "lets " + idea + " show twice",
        Rule.Stage.SIMULATION,
        force,
        weight,
        trial -> trial.bite(idea).showsTwice() ? 0 : 1);
  }

  boolean isConfirmed(Exposure exposure) {
    return switch (clarity) {
      case SHOWN -> exposure.exposes(idea);
      case FIRST -> exposure.namesFirst(idea);
      case ALONE -> exposure.singlesOut(idea);
    };
  }

  /** Whether marking itself bears out what the search estimated. */
  static boolean areConfirmed(List<Target> targets, Trial trial) {
    Exposure exposure = Exposure.of(trial.solution());
    return targets.stream().allMatch(target -> target.isConfirmed(exposure));
  }
}
