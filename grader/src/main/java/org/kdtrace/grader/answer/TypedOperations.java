package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Task;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Tree;

/** The operations of one typed answer, filled in line by line. */
final class TypedOperations {
  /** The key of what is written before any "operation" line. */
  private static final int UNNUMBERED = 0;

  private static final String NUMBERING =
      " If another operation has begun, put a line such as \"operation 2\" before it.";

  private static final class Entry {
    final List<Step> steps = new ArrayList<>();
    @Nullable List<String> result;
    @Nullable WrittenTree tree;
    @Nullable Outcome outcome;
    boolean isEnded;

    boolean isBlank() {
      return steps.isEmpty() && result == null && tree == null && outcome == null;
    }
  }

  private final Vocabulary words;
  private final Allowance allowance;
  private final Consumer<InvalidInputException> faults;
  private final TreeMap<Integer, Entry> entries = new TreeMap<>();
  private int number = UNNUMBERED;
  private @Nullable TreeRows rows;

  /** The first step after an unnumbered operation seemed to be over. */
  private @Nullable Line afterEnd;

  TypedOperations(Vocabulary words, Allowance allowance, Consumer<InvalidInputException> faults) {
    this.words = words;
    this.allowance = allowance;
    this.faults = faults;
  }

  Allowance allowance() {
    return allowance;
  }

  @Nullable TreeRows rows() {
    return rows;
  }

  /** Whether the operation in hand has nothing in it yet, so that a line may be its title. */
  boolean isAtStart() {
    Entry entry = entries.get(number);
    return rows == null && (entry == null || entry.isBlank());
  }

  /** Whether the operation in hand has its result, tree or outcome. */
  boolean isAtEnd() {
    Entry entry = entries.get(number);
    return entry != null && (entry.result != null || entry.tree != null || entry.outcome != null);
  }

  private Entry current() {
    closeRows();
    return entries.computeIfAbsent(number, unused -> new Entry());
  }

  /** Notes that the operation is answered, even if only by "prune none". */
  void touch() {
    current();
  }

  void start(int next) {
    closeRows();
    Problem problem = words.problem();
    int count = problem == null ? Limit.OPERATIONS.most() : problem.operations().size();
    if (next < 1 || next > count) {
      throw new InvalidInputException(
          "there is no operation "
              + next
              + ". "
              + (count == 1
                  ? "This problem has only one."
                  : "Use a number from 1 to " + count + "."));
    }
    Entry earlier = entries.get(next);
    Entry unnumbered = entries.get(UNNUMBERED);
    number = next;
    if ((earlier != null && !earlier.isBlank())
        || (next == 1 && unnumbered != null && !unnumbered.isBlank())) {
      entries.remove(next);
      throw new InvalidInputException(
          "operation "
              + next
              + " is answered above as well. Mend the number, or remove one of them.");
    }
    touch();
  }

  void add(Line line, Step step) {
    allowance.steps(1);
    Entry entry = current();
    if (entry.isEnded && number == UNNUMBERED && afterEnd == null) {
      afterEnd = line;
    }
    entry.steps.add(step);
  }

  void result(List<String> names) {
    Entry entry = current();
    entry.result = once(entry, entry.result, names, "results. Give the whole result on one line.");
  }

  void tree(WrittenTree tree) {
    Entry entry = current();
    entry.tree = once(entry, entry.tree, tree, "trees. Give only the last.");
  }

  void outcome(Outcome outcome) {
    Entry entry = current();
    entry.outcome = once(entry, entry.outcome, outcome, "outcomes. Remove one.");
  }

  private static <T> T once(Entry entry, @Nullable T earlier, T value, String what) {
    if (earlier != null && !earlier.equals(value)) {
      throw new InvalidInputException("this operation has two " + what + NUMBERING);
    }
    entry.isEnded |= !entry.steps.isEmpty();
    return value;
  }

  void startRows(Line line) {
    touch();
    rows = new TreeRows(line, words, allowance);
  }

  private void closeRows() {
    TreeRows written = rows;
    rows = null;
    if (written != null) {
      try {
        tree(written.tree());
      } catch (InvalidInputException e) {
        faults.accept(written.start().fault(Objects.requireNonNull(e.getMessage())));
      }
    }
  }

  List<OperationTrace> finish() {
    closeRows();
    Problem problem = words.problem();
    List<Integer> asked = problem == null ? List.of(1) : askedNumbers(problem);
    if (afterEnd != null && asked.size() > 1 && entries.size() == 1) {
      faults.accept(
          afterEnd.fault("this step comes after the operation's result or tree." + NUMBERING));
    }
    Entry unnumbered = entries.remove(UNNUMBERED);
    if (unnumbered != null && !(unnumbered.isBlank() && entries.containsKey(1))) {
      // Students start with the first operation that asks for anything.
      int first = asked.isEmpty() ? 1 : asked.get(0);
      entries.put(entries.headMap(first, true).isEmpty() ? first : 1, unnumbered);
    }
    List<OperationTrace> operations = new ArrayList<>();
    for (int i = 0; i < (entries.isEmpty() ? 0 : entries.lastKey()); i++) {
      Entry entry = entries.get(i + 1);
      operations.add(
          entry == null
              ? OperationTrace.BLANK
              : trace(entry, problem == null ? null : problem.operations().get(i).kind()));
    }
    return operations;
  }

  private static List<Integer> askedNumbers(Problem problem) {
    return IntStream.range(0, problem.operations().size())
        .filter(i -> !Task.of(problem, i, Tree.EMPTY).asked().isEmpty())
        .mapToObj(i -> i + 1)
        .toList();
  }

  private static OperationTrace trace(Entry entry, @Nullable OperationKind kind) {
    List<String> names = entry.result;
    Outcome outcome = entry.outcome;
    if (kind == OperationKind.FIND
        && outcome == Outcome.ABSENT
        && (names == null || names.isEmpty())) {
      names = List.of();
      outcome = null;
    } else if (outcome != null && names != null && names.isEmpty()) {
      // "result absent" is an outcome.
      names = null;
    }
    Result result =
        names == null
            ? null
            : kind == OperationKind.RANGE_COUNT
                    && names.size() == 1
                    && names.get(0).matches("\\d{1,9}")
                ? new Result.Count(Integer.parseInt(names.get(0)))
                : new Result.Labels(names);
    return new OperationTrace(kind, entry.steps, result, entry.tree, outcome);
  }
}
