package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.search.ResultDecision;
import org.kdtrace.solve.WorkedOperation.Taken;
import org.kdtrace.trace.Step;

/** The mistakes and the credit of one replay. */
final class Ledger {
  private final Answer answer;
  private final Ask ask;
  private final List<Mistake> mistakes = new ArrayList<>();
  private final BitSet followed = new BitSet();
  private final Map<Aspect, Integer> rightItems = new EnumMap<>(Aspect.class);
  private final Habits habits;
  private final Set<Aspect> leftOut = EnumSet.noneOf(Aspect.class);
  private int faults;

  private final List<Taken<?>> decisions = new ArrayList<>();

  /** So many decisions came before a step that was in line, as were all the steps before it. */
  private int plain;

  private boolean isInLine;

  /** The items in the result that the run itself arrived at. */
  private int found;

  /** Steps that were missing, or surplus, so far: the index of each one's mistake. */
  private final Map<Step, Integer> missing = new HashMap<>();

  private final Map<Step, Integer> surplus = new HashMap<>();

  /** The mistakes whose wrong choice the next step puts on paper. */
  private final List<Integer> showing = new ArrayList<>();

  /**
   * The latest decision that the next step puts on paper, and whether it departed from the
   * textbook.
   */
  private @Nullable Decision<?> cause;

  private boolean causeIsWrong;
  private boolean causeIsSlip;

  Ledger(Answer answer) {
    this.answer = answer;
    this.habits = new Habits(answer);
    this.ask = answer.task().problem().ask();
    this.isInLine = answer.lists() == null;
  }

  /** An answer that earns nothing, for one reason. */
  static Explanation worthless(Answer answer, String why, boolean needsReview) {
    Aspect aspect = answer.asked().iterator().next();
    Mistake mistake = new Mistake(0, false, aspect, 1, () -> why, why);
    return new Explanation(
        List.of(mistake),
        1,
        new BitSet(),
        0,
        answer.task().run(Driver.SILENT),
        needsReview,
        List.of());
  }

  int faults() {
    return faults;
  }

  <T> void decided(Decision<T> decision, T choice, int size, boolean believed, Reading reading) {
    decisions.add(new Taken<>(decision, choice));
    if (decision instanceof ResultDecision result) {
      found = Score.items(result.right());
    }
    boolean shows = decision.showsInNextStep(choice);
    if (shows) {
      cause = decision;
      causeIsWrong = size > 0 || believed;
      causeIsSlip = size > 0;
    }
    if (size > 0) {
      Aspect aspect = asked(decision.aspect(choice));
      if (shows) {
        showing.add(mistakes.size());
      }
      int step = answer.index(aspect.isStepwise() ? reading.position(aspect) : answer.length());
      // After the last step, it is the tree that puts the choice on paper.
      boolean inTree = step == answer.index(answer.length()) && answer.tree() != null;
      add(new Mistake(step, inTree, aspect, size, () -> decision.explain(choice), decision.hint()));
    }
  }

  /** A slip in an aspect that was not asked for is charged to the first one that shows it. */
  private Aspect asked(Aspect aspect) {
    if (answer.isAsked(aspect)) {
      return aspect;
    }
    boolean inTree =
        (aspect == Aspect.REPLACEMENTS || aspect == Aspect.REBUILDS) && answer.isAsked(Aspect.TREE);
    return inTree ? Aspect.TREE : answer.asked().iterator().next();
  }

  private void add(Mistake mistake) {
    mistakes.add(mistake);
    faults += mistake.size();
  }

  private void stepDone() {
    showing.clear();
    cause = null;
    causeIsWrong = false;
    causeIsSlip = false;
  }

  void unmarked(Step step) {
    if (Score.countedAs(step, answer.asked()) == Aspect.TREE && answer.tree() != null) {
      rightItems.merge(Aspect.TREE, 1, Integer::sum);
    }
    stepDone();
  }

  void matched(Step step, int position) {
    plain = isInLine ? decisions.size() : plain;
    int index = answer.index(position);
    if (showing.isEmpty()) {
      followed.set(index);
      rightItems.merge(step.aspect(), 1, Integer::sum);
    }
    for (int at : showing) {
      mistakes.set(at, mistakes.get(at).at(index));
    }
    stepDone();
  }

  /** Notes that the step due is not the answer's next. */
  void strayed() {
    isInLine = false;
  }

  /** Whether the step due is the writing down of a slip. */
  boolean isSlipUnseen() {
    return causeIsSlip;
  }

  void allowed(int position) {
    followed.set(answer.index(position));
  }

  boolean isDueWrong() {
    return causeIsWrong;
  }

  void skipped(Step.Prune prune) {
    showing.forEach(at -> mistakes.set(at, StepWords.unwritten(mistakes.get(at), prune)));
    stepDone();
  }

  boolean cameEarly(Step due) {
    return surplus.containsKey(due);
  }

  /** Whether a step's absence is already paid for, because it came too early. */
  boolean excuses(Step due) {
    Integer early = surplus.remove(due);
    if (early != null) {
      misplaced(early, due, mistakes.get(early).step(), "early");
      stepDone();
    }
    return early != null;
  }

  /** Whether a step is one that was missed earlier, so that it is one mistake and not two. */
  boolean cameLate(Step written, int position) {
    Integer missed = missing.remove(written);
    if (missed != null) {
      misplaced(missed, written, answer.index(position), "late");
    }
    return missed != null;
  }

  private void misplaced(int mistake, Step step, int index, String when) {
    mistakes.set(mistake, StepWords.misplaced(step, index, when));
    habits.misplaced(mistake, step.aspect());
  }

  boolean hasLeftOut(Aspect aspect) {
    return leftOut.contains(aspect);
  }

  void missing(Step due, int position) {
    missing.put(due, mistakes.size());
    habits.missing(mistakes.size(), due, position);
    mistakes.add(StepWords.missing(due, answer.index(position), cause));
    faults += !answer.leavesOut(due) || leftOut.add(due.aspect()) ? 1 : 0;
    stepDone();
  }

  void surplus(@Nullable Step due, int position) {
    surplus.put(Objects.requireNonNull(answer.step(position)), mistakes.size());
    add(StepWords.surplus(answer, position, due));
  }

  void miswritten(Step due, int position) {
    add(StepWords.miswritten(answer, position, due, cause));
    stepDone();
  }

  void ended(List<Mistake> ending, int endingFaults) {
    mistakes.addAll(ending);
    faults += endingFaults;
  }

  Explanation explanation(Effect effect) {
    rightItems.put(
        Aspect.RESULT,
        answer.result() == null || (answer.showsWork() && answer.length() == 0)
            ? 0
            : ownResults(effect));
    for (Mistake mistake : mistakes) {
      if (mistake.aspect() == Aspect.TREE) {
        rightItems.merge(Aspect.TREE, -1, Integer::sum);
      }
    }
    double credit = 0;
    for (Aspect aspect : answer.asked()) {
      credit += ask.weight(aspect) * Math.max(0, rightItems.getOrDefault(aspect, 0));
    }
    List<Mistake> inOrder = habits.merge(mistakes, followed);
    for (Quirk quirk : answer.quirks()) {
      inOrder.add(0, quirk.mistake(answer));
    }
    answer.excusePadding(followed);
    inOrder.sort(Comparator.comparingInt(Mistake::step));
    return new Explanation(
        List.copyOf(inOrder), faults, followed, credit, effect, false, decisions.subList(0, plain));
  }

  /** Results earn credit only as far as the student's own run found them. */
  private int ownResults(Effect effect) {
    int wrong =
        Lists.sum(mistakes, mistake -> mistake.aspect() == Aspect.RESULT ? mistake.size() : 0);
    return Math.min(found, Score.items(effect.result())) - wrong;
  }
}
