package org.kdtrace.grader.lms;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.roster.Student;

/**
 * Whose some files are, or why that cannot be said.
 *
 * @param students empty in anonymous grading, and when there is a refusal
 * @param detail the reason for the refusal, or else a note on how the match was made, or empty
 */
record Owner(
    List<Student> students, Skipped.@Nullable Reason refusal, String detail, boolean isGroup) {
  Owner(List<Student> students, Skipped.@Nullable Reason refusal, String detail) {
    this(students, refusal, detail, false);
  }

  static Owner of(Student student) {
    return new Owner(List.of(student), null, "");
  }

  static Owner group(String name, List<Student> members) {
    return new Owner(members, null, "Handed in for the group " + name + ".", true);
  }

  static Owner unknown(String who) {
    return new Owner(
        List.of(),
        Skipped.Reason.UNKNOWN_STUDENT,
        who
            + " is not on the assignment's roster. If the roster uses other ids, give the LMS's export with --gradebook.");
  }

  static Owner ambiguous(String detail) {
    return new Owner(List.of(), Skipped.Reason.AMBIGUOUS, detail);
  }

  /** The only student with a name. */
  static Owner named(String name, List<Student> namesakes, String note) {
    if (namesakes.size() > 1) {
      return ambiguous(
          name
              + " could be "
              + namesakes.stream().map(Student::label).collect(Collectors.joining(" or "))
              + ". Look it up in the LMS, and grade the file under the student's id.");
    }
    return namesakes.isEmpty() ? unknown(name) : new Owner(namesakes, null, note);
  }
}
