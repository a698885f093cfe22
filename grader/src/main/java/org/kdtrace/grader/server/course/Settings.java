package org.kdtrace.grader.server.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kdtrace.grader.paper.FeedbackLevel;

/**
 * What an instructor decides for a link.
 *
 * @param attempts how many each student has, or 0 for no limit
 */
public record Settings(int attempts, FeedbackLevel feedback, Counting counting) {
  public static final int MOST_ATTEMPTS = 100;

  /** Which attempt goes to the gradebook. The names are stored. */
  public enum Counting {
    BEST,
    LATEST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean allowsAttemptAfter(int number) {
    return number < (attempts == 0 ? MOST_ATTEMPTS : attempts);
  }

  /** The attempt that counts, of one student's attempts in order. */
  public Optional<Attempt> counted(List<Attempt> all) {
    return all.stream()
        .filter(Attempt::isSubmitted)
        .reduce(
            (earlier, later) ->
                counting == Counting.BEST
                        && earlier.requireGrade().isBetterThan(later.requireGrade())
                    ? earlier
                    : later);
  }

  static Settings read(ResultSet row) throws SQLException {
    return new Settings(
        row.getInt("attempts"),
        FeedbackLevel.valueOf(row.getString("feedback")),
        Counting.valueOf(row.getString("counting")));
  }
}
