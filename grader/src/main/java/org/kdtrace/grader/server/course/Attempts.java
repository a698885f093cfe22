package org.kdtrace.grader.server.course;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Tokens;

/** Finds and opens attempts, and decides when their answers may be shown. */
public record Attempts(Database database, Papers papers, Clock clock) {
  /** One student's, in order. */
  public List<Attempt> of(String student) {
    return database.read(db -> of(db, student));
  }

  static List<Attempt> of(Handle db, String student) {
    return db.select(
            "select " + Attempt.COLUMNS + " from attempt where student = ? order by number",
            student)
        .map(Attempt::read)
        .list();
  }

  /** An activity's, by student. */
  public Map<String, List<Attempt>> ofActivity(Activity activity) {
    return database.read(
        db ->
            db.select(
                    "select "
                        + Attempt.COLUMNS
                        + " from attempt join student on student.id = attempt.student where activity = ? order by number",
                    activity.id())
                .map(Attempt::read)
                .collect(Collectors.groupingBy(Attempt::student)));
  }

  /** An attempt of this student, and of no other. */
  public Attempt require(String student, int number) {
    return of(student).stream()
        .filter(attempt -> attempt.number() == number)
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("attempt"));
  }

  /** An attempt's work under the activity's present points and rules. */
  public Work work(Activity activity, Attempt attempt) {
    return database.read(db -> work(db, activity, attempt));
  }

  Work work(Handle db, Activity activity, Attempt attempt) {
    Work stored =
        db.select(
                "select paper, coalesce(answer, '') as answer from attempt where id = ?",
                attempt.id())
            .map(
                (row, context) ->
                    // A browser keeps unsent work under the assignment's id, so each student gets
                    // their own.
                    new Work(
                        new Paper(
                            attempt.student(),
                            activity.title(),
                            activity.settings().feedback(),
                            PaperJson.questions(row.getString("paper"))),
                        row.getString("answer")))
            .one();
    return attempt.revision() == activity.revision()
        ? stored
        : stored.revisedBy(papers.set(activity));
  }

  /** Opens the attempt of this number if it is the next, so that asking twice opens one. */
  public void open(Activity activity, Student student, int number) {
    List<Attempt> all = of(student.id());
    if (number != all.size() + 1 || !all.stream().allMatch(Attempt::isSubmitted)) {
      return;
    }
    if (!activity.settings().allowsAttemptAfter(all.size())) {
      throw new Refusal(HttpStatus.CONFLICT, "You have used all your attempts.");
    }
    Attempt last = all.isEmpty() ? null : all.get(all.size() - 1);
    boolean isRepeat = last != null && !givesNewProblems(activity, student, last);
    int variant = last == null ? 1 : last.variant() + (isRepeat ? 0 : 1);
    String paper =
        PaperJson.text(
            last != null && isRepeat
                ? work(activity, last).paper().questions()
                : papers.questions(activity, student, variant));
    Student current =
        database.write(
            db -> {
              Student locked = Activities.lock(db, student.id());
              if (locked.revealed() == student.revealed()) {
                db.execute(
                    """
                    insert into attempt (id, student, number, variant, revision, paper, opened_at)
                    values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                    Tokens.id(),
                    student.id(),
                    number,
                    variant,
                    activity.revision(),
                    paper,
                    clock.millis());
              }
              return locked;
            });
    if (current.revealed() != student.revealed()) {
      // Another tab was shown answers meanwhile.
      open(activity, current, number);
    }
  }

  /** Whether the attempt after this one has other problems. */
  public boolean givesNewProblems(Activity activity, Student student, Attempt last) {
    return papers.hasRandomProblems(activity)
        && (activity.settings().feedback() == FeedbackLevel.FULL
            || student.revealed() >= last.variant());
  }

  /**
   * How much of a submitted attempt's feedback to show now. Answers are held back while the student
   * could still hand them in, and showing them is remembered whatever the settings become.
   */
  public FeedbackLevel show(Activity activity, Student student, Attempt attempt) {
    if (activity.settings().feedback() != FeedbackLevel.FULL) {
      return activity.settings().feedback();
    }
    boolean hasFixed = papers.hasFixedProblems(activity);
    return database.write(
        db -> {
          Activities.lock(db, student.id());
          List<Attempt> all = of(db, student.id());
          Attempt last = all.get(all.size() - 1);
          boolean couldUseThem =
              last.isSubmitted()
                  ? hasFixed && activity.settings().allowsAttemptAfter(last.number())
                  : hasFixed || last.variant() == attempt.variant();
          if (couldUseThem) {
            return FeedbackLevel.HINTS;
          }
          db.execute(
              "update student set revealed = ? where id = ? and revealed < ?",
              attempt.variant(),
              student.id(),
              attempt.variant());
          return FeedbackLevel.FULL;
        });
  }
}
