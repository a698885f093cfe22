package org.kdtrace.grader.marking;

import java.util.BitSet;
import org.kdtrace.problem.Aspect;
import org.kdtrace.trace.Step;

/** Which of an answer's marked steps a replay has read. */
sealed interface Cursor {
  static Cursor over(Answer answer) {
    StepLists lists = answer.lists();
    return lists == null ? new InOrder(answer.length()) : new InLists(lists);
  }

  /** The position where a step of this aspect would come next. */
  int next(Aspect aspect);

  /** The position of the step to compare with the one that is due. */
  int facing(Step due);

  /** Whether the answer has a step at a position that was given for this aspect. */
  boolean has(int position, Aspect aspect);

  void pass(int position);

  boolean hasPassed(int position);

  /** Reads the steps as one sequence. */
  final class InOrder implements Cursor {
    private final int length;
    private int position;

    private InOrder(int length) {
      this.length = length;
    }

    @Override
    public int next(Aspect aspect) {
      return position;
    }

    @Override
    public int facing(Step due) {
      return position;
    }

    @Override
    public boolean has(int at, Aspect aspect) {
      return at < length;
    }

    @Override
    public void pass(int at) {
      position = at + 1;
    }

    @Override
    public boolean hasPassed(int at) {
      return at < position;
    }
  }

  /** Reads each aspect's steps as a list of their own. */
  final class InLists implements Cursor {
    private final StepLists lists;
    private final BitSet passed = new BitSet();

    private InLists(StepLists lists) {
      this.lists = lists;
    }

    @Override
    public int next(Aspect aspect) {
      return Math.min(passed.nextClearBit(lists.start(aspect)), lists.end(aspect));
    }

    @Override
    public int facing(Step due) {
      int position = lists.amongPrunes(due);
      return position >= 0 && !passed.get(position) ? position : next(due.aspect());
    }

    @Override
    public boolean has(int position, Aspect aspect) {
      return position < lists.end(aspect);
    }

    @Override
    public void pass(int position) {
      passed.set(position);
    }

    @Override
    public boolean hasPassed(int position) {
      return passed.get(position);
    }
  }
}
