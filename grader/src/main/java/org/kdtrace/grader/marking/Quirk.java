package org.kdtrace.grader.marking;

import org.kdtrace.trace.Step;

/**
 * A habit of writing that leaves the search itself sound. It is one mistake in a problem, and no
 * fault of the run, so no misconception is sought for it.
 *
 * @param index the step of the answer where it first shows
 */
record Quirk(Kind kind, int index) {
  enum Kind {
    OUT_OF_TURN(
        "The steps are not in the order in which they happen. Do not sort them by kind, and give a"
            + " prune when the search would have entered the node."),
    RETURNS("Coming back to a node is not a visit. Write each visit once."),
    VISITS_SKIPPED("A node is visited or skipped, never both. Write only its prune or its take."),
    SKIPS_BELOW("A prune or a take covers the whole subtree. Leave out the nodes below it."),
    POPS("Give the queue once in a round, after the pushes.");

    private final String advice;

    Kind(String advice) {
      this.advice = advice;
    }
  }

  Mistake mistake(Answer answer) {
    Step step = answer.trace().steps().get(index);
    return new Mistake(
        index, true, step.aspect(), 1, () -> kind.advice + " This counts once.", kind.advice);
  }
}
