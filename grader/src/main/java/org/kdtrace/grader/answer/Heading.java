package org.kdtrace.grader.answer;

import org.jspecify.annotations.Nullable;

/** Whose work a file says it is. What the file does not name is null. */
public record Heading(@Nullable String assignment, @Nullable String student) {
  static final Heading NONE = new Heading(null, null);

  Heading or(Heading other) {
    return new Heading(
        assignment != null ? assignment : other.assignment,
        student != null ? student : other.student);
  }
}
