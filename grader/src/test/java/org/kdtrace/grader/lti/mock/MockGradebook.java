package org.kdtrace.grader.lti.mock;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.text.ParseException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes scores as Canvas or Moodle is documented to. */
public final class MockGradebook {
  private static final String CANVAS_EXTENSION = "https://canvas.instructure.com/lti/submission";

  private final MockPlatform.Kind kind;
  private final Map<String, List<Mark>> columns = new HashMap<>();
  private final Set<String> strangers = new HashSet<>();
  private int attemptsUsed;
  private int posts;

  public record Mark(double given, double maximum, Instant timestamp) {}

  MockGradebook(MockPlatform.Kind kind) {
    this.kind = kind;
  }

  synchronized Loopback.Reply post(String column, Loopback.Request request) throws ParseException {
    posts++;
    boolean isCanvas = kind == MockPlatform.Kind.CANVAS;
    assertThat(request.header("Content-Type")).isEqualTo("application/vnd.ims.lis.v1.score+json");
    assertThat(request.uri().getRawQuery()).isEqualTo(isCanvas ? null : "type_id=3");
    Map<String, Object> score = JSONObjectUtils.parse(request.body());
    assertThat(score)
        .containsEntry("gradingProgress", "FullyGraded")
        .containsKey("activityProgress");
    assertThat((String) score.get("timestamp"))
        .matches(".*T\\d\\d:\\d\\d:\\d\\d\\.\\d+(Z|[+-]\\d\\d:\\d\\d)");
    String user = (String) score.get("userId");
    if (strangers.contains(user) || !score.containsKey("scoreMaximum")) {
      return Loopback.Reply.of(isCanvas ? 422 : 400, "");
    }
    Instant timestamp = OffsetDateTime.parse((String) score.get("timestamp")).toInstant();
    Instant last = mark(column, user).map(Mark::timestamp).orElse(Instant.EPOCH);
    if (isCanvas && timestamp.isBefore(last)) {
      return Loopback.Reply.of(
          400, "Provided timestamp of " + timestamp + " before last updated timestamp of " + last);
    }
    if (!isCanvas
        && !timestamp
            .truncatedTo(ChronoUnit.SECONDS)
            .isAfter(last.truncatedTo(ChronoUnit.SECONDS))) {
      return Loopback.Reply.of(409, "");
    }
    if (isCanvas && !Map.of("new_submission", false).equals(score.get(CANVAS_EXTENSION))) {
      attemptsUsed++;
    }
    enter(
        column,
        user,
        new Mark(
            JSONObjectUtils.getDouble(score, "scoreGiven"),
            JSONObjectUtils.getDouble(score, "scoreMaximum"),
            timestamp));
    return isCanvas ? Loopback.Reply.of(200, "{}") : Loopback.Reply.of(204, "");
  }

  /** As a teacher does by hand. */
  public synchronized void enter(String column, String user, Mark mark) {
    columns.computeIfAbsent(column + "/" + user, unused -> new ArrayList<>()).add(mark);
  }

  /** Every mark that a cell has had, in order. */
  public synchronized List<Mark> history(String column, String user) {
    return List.copyOf(columns.getOrDefault(column + "/" + user, List.of()));
  }

  public Optional<Mark> mark(String column, String user) {
    return history(column, user).stream().reduce((earlier, later) -> later);
  }

  public synchronized void setEnrolled(String user, boolean isEnrolled) {
    if (isEnrolled) {
      strangers.remove(user);
    } else {
      strangers.add(user);
    }
  }

  public synchronized int attemptsUsed() {
    return attemptsUsed;
  }

  public synchronized int posts() {
    return posts;
  }
}
