package org.kdtrace.grader.marking;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.trace.Step;

/** Lines the answer's steps up with those that a run writes. */
final class Reading {
  /** How far a settling replay looks ahead for the step that is due. */
  private static final int LOOKAHEAD = 8;

  private final Answer answer;
  private final Options options;
  private final Ledger ledger;
  private int position;
  private int stepsRun;

  /** What to make of a step of the answer that is not the one due. */
  private enum Repair {
    MISSING(0),
    SURPLUS(1),
    MISWRITTEN(1);

    /** A wrong decision teaches more than a stray line, so it wins where both explain as much. */
    private final int reluctance;

    Repair(int reluctance) {
      this.reluctance = reluctance;
    }
  }

  Reading(Answer answer, Options options, Ledger ledger) {
    this.answer = answer;
    this.options = options;
    this.ledger = ledger;
  }

  int position() {
    return position;
  }

  void expect(Step due) {
    stepsRun++;
    if (!answer.isMarked(due)) {
      ledger.unmarked(due);
      return;
    }
    while (!due.equals(answer.step(position))) {
      Step written = answer.step(position);
      if (written != null && ledger.cameLate(written, position)) {
        position++;
      } else if (ledger.excuses(due) || repair(due, written)) {
        return;
      }
    }
    ledger.matched(due, position++);
    options.advance(position, stepsRun);
  }

  /** Returns whether the step due has been dealt with. */
  private boolean repair(Step due, @Nullable Step written) {
    List<Repair> repairs = repairs(due, written);
    Repair repair =
        repairs.get(
            options.pick(
                repairs.size(),
                option -> Explainer.FAULT + repairs.get(option).reluctance,
                position,
                1));
    switch (repair) {
      case MISSING -> ledger.missing(due, position);
      case SURPLUS -> ledger.surplus(due, position++);
      case MISWRITTEN -> ledger.miswritten(due, position++);
    }
    if (repair != Repair.MISSING) {
      options.advance(position, repair == Repair.SURPLUS ? stepsRun - 1 : stepsRun);
    }
    return repair != Repair.SURPLUS;
  }

  private List<Repair> repairs(Step due, @Nullable Step written) {
    if (written == null) {
      return List.of(Repair.MISSING);
    }
    if (options.isSettling()) {
      boolean comes =
          IntStream.rangeClosed(1, LOOKAHEAD)
              .anyMatch(ahead -> due.equals(answer.step(position + ahead)));
      return List.of(comes ? Repair.SURPLUS : Repair.MISSING);
    }
    return due.kind().equals(written.kind())
            || StepWords.names(due).equals(StepWords.names(written))
        ? List.of(Repair.values())
        : List.of(Repair.MISSING, Repair.SURPLUS);
  }

  void allow(Step step) {
    if (answer.isMarked(step) && step.equals(answer.step(position))) {
      ledger.allowed(position++);
    }
  }

  /** Whatever the answer has left when the run is over is surplus. */
  void finish() {
    int before = ledger.faults();
    int start = position;
    for (; position < answer.length(); position++) {
      if (!ledger.cameLate(Objects.requireNonNull(answer.step(position)), position)) {
        ledger.surplus(null, position);
      }
    }
    options.pay((ledger.faults() - before) * (Explainer.FAULT + 1), start);
  }
}
