package org.kdtrace.grader.autograder;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/**
 * Who a platform says is signed in. What it does not say is empty.
 *
 * @param number the student's id at their school, which a roster may have too
 * @param account the platform's own number for them, which a roster seldom has
 */
record User(String email, String number, String account, String name) {
  /** The ids that this user may type into a worksheet, the usual one first. */
  List<String> identifiers() {
    return Stream.of(number, email, login(), account)
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }

  private String login() {
    return email.substring(0, Math.max(0, email.indexOf('@')));
  }

  /**
   * The address comes first, as platforms verify it and may let students type their own number. A
   * name alone never counts, since students can change theirs.
   */
  Optional<Student> on(Roster roster) {
    return roster
        .find(email)
        .or(() -> roster.find(number))
        .or(() -> roster.withId(account).filter(student -> isNoCoincidence(student, roster)))
        .or(() -> roster.find(login()).filter(student -> student.email().isEmpty()));
  }

  /** A Moodle worksheet's participant numbers are not its user ids, but may equal another's. */
  private boolean isNoCoincidence(Student student, Roster roster) {
    boolean isParticipant =
        student.aliases().stream()
            .anyMatch(alias -> alias.matches("\\D+" + Pattern.quote(student.id())));
    boolean hasOtherAddress = !email.isEmpty() && !student.email().isEmpty();
    List<Student> named = roster.named(name);
    return !account.matches("\\d+")
        || named.contains(student)
        || (!isParticipant && !hasOtherAddress && named.isEmpty());
  }
}
