package org.kdtrace.grader.server.course;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/**
 * One go at an activity, without its bulky problems and answer.
 *
 * @param variant attempts of one student with the same variant have the same problems
 * @param revision that of the activity's set when the attempt was made or last marked
 * @param grade null until it is submitted
 * @param time when it was submitted, or else opened
 */
public record Attempt(
    String id,
    String student,
    int number,
    int variant,
    int revision,
    @Nullable Grade grade,
    Instant time) {
  static final String COLUMNS =
      "attempt.id, student, number, variant, revision, points, maximum, flagged, coalesce(submitted_at, opened_at) as moment";

  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  public boolean isSubmitted() {
    return grade != null;
  }

  public Grade requireGrade() {
    return Objects.requireNonNull(grade, "the attempt is still open");
  }

  Attempt withGrade(Grade other) {
    return new Attempt(id, student, number, variant, revision, other, time);
  }

  public static String inWords(Instant time) {
    return MINUTES.format(time);
  }

  static Attempt read(ResultSet row, StatementContext unused) throws SQLException {
    String points = row.getString("points");
    Grade grade =
        points == null
            ? null
            : new Grade(
                Arrays.stream(points.split(" ")).map(BigDecimal::new).toList(),
                new BigDecimal(row.getString("maximum")),
                row.getInt("flagged") == 1);
    return new Attempt(
        row.getString("id"),
        row.getString("student"),
        row.getInt("number"),
        row.getInt("variant"),
        row.getInt("revision"),
        grade,
        Instant.ofEpochMilli(row.getLong("moment")));
  }
}
