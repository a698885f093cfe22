package org.kdtrace.grader.server.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.Delivery;
import org.kdtrace.grader.lti.Launch;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Role;
import org.kdtrace.grader.lti.ScorePost;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;

/** The queue by itself, with no sender running and a clock that stands still. */
class ScoreQueueTest {
  private static final Delivery DOWN = new Delivery.Postponed("down", Duration.ZERO);

  private final TestClock clock = TestClock.stoppedAt("2030-01-01T00:00:00Z");
  private ScoreQueue queue;
  private String student;

  private void open(Engine engine) throws IOException {
    Database database = engine.create().open();
    queue = new ScoreQueue(database, clock);
    URI site = URI.create("https://lms.invalid/");
    Platform platform =
        new Platform("p", "issuer", "client", List.of("d"), site, site, site, null, List.of());
    new Platforms(database).add(platform);
    Activities activities = new Activities(database);
    Launch.Resource link =
        new Launch.Resource(
            "link",
            activities.addExercise(
                "p", "title", "", new Settings(1, FeedbackLevel.FULL, Settings.Counting.BEST)),
            site.toString());
    Launch launch = new Launch("d", "course", new Launch.User("ada", "", ""), Role.STUDENT, link);
    student =
        activities.enrol(activities.launched(platform, launch, link).orElseThrow(), launch.user());
  }

  @AfterEach
  void close() {
    if (queue != null) {
      queue.database().close();
    }
  }

  private void put(int given) {
    queue
        .database()
        .write(
            db -> {
              queue.put(db, student, BigDecimal.valueOf(given), BigDecimal.TEN);
              return given;
            });
  }

  private ScoreQueue.Claim claimAfter(Duration time) {
    clock.advance(time.minusMillis(1));
    assertThat(queue.claim(List.of())).isEmpty();
    clock.advance(Duration.ofMillis(1));
    return queue.claim(List.of()).orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aNewerScoreWaitsForTheOneUnderWayAndForASecond(Engine engine) throws IOException {
    open(engine);
    put(1);
    assertThat(queue.claim(List.of("other", "p"))).isEmpty();
    ScoreQueue.Claim first = queue.claim(List.of()).orElseThrow();
    put(2);
    put(3);
    clock.advance(Duration.ofSeconds(10));
    assertThat(queue.claim(List.of())).isEmpty();
    queue.settle(first, new Delivery.Accepted());
    ScoreQueue.Claim second = claimAfter(Duration.ofSeconds(1));
    assertThat(second.post().given()).isEqualTo("3");
    assertThat(second.post().timestamp()).isEqualTo(first.post().timestamp().plusSeconds(2));
    queue.settle(second, new Delivery.Accepted());
    put(3);
    clock.advance(Duration.ofDays(1));
    assertThat(queue.claim(List.of())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void retriesBackOffKeepTheirTimestampAndOutliveTheirSender(Engine engine) throws IOException {
    open(engine);
    put(1);
    ScoreQueue.Claim claim = queue.claim(List.of()).orElseThrow();
    ScorePost post = claim.post();
    for (int seconds : new int[] {1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300}) {
      queue.settle(claim, DOWN);
      claim = claimAfter(Duration.ofSeconds(seconds));
      assertThat(claim.post()).isEqualTo(post);
    }
    ScoreQueue.Claim successor = claimAfter(ScoreQueue.LEASE);
    queue.settle(claim, new Delivery.Refused("too late to count"));
    assertThat(queue.of(student).orElseThrow().state()).isEqualTo(Outgoing.State.WAITING);
    queue.settle(successor, new Delivery.Accepted());
    assertThat(queue.of(student).orElseThrow().state()).isEqualTo(Outgoing.State.SENT);
  }

  @Test
  void aPlatformMayAskForALongerPause() {
    assertThat(ScoreQueue.pause(0, Duration.ofMinutes(10))).hasMinutes(10);
    assertThat(ScoreQueue.pause(1000, Duration.ofDays(9))).hasHours(1);
  }
}
