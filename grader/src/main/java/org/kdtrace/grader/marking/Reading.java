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

  /** What to make of a step of the answer that is not the one due. */
  private enum Repair {
    MISSING,
    SURPLUS,
    MISWRITTEN
  }

  // A wrong decision teaches more than a stray line, so it wins where both explain as much.
  private static final Option<Repair> MISSING = Option.faulty(Repair.MISSING, 1);
  private static final Option<Repair> SURPLUS = Option.faulty(Repair.SURPLUS, 1).reluctant();
  private static final Option<Repair> MISWRITTEN = Option.faulty(Repair.MISWRITTEN, 1).reluctant();

  private final Answer answer;
  private final Forks forks;
  private final Ledger ledger;
  private int position;
  private int stepsRun;

  Reading(Answer answer, Forks forks, Ledger ledger) {
    this.answer = answer;
    this.forks = forks;
    this.ledger = ledger;
  }

  int position() {
    return position;
  }

  void expect(Step due) {
    if (!answer.isMarked(due)) {
      ledger.unmarked(due);
    } else if (reach(due)) {
      ledger.matched(due, position);
      consume();
    }
    stepsRun++;
  }

  private void consume() {
    position++;
    forks.advance(stepsRun);
  }

  /** Reads up to the step that is due. False if it has been accounted for in some other way. */
  private boolean reach(Step due) {
    while (!due.equals(answer.step(position))) {
      Step written = answer.step(position);
      if (written != null && ledger.cameLate(written, position)) {
        consume();
      } else if (ledger.excuses(due) || repair(due, written)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the step due has been dealt with. */
  private boolean repair(Step due, @Nullable Step written) {
    Repair repair = forks.take(1, () -> repairs(due, written)).value();
    switch (repair) {
      case MISSING -> ledger.missing(due, position);
      case SURPLUS -> ledger.surplus(due, position);
      case MISWRITTEN -> ledger.miswritten(due, position);
    }
    if (repair != Repair.MISSING) {
      position++;
      forks.advance(repair == Repair.SURPLUS ? stepsRun - 1 : stepsRun);
    }
    return repair != Repair.SURPLUS;
  }

  private List<Option<Repair>> repairs(Step due, @Nullable Step written) {
    if (ledger.isSlipUnseen() && !forks.isSettling()) {
      // A slip that would have been written down is never made up to excuse the steps after it.
      return written == null ? List.of() : List.of(SURPLUS);
    }
    if (written == null) {
      return List.of(MISSING);
    }
    if (forks.isSettling()) {
      boolean comes =
          IntStream.rangeClosed(1, LOOKAHEAD)
              .anyMatch(ahead -> due.equals(answer.step(position + ahead)));
      return List.of(comes ? SURPLUS : MISSING);
    }
    return due.kind().equals(written.kind())
            || StepWords.names(due).equals(StepWords.names(written))
        ? List.of(MISSING, SURPLUS, MISWRITTEN)
        : List.of(MISSING, SURPLUS);
  }

  void allow(Step step) {
    if (answer.isMarked(step) && step.equals(answer.step(position))) {
      ledger.allowed(position);
      consume();
    }
  }

  void allowAll(List<Step> steps) {
    if (IntStream.range(0, steps.size())
        .allMatch(ahead -> steps.get(ahead).equals(answer.step(position + ahead)))) {
      steps.forEach(this::allow);
    }
  }

  /** Whatever the answer has left when the run is over is surplus. */
  void finish() {
    int before = ledger.faults();
    for (; position < answer.length(); position++) {
      if (!ledger.cameLate(Objects.requireNonNull(answer.step(position)), position)) {
        ledger.surplus(null, position);
      }
    }
    forks.pay((ledger.faults() - before) * SURPLUS.cost());
  }
}
