package org.kdtrace.grader.server.course;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.set.ProblemSet;

/** Marks an activity's attempts again, under a set with other points, weights or conventions. */
public record Regrade(Activities activities, Attempts attempts, Gradebook gradebook) {
  /** A student whose counted score would change. */
  public record Move(Student student, Grade before, Grade after) {}

  /** Who would move. Nothing is stored. */
  public List<Move> preview(Activity activity, ProblemSet set) {
    check(activity, set);
    Map<String, List<Attempt>> all = attempts.ofActivity(activity);
    List<Move> moves = new ArrayList<>();
    for (Student student : activities.students(activity)) {
      List<Attempt> before =
          all.getOrDefault(student.id(), List.of()).stream().filter(Attempt::isSubmitted).toList();
      if (!before.isEmpty()) {
        List<Attempt> after =
            before.stream()
                .map(
                    attempt ->
                        attempt.withGrade(
                            Grade.of(attempts.work(activity, attempt).revisedBy(set).marked())))
                .toList();
        Move move = new Move(student, counted(activity, before), counted(activity, after));
        if (!move.before().inWords().equals(move.after().inWords())) {
          moves.add(move);
        }
      }
    }
    return moves;
  }

  private static Grade counted(Activity activity, List<Attempt> submitted) {
    return activity.settings().counted(submitted).orElseThrow().requireGrade();
  }

  /** The set has to fit every paper that is out, and to make papers for students yet to come. */
  private void check(Activity activity, ProblemSet set) {
    set.reapply(attempts.papers().sample(activity.source()));
    attempts.ofActivity(activity).values().stream()
        .flatMap(List::stream)
        .forEach(attempt -> attempts.work(activity, attempt).revisedBy(set));
    attempts.papers().sample(set.source());
  }

  /**
   * Puts the set in force, then marks one student at a time, so that the class can go on working.
   * If it is cut short, running it again finishes it.
   */
  public void apply(Activity activity, ProblemSet set) {
    check(activity, set);
    int changed =
        activities
            .database()
            .update(
                "update activity set source = ?, revision = revision + 1 where id = ? and revision = ?",
                Database.storable(set.source()),
                activity.id(),
                activity.revision());
    if (changed == 0) {
      throw outdated();
    }
    for (Student student : activities.students(activity)) {
      activities.database().write(db -> markAgain(db, activity.id(), student.id()));
    }
  }

  public static Refusal outdated() {
    return new Refusal(
        HttpStatus.CONFLICT, "This exercise was regraded since the preview. Preview it again.");
  }

  private Student markAgain(Handle db, String activityId, String studentId) {
    Student student = Activities.lock(db, studentId);
    Activity activity = Activities.get(db, activityId);
    for (Attempt attempt : Attempts.of(db, studentId)) {
      if (attempt.isSubmitted() && attempt.revision() != activity.revision()) {
        Work work = attempts.work(db, activity, attempt);
        Gradebook.record(db, activity, attempt, work.paper(), Grade.of(work.marked()));
      }
    }
    gradebook.post(db, activity.settings(), studentId);
    return student;
  }
}
