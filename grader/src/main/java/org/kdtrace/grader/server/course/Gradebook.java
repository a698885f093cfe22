package org.kdtrace.grader.server.course;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.scores.ScoreQueue;
import org.kdtrace.grader.server.store.Database;

/** Everything that changes a score. Each change and its post are one transaction. */
public record Gradebook(
    Database database, Attempts attempts, ScoreQueue queue, FreshMarks fresh, Clock clock) {
  /** What became of a submission. */
  public enum Receipt {
    /** It is stored: now, or by an earlier request with the same answer. */
    STORED,
    /** The attempt already has another answer. */
    CLOSED
  }

  /** Marks an answer and closes its attempt. An unreadable answer does not use the attempt up. */
  public Receipt submit(String activityId, Attempt attempt, String answer) {
    while (true) {
      Activity activity = database.read(db -> Activities.get(db, activityId));
      Paper paper = attempts.work(activity, attempt).paper();
      Handin handin = new Work(paper, answer).handin();
      if (handin.isUnreadable()) {
        throw new Refusal(
            HttpStatus.UNPROCESSABLE_CONTENT,
            "Your answers could not be read, and no attempt was used: "
                + handin.troubles().get(0).message());
      }
      MarkedPaper marked = MarkedPaper.of(paper, handin);
      Grade grade = Grade.of(marked);
      Optional<Receipt> receipt =
          database.write(db -> store(db, activity, attempt, new Work(paper, answer), grade));
      if (receipt.isPresent()) {
        if (receipt.get() == Receipt.STORED) {
          fresh.keep(activity, attempt, marked);
        }
        return receipt.get();
      }
    }
  }

  /** A submitted attempt's marks, to be shown at this level. */
  public MarkedPaper marked(Activity activity, Attempt attempt, FeedbackLevel level) {
    return fresh
        .take(activity, attempt)
        .filter(marked -> marked.paper().feedback() == level)
        .orElseGet(() -> attempts.work(activity, attempt).withFeedback(level).marked());
  }

  /** Nothing if a regrade has made the marks stale. */
  private Optional<Receipt> store(
      Handle db, Activity marked, Attempt attempt, Work work, Grade grade) {
    Activities.lock(db, attempt.student());
    Activity activity = Activities.get(db, marked.id());
    if (activity.revision() != marked.revision()) {
      return Optional.empty();
    }
    if (db.execute(
            "update attempt set submitted_at = ?, answer = ? where id = ? and submitted_at is null",
            clock.millis(),
            work.answer(),
            attempt.id())
        == 0) {
      String first =
          db.select("select answer from attempt where id = ?", attempt.id())
              .mapTo(String.class)
              .one();
      return Optional.of(first.equals(work.answer()) ? Receipt.STORED : Receipt.CLOSED);
    }
    record(db, activity, attempt, work.paper(), grade);
    post(db, activity.settings(), attempt.student());
    return Optional.of(Receipt.STORED);
  }

  static void record(Handle db, Activity activity, Attempt attempt, Paper paper, Grade grade) {
    db.execute(
        "update attempt set revision = ?, paper = ?, points = ?, maximum = ?, flagged = ? where id = ?",
        activity.revision(),
        PaperJson.text(paper.questions()),
        grade.storedPoints(),
        grade.maximum().toPlainString(),
        grade.isFlagged() ? 1 : 0,
        attempt.id());
  }

  /** Queues the score that counts. The caller has locked the student. */
  void post(Handle db, Settings settings, String student) {
    settings
        .counted(Attempts.of(db, student))
        .map(Attempt::requireGrade)
        .ifPresent(grade -> queue.put(db, student, grade.earned(), grade.maximum()));
  }

  /** Changes an activity's settings, and with them any scores that count differently. */
  public void change(Activity activity, Settings settings) {
    database.write(
        db -> {
          db.execute(
              "update activity set attempts = ?, feedback = ?, counting = ? where id = ?",
              settings.attempts(),
              settings.feedback().name(),
              settings.counting().name(),
              activity.id());
          for (String student :
              db.select("select id from student where activity = ?", activity.id())
                  .mapTo(String.class)
                  .list()) {
            Activities.lock(db, student);
            post(db, settings, student);
          }
          return settings;
        });
  }

  /** Sends a student's score over whatever the gradebook has. */
  public void overwrite(Student student) {
    database.write(
        db -> {
          Student locked = Activities.lock(db, student.id());
          queue.overwrite(db, student.id());
          return locked;
        });
  }
}
