package org.kdtrace.grader.generate;

import java.util.function.ToIntFunction;

/**
 * Something that a problem should be.
 *
 * @param demand what it asks, as the end of "a problem that ..."
 * @param weight what one fault costs in a search
 * @param faults how far a draft is from meeting it; 0 if it does
 */
record Rule(String demand, Stage stage, Force force, int weight, ToIntFunction<Trial> faults) {
  /** What testing a rule takes, from cheap to dear. */
  enum Stage {
    POINTS,
    TRACE,
    SIMULATION
  }

  /** How much a rule matters. */
  enum Force {
    /** The set is refused if no problem meets it. */
    MUST,
    /** If calibration meets it, so does every student's problem. If not, it is dropped. */
    WISH,
    /** Steers the search, but is promised to nobody. */
    POLISH
  }

  boolean holds(Trial trial) {
    return faults.applyAsInt(trial) == 0;
  }

  Rule as(Force other, int otherWeight) {
    return new Rule(demand, stage, other, otherWeight, faults);
  }
}
