package org.kdtrace.grader.server.session;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.kdtrace.grader.lti.Launch;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.RateLimit;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Tokens;

/**
 * Sessions travel in a form field, never in a cookie or a URL. So they work in a frame that gets no
 * cookies, and another site has no credential to ride on.
 */
public final class Sessions {
  public static final String FIELD = "session";
  public static final Duration LIFE = Duration.ofHours(8);

  /** How long after its end a session may still save drafts, so that an open tab loses nothing. */
  public static final Duration GRACE = Duration.ofDays(30);

  private static final String ENDED = "session.ended";

  private final Database database;
  private final Clock clock;
  private final Callers callers;

  /** Counted for each person and not each address, since a whole lecture hall has one address. */
  private final RateLimit people;

  private final RateLimit strangers;

  private record Session(Access access, Instant expires) {}

  public Sessions(Database database, Callers callers, Clock clock) {
    this.database = database;
    this.callers = callers;
    this.clock = clock;
    this.people = new RateLimit(120, 4, clock);
    this.strangers = new RateLimit(300, 10, clock);
  }

  /** Starts a session and returns its token. */
  public String start(Access access) {
    String token = Tokens.secret();
    String digest = Tokens.digest(token);
    long expires = clock.instant().plus(LIFE).toEpochMilli();
    if (access instanceof Access.Working working) {
      database.update(
          "insert into session (digest, expires_at, kind, activity, student) values (?, ?, 'WORKING', ?, ?)",
          digest,
          expires,
          working.activity(),
          working.student());
    } else if (access instanceof Access.Teaching teaching) {
      database.update(
          "insert into session (digest, expires_at, kind, activity) values (?, ?, 'TEACHING', ?)",
          digest,
          expires,
          teaching.activity());
    } else if (access instanceof Access.Choosing choosing) {
      Launch.Selection selection = choosing.selection();
      database.update(
          """
          insert into session (digest, expires_at, kind, platform, deployment, return_url, return_data,
            accepts_line_item)
          values (?, ?, 'CHOOSING', ?, ?, ?, ?, ?)""",
          digest,
          expires,
          choosing.platform(),
          choosing.deployment(),
          selection.returnUrl().toString(),
          selection.data() == null ? null : Database.storable(selection.data()),
          selection.acceptsLineItem() ? 1 : 0);
    }
    return token;
  }

  /** The token of a request, for the forms of the page that answers it. */
  public static String token(Context request) {
    return new Fields(request).optional(FIELD).orElse("");
  }

  /** What the request may do, which has to be of this kind. */
  public <T extends Access> T require(Context request, Class<T> kind) {
    T access = requireEvenIfEnded(request, kind);
    if (hasEnded(request)) {
      throw ended();
    }
    return access;
  }

  /** Whether the session that this request was last checked for is in its time of grace. */
  public boolean hasEnded(Context request) {
    return !Boolean.FALSE.equals(request.attribute(ENDED));
  }

  /** The same, but a session that has ended passes during its time of grace. */
  public <T extends Access> T requireEvenIfEnded(Context request, Class<T> kind) {
    String digest = Tokens.digest(token(request));
    Optional<Session> found =
        database.read(
            db ->
                db.select("select * from session where digest = ?", digest)
                    .map(Sessions::read)
                    .findOne());
    if (found.isEmpty()) {
      strangers.admit(callers.of(request));
      throw ended();
    }
    Access access = found.get().access();
    people.admit(access instanceof Access.Working working ? working.student() : digest);
    if (clock.instant().isAfter(found.get().expires().plus(GRACE))) {
      throw ended();
    }
    request.attribute(ENDED, clock.instant().isAfter(found.get().expires()));
    if (!kind.isInstance(access)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "Your role in this course does not allow that.");
    }
    return kind.cast(access);
  }

  private static Refusal ended() {
    return new Refusal(
        HttpStatus.UNAUTHORIZED, "Your login has ended. Open the exercise from your course again.");
  }

  public void forgetExpired() {
    database.update(
        "delete from session where expires_at < ?", clock.instant().minus(GRACE).toEpochMilli());
  }

  private static Session read(ResultSet row, StatementContext unused) throws SQLException {
    Access access =
        switch (row.getString("kind")) {
          case "WORKING" -> new Access.Working(row.getString("activity"), row.getString("student"));
          case "TEACHING" -> new Access.Teaching(row.getString("activity"));
          default ->
              new Access.Choosing(
                  row.getString("platform"),
                  row.getString("deployment"),
                  new Launch.Selection(
                      URI.create(row.getString("return_url")),
                      row.getString("return_data"),
                      row.getInt("accepts_line_item") == 1));
        };
    return new Session(access, Instant.ofEpochMilli(row.getLong("expires_at")));
  }
}
