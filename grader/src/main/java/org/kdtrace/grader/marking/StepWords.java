package org.kdtrace.grader.marking;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.json.Spelling;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Words;
import org.kdtrace.trace.Step;

/** Mistakes in how the steps are written down, as against the decisions behind them. */
final class StepWords {
  private static final String CHECK_ORDER = "Check the order of the steps here.";

  private StepWords() {}

  /** The nodes and points that a step names. */
  static List<String> names(Step step) {
    if (step instanceof Step.Heap heap) {
      return heap.items();
    } else if (step instanceof Step.Replace replace) {
      return List.of(replace.node(), replace.with());
    }
    return List.of(step.toString().substring(step.kind().length() + 1));
  }

  private static String quoted(Step step) {
    return "“" + Spelling.shortened(step.toString()) + "”";
  }

  private static String because(@Nullable Decision<?> cause) {
    return cause == null ? "" : (" " + cause.reason()).stripTrailing();
  }

  static Mistake missing(Step due, int index, @Nullable Decision<?> cause) {
    return new Mistake(
        index,
        false,
        due.aspect(),
        1,
        () -> "The step " + quoted(due) + " is missing here." + because(cause),
        "A step is missing here.");
  }

  static Mistake unwritten(Mistake wrongPrune, Step.Prune prune) {
    return wrongPrune.reworded(
        () -> "Your answer skips " + prune.node() + ". " + wrongPrune.message());
  }

  /** Several missing steps as one mistake, placed at the first. */
  static Mistake allMissing(Mistake first, List<Step> steps, boolean isWholeAspect) {
    String asks =
        "This problem asks for “" + first.aspect() + "” too, and your answer has no such step.";
    String lead = isWholeAspect ? asks + " Missing: " : "Several steps are missing here: ";
    return new Mistake(
        first.step(),
        false,
        first.aspect(),
        steps.size(),
        () -> lead + Words.list(steps.stream().map(StepWords::quoted).toList()) + ".",
        isWholeAspect ? asks : first.hint());
  }

  static Mistake misplaced(Step step, int index, String when) {
    String rule =
        step instanceof Step.Prune
            ? " A prune is given when the search would have entered the node."
            : "";
    return new Mistake(
        index,
        true,
        step.aspect(),
        1,
        () -> quoted(step) + " is a right step, but it comes too " + when + "." + rule,
        CHECK_ORDER);
  }

  static boolean isMisplaced(Mistake mistake) {
    return mistake.hint().equals(CHECK_ORDER);
  }

  static Mistake surplus(Answer answer, int position, @Nullable Step due) {
    Step step = Objects.requireNonNull(answer.step(position));
    Supplier<String> wording =
        () -> {
          if (IntStream.range(0, position).anyMatch(before -> step.equals(answer.step(before)))) {
            return quoted(step) + " is repeated.";
          }
          return quoted(step)
              + (due == null
                  ? " comes after the operation is over."
                  : " cannot come next: the next step is " + quoted(due) + ".")
              + unknown(answer, step);
        };
    return new Mistake(
        answer.index(position), true, step.aspect(), 1, wording, "This step does not belong here.");
  }

  static Mistake miswritten(Answer answer, int position, Step due, @Nullable Decision<?> cause) {
    Step step = Objects.requireNonNull(answer.step(position));
    return new Mistake(
        answer.index(position),
        true,
        due.aspect(),
        1,
        () ->
            "You wrote "
                + quoted(step)
                + " where "
                + quoted(due)
                + " belongs."
                + unknown(answer, step)
                + because(cause),
        "Check what you wrote in this step.");
  }

  private static String unknown(Answer answer, Step step) {
    return names(step).stream()
        .filter(name -> answer.names().site(name) == null)
        .findFirst()
        .map(name -> " This tree has no " + Spelling.shortened(name) + ".")
        .orElse("");
  }
}
