package org.kdtrace.grader.server.instructor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Student;
import org.kdtrace.grader.server.scores.Outgoing;

/**
 * The instructor's front page.
 *
 * @param news what the last action did, or empty
 * @param unsent how many scores failed or are being retried
 */
public record Dashboard(
    String session,
    String title,
    String news,
    List<String> warnings,
    SettingsForm settings,
    List<Line> students,
    long submitted,
    long unsent) {

  /**
   * One student.
   *
   * @param overwritable whether the gradebook's score may differ from ours for good
   */
  public record Line(
      String id,
      String name,
      String email,
      String score,
      List<Try> attempts,
      String gradebook,
      boolean troubled,
      boolean overwritable) {}

  /** One attempt. An open one has no score. */
  public record Try(int number, String score, boolean flagged) {}

  static Line line(
      Activity activity, Student student, List<Attempt> attempts, @Nullable Outgoing outgoing) {
    List<Try> tries =
        attempts.stream()
            .map(
                attempt ->
                    attempt.isSubmitted()
                        ? new Try(
                            attempt.number(),
                            Decimals.plain(attempt.requireGrade().earned()),
                            attempt.requireGrade().isFlagged())
                        : new Try(attempt.number(), "", false))
            .toList();
    return new Line(
        student.id(),
        student.displayName(),
        student.email(),
        activity
            .settings()
            .counted(attempts)
            .map(attempt -> attempt.requireGrade().inWords())
            .orElse(""),
        tries,
        outgoing == null ? "" : inWords(activity, outgoing),
        outgoing != null && !outgoing.trouble().isEmpty(),
        outgoing != null && outgoing.state() == Outgoing.State.OUTDATED);
  }

  private static String inWords(Activity activity, Outgoing outgoing) {
    return switch (outgoing.state()) {
      case SENT -> "Sent";
      case WAITING ->
          !activity.hasColumn()
              ? "No column"
              : outgoing.trouble().isEmpty()
                  ? "On its way"
                  : outgoing.trouble() + " It is retried.";
      case OUTDATED ->
          "The LMS has a score as new: this one from an earlier try, or an edit made there.";
      case FAILED -> "Failed. " + outgoing.trouble();
    };
  }
}
