package org.kdtrace.grader.server.scores;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.kdtrace.grader.lti.Delivery;
import org.kdtrace.grader.lti.ScorePost;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Tokens;

/**
 * One row for each student, holding the score that the gradebook should have. A newer score takes
 * the place of one still waiting, and only one sender has a row at a time, so a student's scores
 * arrive in order.
 */
public record ScoreQueue(Database database, Clock clock) {
  /** Moodle compares timestamps in whole seconds, and refuses an equal one. */
  private static final long SPACING = 1000;

  /** Longer than a post can take, with its two requests for a token. */
  public static final Duration LEASE = Duration.ofSeconds(90);

  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
  private static final Duration LONGEST_ASKED_PAUSE = Duration.ofHours(1);

  /** A score that one sender holds until it reports back or its lease runs out. */
  record Claim(String student, String platform, ScorePost post, int tries, String lease) {}

  /** Queues a score within the caller's transaction, which has locked the student. */
  public void put(Handle db, String student, BigDecimal given, BigDecimal maximum) {
    Optional<Outgoing> last = of(db, student);
    // Posting an unchanged score again would undo an edit that the teacher made in the gradebook.
    if (last.isEmpty()
        || last.get().given().compareTo(given) != 0
        || last.get().maximum().compareTo(maximum) != 0) {
      stamp(db, student, given, maximum, last);
    }
  }

  /** Sends a student's score under a new timestamp, whatever the gradebook holds. */
  public void overwrite(Handle db, String student) {
    Optional<Outgoing> last = of(db, student);
    last.ifPresent(score -> stamp(db, student, score.given(), score.maximum(), last));
  }

  private void stamp(
      Handle db, String student, BigDecimal given, BigDecimal maximum, Optional<Outgoing> last) {
    long stamp =
        Math.max(
            clock.millis(),
            last.map(score -> score.timestamp().toEpochMilli() + SPACING).orElse(0L));
    db.execute(
        """
        insert into score (student, given, maximum, stamp, state, tries, trouble, due_at, lease, leased_until)
        values (?, ?, ?, ?, 'WAITING', 0, '', ?, '', 0)
        on conflict (student) do update set given = excluded.given, maximum = excluded.maximum,
          stamp = excluded.stamp, state = 'WAITING', tries = 0, trouble = '', due_at = excluded.due_at""",
        student,
        given.toPlainString(),
        maximum.toPlainString(),
        stamp,
        stamp);
  }

  /** Tries an activity's unsent scores again now, under the timestamps that they have. */
  public int retry(String activity) {
    return database.update(
        """
        update score set state = 'WAITING', tries = 0, trouble = '', due_at = stamp
        where state in ('WAITING', 'FAILED') and student in (select id from student where activity = ?)""",
        activity);
  }

  public Optional<Outgoing> of(String student) {
    return database.read(db -> of(db, student));
  }

  private static Optional<Outgoing> of(Handle db, String student) {
    return db.select("select * from score where student = ?", student)
        .map(ScoreQueue::read)
        .findOne();
  }

  /** By student. */
  public Map<String, Outgoing> ofActivity(String activity) {
    return database.read(
        db ->
            db.select(
                    "select score.* from score join student on student.id = score.student where activity = ?",
                    activity)
                .map((row, context) -> Map.entry(row.getString("student"), read(row, context)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  /**
   * Takes the score that has been due longest. One whose link has no column yet stays queued.
   *
   * @param busy platforms whose scores are passed over
   */
  Optional<Claim> claim(List<String> busy) {
    while (true) {
      long now = clock.millis();
      Optional<Claim> due = database.read(db -> due(db, now, busy));
      if (due.isEmpty() || lease(due.get(), now)) {
        return due;
      }
    }
  }

  private static Optional<Claim> due(Handle db, long now, List<String> busy) {
    return db.createQuery(
            """
            select score.*, subject, line_item, platform from score
              join student on student.id = score.student join activity on activity.id = student.activity
            where state = 'WAITING' and due_at <= :now and leased_until <= :now
              and line_item is not null and platform not in (<busy>)
            order by due_at limit 1""")
        .bind("now", now)
        // SQL has no empty list.
        .bindList("busy", busy.isEmpty() ? List.of("") : busy)
        .map(
            (row, context) -> {
              Outgoing score = read(row, context);
              ScorePost post =
                  new ScorePost(
                      row.getString("line_item"),
                      row.getString("subject"),
                      score.given(),
                      score.maximum(),
                      score.timestamp());
              return new Claim(
                  row.getString("student"),
                  row.getString("platform"),
                  post,
                  row.getInt("tries"),
                  Tokens.id());
            })
        .findOne();
  }

  private boolean lease(Claim claim, long now) {
    return database.update(
            """
            update score set lease = ?, leased_until = ?
            where student = ? and stamp = ? and state = 'WAITING' and leased_until <= ?""",
            claim.lease(),
            now + LEASE.toMillis(),
            claim.student(),
            claim.post().timestamp().toEpochMilli(),
            now)
        == 1;
  }

  /** Records what came of a claim. A newer score that was queued meanwhile stays waiting. */
  void settle(Claim claim, Delivery delivery) {
    Outgoing.State state =
        delivery instanceof Delivery.Outdated ? Outgoing.State.OUTDATED : Outgoing.State.SENT;
    String trouble = "";
    Duration pause = Duration.ZERO;
    if (delivery instanceof Delivery.Postponed postponed) {
      state = Outgoing.State.WAITING;
      trouble = postponed.reason();
      pause = pause(claim.tries(), postponed.pause());
    } else if (delivery instanceof Delivery.Refused refused) {
      state = Outgoing.State.FAILED;
      trouble = refused.reason();
    }
    long now = clock.millis();
    Object[] outcome = {
      state.name(),
      Database.storable(trouble),
      now + pause.toMillis(),
      claim.student(),
      claim.lease(),
      claim.post().timestamp().toEpochMilli()
    };
    database.write(
        db -> {
          db.execute(
              """
              update score set state = ?, trouble = ?, due_at = ?, tries = tries + 1
              where student = ? and lease = ? and stamp = ?""",
              outcome);
          return db.execute(
              "update score set lease = '', leased_until = ? where student = ? and lease = ?",
              now + SPACING,
              claim.student(),
              claim.lease());
        });
  }

  /** Doubles from a second. The queue never gives up on a platform that is merely down. */
  static Duration pause(int tries, Duration asked) {
    long own = Math.min(1L << Math.min(tries, 20), LONGEST_PAUSE.toSeconds());
    return Duration.ofSeconds(
        Math.max(own, Math.min(asked.toSeconds(), LONGEST_ASKED_PAUSE.toSeconds())));
  }

  private static Outgoing read(ResultSet row, StatementContext unused) throws SQLException {
    return new Outgoing(
        new BigDecimal(row.getString("given")),
        new BigDecimal(row.getString("maximum")),
        Instant.ofEpochMilli(row.getLong("stamp")),
        Outgoing.State.valueOf(row.getString("state")),
        row.getString("trouble"));
  }
}
