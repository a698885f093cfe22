package org.kdtrace.grader.marking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Trace;
import org.kdtrace.tree.Tree;

/**
 * Marks an answer to a problem. Each operation is judged on the tree that the student had reached;
 * where the answer leaves that open, on whichever of the candidates explains it best.
 */
public final class Marker {
  /** How many candidate trees are carried from one operation to the next. */
  private static final int MOST_TREES = 16;

  /** An answer with more steps than this for each node and point cannot be a run of anything. */
  private static final int MOST_STEPS_PER_ITEM = 4;

  private final Solution reference;
  private final List<@Nullable OperationTrace> written;
  private final int count;

  /** The operations judged so far, newest first, and the tree that they leave. */
  private record History(
      @Nullable History before,
      @Nullable Answer answer,
      @Nullable Explanation explanation,
      Tree tree,
      int faults,
      int length,
      Set<Quirk.Kind> paid) {
    History then(Answer next, Explanation how, Tree left) {
      Set<Quirk.Kind> kinds = next.quirks().isEmpty() ? paid : new HashSet<>(paid);
      for (Quirk quirk : next.quirks()) {
        kinds.add(quirk.kind());
      }
      return new History(this, next, how, left, faults + how.faults(), length + 1, kinds);
    }
  }

  private Marker(Solution reference, List<@Nullable OperationTrace> written) {
    this.reference = reference;
    this.written = written;
    this.count = reference.operations().size();
  }

  public static Marks mark(Problem problem, Trace answer) {
    return mark(Solution.of(problem), answer);
  }

  public static Marks mark(Solution reference, Trace answer) {
    List<@Nullable OperationTrace> written = Pairing.of(reference, answer);
    Marker marker = new Marker(reference, written);
    boolean hasSurplus =
        Lists.<@Nullable OperationTrace>any(
            written.subList(marker.count, written.size()),
            extra -> extra != null && !extra.isBlank());
    return marker.marks(marker.best(), hasSurplus);
  }

  private History best() {
    List<History> histories =
        List.of(
            new History(
                null, null, null, reference.operations().get(0).task().tree(), 0, 0, Set.of()));
    int lookedAhead = -1;
    for (int index = 0; index < count; index++) {
      // A slip leaves several trees. If all the rest is right on the first, no other can beat it.
      if (histories.size() > 1 && index > lookedAhead) {
        History ahead = whileRight(histories.get(0));
        if (ahead.length() == count) {
          return ahead;
        }
        lookedAhead = ahead.length();
      }
      histories = advance(histories);
    }
    return histories.get(0);
  }

  /** Goes on for as long as the answer is the reference's on the student's own tree. */
  private History whileRight(History start) {
    History history = start;
    while (history.length() < count) {
      Answer answer = answer(history);
      Explanation outright = outright(history, answer);
      if (outright == null) {
        break;
      }
      history = history.then(answer, outright, outright.effect().tree());
    }
    return history;
  }

  private List<History> advance(List<History> histories) {
    int index = histories.get(0).length();
    boolean carriesOn = carriesOn(index);
    List<History> next = new ArrayList<>();
    int fewest = Integer.MAX_VALUE;
    for (History history : histories) {
      if (index + 1 == count && history.faults() >= fewest) {
        break;
      }
      Answer answer = answer(history);
      Explanation outright = outright(history, answer);
      Account account =
          outright != null ? new Account(answer, List.of(outright)) : account(history, answer);
      for (Explanation explanation : account.explanations()) {
        fewest = Math.min(fewest, history.faults() + explanation.faults());
        for (Tree tree :
            carriesOn ? candidates(index, answer, explanation) : List.of(history.tree())) {
          next.add(history.then(account.answer(), explanation, tree));
        }
      }
    }
    if (next.size() == 1) {
      return next;
    }
    next.sort(Comparator.comparingInt(History::faults));
    Set<Tree> seen = new HashSet<>();
    next.removeIf(history -> !seen.add(history.tree()));
    return next.subList(0, Math.min(MOST_TREES, next.size()));
  }

  private Account account(History history, Answer answer) {
    int index = history.length();
    Function<Answer, List<Explanation>> explain =
        reading -> explain(reading, written.get(index) != null, carriesOn(index));
    double items = Score.items(reference.operations().get(index));
    return new Account(answer, explain.apply(answer))
        .orWithQuirks(new Account.Terms(history.paid(), items, explain));
  }

  /** Whether an operation leaves a tree that a later one meets. */
  private boolean carriesOn(int index) {
    return index + 1 < count && reference.problem().operations().get(index).kind().changesTree();
  }

  /** The answer to the operation after a history, on the tree that it leaves. */
  private Answer answer(History history) {
    int index = history.length();
    WorkedOperation right = reference.operations().get(index);
    OperationTrace given = Objects.requireNonNullElse(written.get(index), OperationTrace.BLANK);
    return history.tree().equals(right.task().tree())
        ? Answer.to(right, given)
        : Answer.of(Task.of(reference.problem(), index, history.tree()), given);
  }

  /** Most answers are the reference's own, which needs no search unless it leaves the tree open. */
  private @Nullable Explanation outright(History history, Answer answer) {
    int index = history.length();
    if (written.get(index) == null || (carriesOn(index) && answer.tree() == null)) {
      return null;
    }
    WorkedOperation right = reference.operations().get(index);
    try {
      right =
          answer.task().tree().equals(right.task().tree())
              ? right
              : WorkedOperation.of(answer.task());
    } catch (InvalidInputException e) {
      // On a wrong tree the right work can lead past a limit.
      return null;
    }
    return answer.repeats(right) ? Explanation.faultless(answer, right) : null;
  }

  private static List<Explanation> explain(Answer answer, boolean isGiven, boolean carriesOn) {
    if (!answer.asked().isEmpty()) {
      if (answer.isEmpty()
          && !(isGiven && Explainer.under(Belief.TEXTBOOK, answer, 0).isPresent())) {
        return List.of(Ledger.worthless(answer, "This operation is not answered.", false));
      }
      int most =
          MOST_STEPS_PER_ITEM * (answer.task().sites().size() + answer.task().tree().size()) + 20;
      if (answer.length() > most) {
        return List.of(
            Ledger.worthless(
                answer,
                "This answer has "
                    + answer.length()
                    + " steps, far more than any run on this tree.",
                true));
      }
    }
    return Explainer.best(answer, carriesOn && answer.tree() == null);
  }

  /** The trees that the student may have gone on with, the likeliest first. */
  private List<Tree> candidates(int index, Answer answer, Explanation explanation) {
    Tree made = explanation.effect().tree();
    if (explanation.mistakes().isEmpty()) {
      return List.of(made);
    }
    Tree right = reference.operations().get(index).effect().tree();
    List<Tree> trees = new ArrayList<>();
    Redrawing.of(answer, explanation).ifPresent(trees::add);
    trees.addAll(List.of(made, right, answer.task().tree()));
    // A tree that has lost most of its points would make the rest of the problem trivial.
    trees.removeIf(tree -> tree.size() < right.size() - Math.max(1, right.size() / 3));
    return trees;
  }

  private Marks marks(History last, boolean hasSurplus) {
    Deque<History> inOrder = new ArrayDeque<>();
    for (History history = last; history.before() != null; history = history.before()) {
      inOrder.addFirst(history);
    }
    List<OperationMarks> operations = new ArrayList<>();
    int slips = 0;
    for (History history : inOrder) {
      if (!Objects.requireNonNull(history.answer()).isEmpty()) {
        slips += Objects.requireNonNull(history.explanation()).mistakes().size();
      }
    }
    double[] weights = new double[count];
    DoubleSummaryStatistics items = new DoubleSummaryStatistics();
    for (int index = 0; index < count; index++) {
      weights[index] = Score.items(reference.operations().get(index));
      items.accept(weights[index]);
    }
    boolean slipped = false;
    for (History history : inOrder) {
      WorkedOperation expected = reference.operations().get(operations.size());
      Answer answer = Objects.requireNonNull(history.answer());
      Explanation explanation = Objects.requireNonNull(history.explanation());
      if (hasSurplus && !answer.asked().isEmpty()) {
        String what = "The answer has more operations than the problem.";
        explanation =
            explanation.plus(
                new Mistake(
                    answer.index(answer.length()),
                    false,
                    answer.asked().iterator().next(),
                    1,
                    () -> what,
                    what));
        hasSurplus = false;
      }
      boolean onOwnTree = !answer.task().tree().equals(expected.task().tree());
      WorkedOperation right = onOwnTree ? WorkedOperation.of(answer.task()) : expected;
      operations.add(
          new OperationMarks(
              right,
              onOwnTree,
              answer,
              explanation,
              Score.of(
                  onOwnTree ? Score.items(right) : weights[operations.size()],
                  answer,
                  explanation,
                  slipped,
                  slips,
                  items.getSum()),
              weights[operations.size()]));
      slipped |= !explanation.mistakes().isEmpty() && !answer.isEmpty();
    }
    return new Marks(reference, List.copyOf(operations));
  }
}
