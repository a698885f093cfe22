package org.kdtrace.grader.server.instructor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.Status;
import org.kdtrace.grader.grading.StudentSummary;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.Grade;
import org.kdtrace.grader.server.course.Student;

/** An activity's counted attempts, in the shape that the report and the CSV take. */
record ClassResults(Activities activities, Attempts attempts) {
  private static final String FLAGGED =
      "Part of the answer was unreadable, or marking had to settle. Open the attempt.";

  /** The recorded points. Nothing is marked, so there are no misconceptions. */
  ClassSummary recorded(Activity activity) {
    return summary(
        activity,
        (student, attempt) -> {
          Grade grade = attempt.requireGrade();
          return new StudentSummary(
              student.subject(),
              student.name(),
              grade.isFlagged() ? Status.FLAGGED : Status.GRADED,
              grade.earned(),
              grade.points().stream().map(points -> new StudentSummary.Mark(points, true)).toList(),
              List.of(),
              List.of(),
              List.of(),
              null);
        });
  }

  /** Marks every counted attempt again, to find the misconceptions in it. */
  ClassSummary diagnosed(Activity activity) {
    return summary(
        activity,
        (student, attempt) -> {
          MarkedPaper marked = marked(activity, attempt);
          Grade recorded = attempt.requireGrade();
          List<String> concerns =
              new ArrayList<>(recorded.isFlagged() ? List.of(FLAGGED) : List.of());
          if (!Grade.of(marked).inWords().equals(recorded.inWords())) {
            concerns.add(
                "The recorded score is "
                    + recorded.inWords()
                    + ". Regrade to bring it up to date.");
          }
          return StudentSummary.of(student.subject(), student.name(), marked, concerns, null);
        });
  }

  private MarkedPaper marked(Activity activity, Attempt attempt) {
    return attempts.work(activity, attempt).withFeedback(FeedbackLevel.FULL).marked();
  }

  private ClassSummary summary(
      Activity activity, BiFunction<Student, Attempt, StudentSummary> summarise) {
    Map<String, List<Attempt>> all = attempts.ofActivity(activity);
    Map<String, Attempt> countedBySubject = new HashMap<>();
    List<StudentSummary> students = new ArrayList<>();
    for (Student student : activities.students(activity)) {
      Optional<Attempt> counted =
          activity.settings().counted(all.getOrDefault(student.id(), List.of()));
      counted.ifPresent(attempt -> countedBySubject.put(student.subject(), attempt));
      students.add(
          counted
              .map(attempt -> summarise.apply(student, attempt))
              .orElseGet(() -> StudentSummary.missing(student.subject(), student.name())));
    }
    return new ClassSummary(
        activity.title(),
        ClassSummary.Column.of(attempts.papers().sample(activity.source())),
        students,
        List.of(),
        student ->
            Optional.ofNullable(countedBySubject.get(student.id()))
                .map(attempt -> marked(activity, attempt)));
  }
}
