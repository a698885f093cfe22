package org.kdtrace.grader.server.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.kdtrace.grader.lti.Launch;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Tokens;

/** The exercises that instructors chose, the links made from them, and who has launched those. */
public record Activities(Database database) {
  private static final int LONGEST_NAME = 300;

  /** Stores what an instructor chose, and returns the id that the link will carry. */
  public String addExercise(String platform, String title, String source, Settings settings) {
    String id = Tokens.id();
    database.update(
        "insert into exercise (id, platform, title, source, attempts, feedback, counting) values (?, ?, ?, ?, ?, ?, ?)",
        id,
        platform,
        Database.storable(title),
        Database.storable(source),
        settings.attempts(),
        settings.feedback().name(),
        settings.counting().name());
    return id;
  }

  /**
   * The activity of a link, made at its first launch. None if the platform has no such exercise.
   */
  public Optional<Activity> launched(Platform platform, Launch launch, Launch.Resource resource) {
    String exercise = Database.storable(Objects.requireNonNullElse(resource.exercise(), ""));
    Object[] key = {platform.id(), launch.deployment(), launch.course(), resource.link(), exercise};
    return database.write(
        db -> {
          db.execute(
              """
              insert into activity (id, seed, revision, deployment, course, link, platform, exercise, title,
                source, attempts, feedback, counting)
              select ?, ?, 1, ?, ?, ?, platform, id, title, source, attempts, feedback, counting
              from exercise where id = ? and platform = ? on conflict do nothing""",
              Tokens.id(),
              Tokens.secret(),
              launch.deployment(),
              launch.course(),
              resource.link(),
              exercise,
              platform.id());
          Optional<String> id =
              db.select(
                      "select id from activity where platform = ? and deployment = ? and course = ? and link = ? and exercise = ?",
                      key)
                  .mapTo(String.class)
                  .findOne();
          if (id.isPresent() && resource.lineItem() != null) {
            String column = Database.storable(resource.lineItem());
            db.execute(
                "update activity set line_item = ? where id = ? and coalesce(line_item, '') <> ?",
                column,
                id.get(),
                column);
          }
          return id.map(found -> get(db, found));
        });
  }

  public Activity get(String id) {
    return database.read(db -> get(db, id));
  }

  static Activity get(Handle db, String id) {
    return db.select("select * from activity where id = ?", id)
        .map(
            (row, context) ->
                new Activity(
                    id,
                    row.getString("title"),
                    row.getString("source"),
                    row.getInt("revision"),
                    row.getString("seed"),
                    Settings.read(row),
                    row.getString("line_item") != null))
        .one();
  }

  /** The id of a user as a student of an activity. The name and address follow the platform's. */
  public String enrol(Activity activity, Launch.User user) {
    return database.write(
        db ->
            db.select(
                    """
                    insert into student (id, activity, subject, name, email, revealed) values (?, ?, ?, ?, ?, 0)
                    on conflict (activity, subject) do update set name = excluded.name, email = excluded.email
                    returning id""",
                    Tokens.id(),
                    activity.id(),
                    user.subject(),
                    shortened(user.name()),
                    shortened(user.email()))
                .mapTo(String.class)
                .one());
  }

  private static String shortened(String text) {
    return Database.storable(text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) : text);
  }

  /** In order of name. Sorted here, since the two databases collate differently. */
  public List<Student> students(Activity activity) {
    return database
        .read(
            db ->
                db.select("select * from student where activity = ?", activity.id())
                    .map(Activities::readStudent)
                    .list())
        .stream()
        .sorted(
            Comparator.comparing(Student::displayName, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Student::subject))
        .toList();
  }

  /** A student of this activity, and of no other. */
  public Student student(Activity activity, String id) {
    return database
        .read(
            db ->
                db.select("select * from student where id = ? and activity = ?", id, activity.id())
                    .map(Activities::readStudent)
                    .findOne())
        .orElseThrow(() -> Refusal.notFound("student"));
  }

  /** Until the transaction ends, no other can change this student's attempts or score. */
  public static Student lock(Handle db, String student) {
    return db.select("update student set revealed = revealed where id = ? returning *", student)
        .map(Activities::readStudent)
        .one();
  }

  private static Student readStudent(ResultSet row, StatementContext unused) throws SQLException {
    return new Student(
        row.getString("id"),
        row.getString("subject"),
        row.getString("name"),
        row.getString("email"),
        row.getInt("revealed"));
  }
}
