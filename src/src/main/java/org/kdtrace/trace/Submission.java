package org.kdtrace.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A student's answers to an assignment. What the file does not name is null. */
public record Submission(
    @Nullable String assignment, @Nullable String student, List<Trace> answers) {
  public Submission {
    answers = List.copyOf(answers);
  }
}
