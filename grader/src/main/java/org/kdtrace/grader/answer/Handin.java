package org.kdtrace.grader.answer;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * What could be read of a student's file, and what could not.
 *
 * @param submission the readable answers. Each names one of the paper's problems by its exact id,
 *     and no problem is named twice.
 */
public record Handin(Submission submission, List<Trouble> troubles) {
  public static final Handin NOTHING = of(new Submission(null, null, List.of()));

  /**
   * A part of the file that was not read.
   *
   * @param problem the problem whose answer it spoils, or null if it belongs to none. A problem
   *     with two different answers has a trouble as well as the later answer.
   * @param message the place and the mend, addressed to the student
   */
  public record Trouble(@Nullable String problem, String message) {}

  public Handin {
    troubles = List.copyOf(troubles);
  }

  public static Handin of(Submission submission) {
    return new Handin(submission, List.of());
  }

  public Optional<Trace> answer(String problem) {
    for (Trace answer : submission.answers()) {
      if (problem.equals(answer.problem())) {
        return Optional.of(answer);
      }
    }
    return Optional.empty();
  }

  /** The same, with the file's name before each trouble. */
  public Handin within(String file) {
    return new Handin(
        submission,
        Lists.map(
            troubles, trouble -> new Trouble(trouble.problem, file + ": " + trouble.message)));
  }

  /** Whether there is nothing to mark because of some trouble. */
  public boolean isUnreadable() {
    return submission.answers().isEmpty() && !troubles.isEmpty();
  }
}
