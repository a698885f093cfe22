package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.run.Effect;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Sketch;

/** One operation's answer, made ready to be compared with runs of its task. */
public final class Answer {
  private static final Set<Aspect> ENDINGS = EnumSet.of(Aspect.RESULT, Aspect.TREE);

  private final Task task;
  private final Names names;
  private final Set<Aspect> asked;
  private final boolean showsWork;
  private final OperationTrace trace;

  /** The indexes of the steps that are marked. */
  private final int[] marked;

  private final Set<Aspect> writtenAspects = EnumSet.noneOf(Aspect.class);

  /** Null if the steps are read as one sequence. */
  private final @Nullable StepLists lists;

  /** The quirks that this reading of the answer allows for, and is charged for. */
  private final List<Quirk> quirks;

  /** The indexes of the steps that this reading passes over. */
  private final BitSet padding = new BitSet(0);

  private final boolean writesPrunes;

  /**
   * @param isSpeltRight whether the names are known to be as the reference spells them
   */
  private Answer(Task task, OperationTrace written, boolean isSpeltRight) {
    this.task = task;
    this.names = new Names(task);
    this.asked = task.asked();
    this.showsWork = !ENDINGS.containsAll(asked);
    this.trace = isSpeltRight ? written : respelt(written);
    List<Step> steps = trace.steps();
    int[] indexes = new int[steps.size()];
    int count = 0;
    boolean prunes = false;
    for (int i = 0; i < steps.size(); i++) {
      if (isMarked(steps.get(i))) {
        indexes[count++] = i;
        writtenAspects.add(steps.get(i).aspect());
        prunes |= steps.get(i) instanceof Step.Prune;
      }
    }
    this.marked = Arrays.copyOf(indexes, count);
    this.lists = null;
    this.quirks = List.of();
    this.writesPrunes = prunes;
  }

  private Answer(Answer plain, int[] marked, @Nullable StepLists lists, List<Quirk> quirks) {
    this.task = plain.task;
    this.names = plain.names;
    this.asked = plain.asked;
    this.showsWork = plain.showsWork;
    this.trace = plain.trace;
    this.writtenAspects.addAll(plain.writtenAspects);
    this.writesPrunes = plain.writesPrunes;
    this.marked = marked;
    this.lists = lists;
    this.quirks = quirks;
    padding.or(plain.padding);
    Arrays.stream(plain.marked).forEach(padding::set);
    Arrays.stream(marked).forEach(padding::clear);
  }

  /** A simulated student's work, as an answer on the tree that they had reached. */
  public static Answer of(WorkedOperation work) {
    return of(work.task(), work.answer());
  }

  static Answer of(Task task, OperationTrace written) {
    return new Answer(task, written, false);
  }

  /** Most answers are the reference's to the letter, and then share its steps and tree. */
  static Answer to(WorkedOperation right, OperationTrace written) {
    boolean isKey = written.equals(right.answer());
    return new Answer(right.task(), isKey ? right.answer() : written, isKey);
  }

  /** Another reading of the same answer, which follows the steps at these indexes. */
  Answer readAs(int[] indexes, @Nullable StepLists inLists, List<Quirk> allowed) {
    return new Answer(this, indexes, inLists, allowed);
  }

  Answer excusing(Set<Quirk.Kind> paid) {
    return readAs(marked, lists, Lists.filter(quirks, quirk -> !paid.contains(quirk.kind())));
  }

  List<Quirk> quirks() {
    return quirks;
  }

  @Nullable StepLists lists() {
    return lists;
  }

  private OperationTrace respelt(OperationTrace written) {
    List<Step> steps = Lists.map(written.steps(), names::respell);
    return new OperationTrace(
        written.op(), steps, result(written, steps), tree(written, steps), written.outcome());
  }

  private @Nullable Result result(OperationTrace written, List<Step> steps) {
    if (written.result() != null) {
      return names.respell(written.result());
    }
    List<String> reported = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Report report) {
        reported.add(report.point());
      }
    }
    if (reported.isEmpty()) {
      return null;
    }
    return task.operation().kind() == OperationKind.RANGE_COUNT
        ? new Result.Count(reported.size())
        : new Result.Labels(reported);
  }

  private @Nullable WrittenTree tree(OperationTrace written, List<Step> steps) {
    WrittenTree tree = written.tree() != null ? written.tree() : Assembly.of(task, names, steps);
    Sketch root = tree == null ? null : names.respell(tree.root());
    return tree == null
        ? null
        : new WrittenTree(root != null && root.hasSkip() ? root.withEverySkip() : root);
  }

  public Task task() {
    return task;
  }

  /** The answer with the reference's spelling, and with a result or tree that its steps imply. */
  public OperationTrace trace() {
    return trace;
  }

  boolean isAsked(Aspect aspect) {
    return asked.contains(aspect);
  }

  Set<Aspect> asked() {
    return asked;
  }

  Names names() {
    return names;
  }

  boolean isMarked(Step step) {
    Aspect aspect = step.aspect();
    return aspect.isStepwise() && asked.contains(aspect);
  }

  /** Whether any working is asked for. Without it there is nothing to carry a slip forward in. */
  boolean showsWork() {
    return showsWork;
  }

  /** Whether nothing that is marked has been written. */
  boolean isEmpty() {
    return marked.length == 0 && result() == null && tree() == null && trace.outcome() == null;
  }

  /** Whether the answer has no step of an aspect at all. */
  boolean leavesOut(Aspect aspect) {
    return !writtenAspects.contains(aspect);
  }

  /** The same for a step's aspect. Takes do not stand in for prunes. */
  boolean leavesOut(Step step) {
    return step instanceof Step.Prune ? !writesPrunes : leavesOut(step.aspect());
  }

  boolean isPadding(int index) {
    return padding.get(index);
  }

  /** Counts the padding as followed, but for the step where each quirk first shows. */
  void excusePadding(BitSet followed) {
    followed.or(padding);
    for (Quirk quirk : quirks) {
      if (isPadding(quirk.index())) {
        followed.clear(quirk.index());
      }
    }
  }

  boolean hasFrom(int position, Step step) {
    for (int at = position; at < length(); at++) {
      if (step.equals(step(at))) {
        return true;
      }
    }
    return false;
  }

  /** The number of marked steps. */
  int length() {
    return marked.length;
  }

  /** The marked step at a position, or null past the last. */
  @Nullable Step step(int position) {
    return position < marked.length ? trace.steps().get(marked[position]) : null;
  }

  /** The index among all the answer's steps of the marked step at a position. */
  int index(int position) {
    return position < marked.length ? marked[position] : trace.steps().size();
  }

  @Nullable Result result() {
    return asked.contains(Aspect.RESULT) ? trace.result() : null;
  }

  @Nullable WrittenTree tree() {
    return asked.contains(Aspect.TREE) ? trace.tree() : null;
  }

  /** Whether this is, in all that is marked, exactly some worked answer. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  boolean repeats(WorkedOperation worked) {
    if (lists != null) {
      return false;
    } else if (trace == worked.answer()) {
      return true;
    }
    int position = 0;
    for (WorkedOperation.Line line : worked.lines()) {
      if (isMarked(line.step()) && !line.step().equals(step(position++))) {
        return false;
      }
    }
    Effect effect = worked.effect();
    return position == length()
        && (!isAsked(Aspect.RESULT) || Objects.equals(trace.result(), effect.result()))
        && (!isAsked(Aspect.TREE)
            || (trace.outcome() == effect.outcome()
                && WrittenTree.of(effect.tree()).equals(trace.tree())));
  }

  boolean listsEveryNode() {
    return asked.contains(Aspect.VISITS)
        && task.operation().kind().aspects().contains(Aspect.PRUNES)
        && Arrays.stream(marked)
            .mapToObj(trace.steps()::get)
            .filter(Step.Visit.class::isInstance)
            .toList()
            .equals(Lists.map(task.sites(), site -> new Step.Visit(site.name())))
        && WorkedOperation.of(task).steps().stream()
            .anyMatch(step -> step.aspect() == Aspect.PRUNES);
  }
}
