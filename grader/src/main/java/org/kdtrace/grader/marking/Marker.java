package org.kdtrace.grader.marking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  /** The operations judged so far, newest first, and the tree that they leave. */
  private record History(
      @Nullable History before,
      @Nullable Answer answer,
      @Nullable Explanation explanation,
      Tree tree,
      int faults) {}

  private Marker(Solution reference) {
    this.reference = reference;
  }

  public static Marks mark(Problem problem, Trace answer) {
    return mark(Solution.of(problem), answer);
  }

  public static Marks mark(Solution reference, Trace answer) {
    Marker marker = new Marker(reference);
    List<@Nullable OperationTrace> written = Pairing.of(reference, answer);
    int count = reference.operations().size();
    List<History> histories =
        List.of(new History(null, null, null, reference.operations().get(0).task().tree(), 0));
    for (int i = 0; i < count; i++) {
      histories = marker.advance(histories, i, written.get(i));
    }
    boolean hasSurplus =
        written.size() > count
            && written.stream().skip(count).anyMatch(extra -> extra != null && !extra.isBlank());
    return marker.marks(histories.get(0), hasSurplus);
  }

  private List<History> advance(
      List<History> histories, int index, @Nullable OperationTrace written) {
    WorkedOperation worked = reference.operations().get(index);
    Task expected = worked.task();
    List<History> next = new ArrayList<>();
    for (History history : histories) {
      boolean isOnTrack = history.tree().equals(expected.tree());
      Task task = isOnTrack ? expected : Task.of(reference.problem(), index, history.tree());
      Answer answer = new Answer(task, written == null ? OperationTrace.BLANK : written);
      boolean carriesOn =
          task.operation().kind().changesTree() && index + 1 < reference.operations().size();
      // Most answers are the reference's own, which needs no search unless it leaves the tree open.
      boolean isReference =
          written != null
              && isOnTrack
              && !(carriesOn && answer.tree() == null)
              && answer.repeats(worked);
      for (Explanation explanation :
          isReference
              ? List.of(Explanation.faultless(answer, worked))
              : explain(answer, written != null, carriesOn)) {
        for (Tree tree :
            carriesOn ? candidates(index, answer, explanation) : List.of(history.tree())) {
          next.add(
              new History(
                  history, answer, explanation, tree, history.faults() + explanation.faults()));
        }
      }
    }
    next.sort(Comparator.comparingInt(History::faults));
    if (next.size() > 1) {
      Set<Tree> seen = new HashSet<>();
      next.removeIf(history -> !seen.add(history.tree()));
    }
    return next.subList(0, Math.min(MOST_TREES, next.size()));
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
    double items = reference.operations().stream().mapToDouble(Score::items).sum();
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
              Score.of(right, answer, explanation, slipped, slips, items),
              Score.items(expected)));
      slipped |= !explanation.mistakes().isEmpty() && !answer.isEmpty();
    }
    return new Marks(reference, List.copyOf(operations));
  }
}
