package org.kdtrace.grader.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Task;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;
import org.kdtrace.tree.Tree;

/**
 * What an answer leaves out. It looks at the problem's wording alone and never solves it, so it
 * cannot hint at whether the answer is right.
 */
public final class Completeness {
  private static final int MOST_NAMES = 8;

  private Completeness() {}

  /** What is missing from an answer, or is not in its problem. Empty if it is complete. */
  public static List<String> gaps(Problem problem, Trace answer) {
    List<Task> tasks =
        IntStream.range(0, problem.operations().size())
            .mapToObj(i -> Task.of(problem, i, Tree.EMPTY))
            .toList();
    Deque<OperationTrace> given = new ArrayDeque<>(answer.operations());
    List<String> gaps = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      OperationKind kind = task.operation().kind();
      OperationTrace next = given.peek();
      // JSON may leave operations out, and then names the ones that it gives.
      boolean isLater =
          next != null
              && given.size() < tasks.size() - i
              && (next.op() == null
                  ? task.asked().isEmpty() && !next.isBlank()
                  : next.op() != kind);
      OperationTrace operation = next == null || isLater ? OperationTrace.BLANK : given.remove();
      String gap = gap(task.asked(), operation);
      if (gap != null) {
        gaps.add(
            (tasks.size() == 1 ? "it" : "operation " + (i + 1) + " (" + kind + ")")
                + " has "
                + gap);
      }
    }
    if (given.stream().anyMatch(extra -> !extra.isBlank())) {
      gaps.add("it has more operations than the problem");
    }
    Set<String> strangers = strangers(new Vocabulary(List.of(problem)), answer);
    if (!strangers.isEmpty()) {
      gaps.add(
          "the problem has no point "
              + Typography.printable(
                  strangers.stream()
                      .limit(MOST_NAMES)
                      .map(Typography::quote)
                      .collect(Collectors.joining(" or "))));
    }
    return gaps;
  }

  private static @Nullable String gap(Set<Aspect> asked, OperationTrace operation) {
    if (asked.isEmpty()) {
      return null;
    } else if (operation.only(asked).isBlank()) {
      return "nothing written";
    } else if (asked.contains(Aspect.RESULT)
        && operation.result() == null
        && operation.steps().stream().noneMatch(Step.Report.class::isInstance)) {
      return "no result (for an empty one, write \"result none\")";
    } else if (asked.contains(Aspect.TREE)
        && operation.tree() == null
        && operation.outcome() == null
        && operation.steps().stream().noneMatch(Step.Attach.class::isInstance)) {
      return "no tree";
    }
    return null;
  }

  private static Set<String> strangers(Vocabulary words, Trace answer) {
    Set<String> strangers = new LinkedHashSet<>();
    for (OperationTrace operation : answer.operations()) {
      Renaming.of(
          operation,
          name -> {
            boolean isCount =
                operation.result() instanceof Result.Labels list
                    && list.labels().equals(List.of(name))
                    && Bracket.isNumber(name);
            if (!name.startsWith("/")
                && !words.isLabel(name)
                && !isCount
                && Bracket.place(name).map(words::labelsAt).orElse(Set.of()).isEmpty()) {
              strangers.add(name);
            }
            return name;
          });
    }
    return strangers;
  }
}
