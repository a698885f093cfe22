package org.kdtrace.grader.answer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.answer.Handin.Trouble;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** Gathers answers into a {@link Handin}, and says so wherever two of them disagree. */
final class Collation {
  private record Placed(Trace answer, int line) {}

  private final Map<Optional<String>, Placed> answers = new LinkedHashMap<>();
  private final Set<Trouble> troubles = new LinkedHashSet<>();
  private Heading heading = Heading.NONE;

  void name(Heading other) {
    compare("assignments", heading.assignment(), other.assignment());
    compare("students", heading.student(), other.student());
    heading = heading.or(other);
  }

  private void compare(String what, @Nullable String first, @Nullable String second) {
    if (first != null && second != null && !first.equalsIgnoreCase(second)) {
      trouble(
          null,
          "two "
              + what
              + " are named, "
              + Typography.quote(first)
              + " and "
              + Typography.quote(second)
              + ". Remove what does not belong.");
    }
  }

  void trouble(@Nullable String problem, String message) {
    troubles.add(new Trouble(problem, Typography.printable(message)));
  }

  /** Adds the answer that starts on a line, or on 0 if the answers come from several files. */
  void add(Trace answer, int line) {
    Optional<String> id = Optional.ofNullable(answer.problem());
    Placed earlier = answers.get(id);
    if (earlier != null && !work(earlier.answer()).isEmpty()) {
      if (work(answer).isEmpty() || work(answer).equals(work(earlier.answer()))) {
        return;
      }
      String problem = id.map(name -> "problem " + name).orElse("the problem");
      trouble(
          answer.problem(),
          line == 0
              ? problem
                  + " has different answers in two files, and only the later file's counts. Hand in one answer."
              : "line "
                  + line
                  + ": "
                  + problem
                  + " has a different answer on line "
                  + earlier.line()
                  + ", and only the later one counts. Remove one of them.");
    }
    answers.put(id, new Placed(answer, line));
  }

  /** What an answer says, by the index of the operation. */
  private static Map<Integer, OperationTrace> work(Trace answer) {
    Map<Integer, OperationTrace> work = new HashMap<>();
    for (int i = 0; i < answer.operations().size(); i++) {
      OperationTrace given = answer.operations().get(i);
      if (!given.isBlank()) {
        work.put(
            i,
            new OperationTrace(null, given.steps(), given.result(), given.tree(), given.outcome()));
      }
    }
    return work;
  }

  Handin handin() {
    List<Trace> traces = answers.values().stream().map(Placed::answer).toList();
    return new Handin(
        new Submission(heading.assignment(), heading.student(), traces), List.copyOf(troubles));
  }
}
