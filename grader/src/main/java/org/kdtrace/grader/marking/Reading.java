package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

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
  private final Cursor cursor;
  private int stepsRun;

  /** The position before which the last repair found a step missing, or -1. */
  private int gap = -1;

  /** The step that was due at the last repair. */
  private @Nullable Step repaired;

  Reading(Answer answer, Forks forks, Ledger ledger) {
    this.answer = answer;
    this.forks = forks;
    this.ledger = ledger;
    this.cursor = Cursor.over(answer);
  }

  /** Where a step of an aspect would come next. */
  int position(Aspect aspect) {
    return cursor.next(aspect);
  }

  /** The step in that place, which may be of another aspect. */
  @Nullable Step next(Aspect aspect) {
    return written(cursor.next(aspect), aspect);
  }

  private @Nullable Step written(int position, Aspect aspect) {
    return cursor.has(position, aspect) ? answer.step(position) : null;
  }

  void expect(Step due) {
    if (!answer.isMarked(due)) {
      ledger.unmarked(due);
    } else {
      reach(due);
    }
    stepsRun++;
  }

  private void consume(int position) {
    cursor.pass(position);
    forks.advance(stepsRun);
  }

  /** Reads up to and past the step that is due, or accounts for it in some other way. */
  private void reach(Step due) {
    int position = cursor.facing(due);
    while (!due.equals(answer.step(position))) {
      ledger.strayed();
      Step written = written(position, due.aspect());
      if (written != null && ledger.cameLate(written, position)) {
        consume(position);
      } else if (isSkippedSilently(due) || ledger.excuses(due) || repair(due, written, position)) {
        return;
      }
      position = cursor.facing(due);
    }
    ledger.matched(due, position);
    consume(position);
  }

  /**
   * Whether a wrong prune explains that a node is not mentioned. It is then one mistake, not two.
   */
  private boolean isSkippedSilently(Step due) {
    if (!(due instanceof Step.Prune prune) || !ledger.isDueWrong() || ledger.cameEarly(due)) {
      return false;
    }
    // Whoever writes a visit to the node, or starts the search at all, has not skipped it.
    if (!forks.isSettling()
        && (stepsRun == 0
            || answer.hasFrom(position(Aspect.VISITS), new Step.Visit(prune.node())))) {
      throw new Forks.Abandoned();
    }
    ledger.skipped(prune);
    return true;
  }

  /** Returns whether the step due has been dealt with. */
  private boolean repair(Step due, @Nullable Step written, int position) {
    // A gap is likelier to go on than to end in a wrong decision.
    Repair repair =
        forks.take(gap == position ? -1 : 1, () -> repairs(due, written, position)).value();
    gap = repair == Repair.MISSING ? position : -1;
    repaired = due;
    switch (repair) {
      case MISSING -> ledger.missing(due, position);
      case SURPLUS -> ledger.surplus(due, position);
      case MISWRITTEN -> ledger.miswritten(due, position);
    }
    if (repair != Repair.MISSING) {
      cursor.pass(position);
      forks.advance(repair == Repair.SURPLUS ? stepsRun - 1 : stepsRun);
    }
    return repair != Repair.SURPLUS;
  }

  private List<Option<Repair>> repairs(Step due, @Nullable Step written, int position) {
    if (ledger.isSlipUnseen() && !forks.isSettling()) {
      // A slip that would have been written down is never made up to excuse the steps after it.
      return written == null ? List.of() : List.of(SURPLUS);
    }
    if (answer.leavesOut(due)) {
      // Leaving out a whole aspect is one habit, so only its first step counts toward the faults.
      return List.of(ledger.hasLeftOut(due.aspect()) ? Option.free(Repair.MISSING) : MISSING);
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
    int position = cursor.facing(step);
    // A step is not called late just so that a repeat before it can pass.
    boolean isInTheWay =
        gap == position && repaired != null && repaired.equals(answer.step(position + 1));
    if (answer.isMarked(step) && step.equals(answer.step(position)) && !isInTheWay) {
      ledger.allowed(position);
      consume(position);
    }
  }

  /** Passes all of a subtree's visits or none. A node's children may come in either order. */
  void allowAll(List<Step> visits) {
    Set<Step> unseen = new HashSet<>(visits);
    List<Step> written = new ArrayList<>();
    for (int position = position(Aspect.VISITS); !unseen.isEmpty(); position++) {
      if (!(answer.step(position) instanceof Step.Visit visit) || !unseen.remove(visit)) {
        return;
      }
      Site site = answer.names().site(visit.node());
      Site parent = site == null ? null : site.parent();
      if (parent != null && unseen.contains(new Step.Visit(parent.name()))) {
        return;
      }
      written.add(visit);
    }
    written.forEach(this::allow);
  }

  /** Whatever the answer has left when the run is over is surplus. */
  void finish() {
    int before = ledger.faults();
    for (int position = 0; position < answer.length(); position++) {
      if (!cursor.hasPassed(position)
          && !ledger.cameLate(Objects.requireNonNull(answer.step(position)), position)) {
        ledger.surplus(null, position);
      }
    }
    forks.pay((ledger.faults() - before) * SURPLUS.cost());
  }
}
