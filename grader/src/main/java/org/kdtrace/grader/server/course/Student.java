package org.kdtrace.grader.server.course;

/**
 * A student of one activity.
 *
 * @param subject the platform's id of the person
 * @param revealed the last variant whose answers the student was shown, or 0
 */
public record Student(String id, String subject, String name, String email, int revealed) {
  public String displayName() {
    return name.isEmpty() ? subject : name;
  }
}
