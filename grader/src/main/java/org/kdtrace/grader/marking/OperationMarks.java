package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Tree;

/**
 * The marks for one operation.
 *
 * @param reference the right work on the tree that the student had reached
 * @param onOwnTree whether that tree differs from the one in the problem's reference solution
 * @param answer what the student wrote, with names as the reference spells them
 * @param weight this operation's part in the problem's score; 0 if nothing in it is asked for
 */
public record OperationMarks(
    WorkedOperation reference,
    boolean onOwnTree,
    Answer answer,
    Explanation explanation,
    Score score,
    double weight) {

  /** How one of the student's steps stands. */
  public enum Verdict {
    RIGHT,
    WRONG,
    /** Not in the reference, but it follows correctly from an earlier slip. */
    CARRIED,
    /** Of an aspect that was not asked for. */
    UNMARKED
  }

  public Task task() {
    return reference.task();
  }

  /** Whether something is asked for and nothing of it is given. */
  public boolean isUnanswered() {
    return answer.isEmpty() && !mistakes().isEmpty();
  }

  public List<Mistake> mistakes() {
    return explanation.mistakes();
  }

  /** The tree that the student's work leaves: as written, or else as the steps imply. */
  public Tree studentTree() {
    return Redrawing.of(answer, explanation).orElse(explanation.effect().tree());
  }

  /**
   * Whether the step at an index of {@code answer().trace()} is marked, and was wrong when taken.
   */
  public boolean isWrong(int step) {
    return !explanation.followed().get(step) && answer.isMarked(answer.trace().steps().get(step));
  }

  /** A verdict for each step of {@code answer().trace()}. */
  public List<Verdict> verdicts() {
    List<Step> steps = answer.trace().steps();
    int firstSlip = steps.size();
    if (answer.lists() == null) {
      for (Mistake mistake : mistakes()) {
        firstSlip = Math.min(firstSlip, mistake.step());
      }
    } else if (explanation.faults() > 0) {
      // In lists, what follows from a slip may stand before it.
      firstSlip = 0;
    }
    Set<Step> expected = firstSlip < steps.size() ? new HashSet<>(reference.steps()) : Set.of();
    List<Verdict> verdicts = new ArrayList<>(steps.size());
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (!answer.isMarked(step)) {
        verdicts.add(Verdict.UNMARKED);
      } else if (!explanation.followed().get(i)) {
        verdicts.add(Verdict.WRONG);
      } else if (answer.isPadding(i)) {
        verdicts.add(Verdict.CARRIED);
      } else {
        verdicts.add(i < firstSlip || expected.contains(step) ? Verdict.RIGHT : Verdict.CARRIED);
      }
    }
    return verdicts;
  }
}
