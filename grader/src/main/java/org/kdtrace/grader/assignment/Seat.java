package org.kdtrace.grader.assignment;

import org.kdtrace.grader.roster.Student;

/**
 * The holder of one paper: a student, or a variant of the pool.
 *
 * @param folder the name under which the holder's files are kept
 */
public record Seat(Student student, String folder) {
  /** A variant, counted from 0 and named from 1. */
  static Seat variant(int index) {
    String name = "variant-" + (index + 1);
    return new Seat(Student.of(name, "", ""), name);
  }

  public String id() {
    return student.id();
  }
}
