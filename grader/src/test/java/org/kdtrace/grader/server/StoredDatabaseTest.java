package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.Grade;
import org.kdtrace.grader.server.course.Papers;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;

/**
 * Every later release has to open release-1.0.db whole. Never write that file again: add another.
 *
 * <p>It holds two simulated students on the homework of that release, worth 100. Ada handed in
 * nothing and then everything. Bo answered only the nearest-neighbour problem, worth 15, and has a
 * draft of a second attempt that adds the insertions, worth 10. The link had no column yet, so both
 * scores are still queued. The key in it has never been used outside tests.
 */
class StoredDatabaseTest {
  @Test
  void itOpensWholeAndItsAttemptsAreMarkedTheSame(@TempDir Path folder) throws IOException {
    try (InputStream stored = StoredDatabaseTest.class.getResourceAsStream("release-1.0.db")) {
      Files.copy(stored, folder.resolve(Database.FILE));
    }
    try (Site site =
            Site.start(
                new Engine.Storage("--data", folder.toString()), Site.USUAL, TestClock.running());
        MockPlatform lms =
            new MockPlatform(MockPlatform.Kind.CANVAS, site.server().tool(), site.clock())) {
      Database database = site.database();
      String key =
          database.read(db -> db.select("select jwk from tool_key").mapTo(String.class).one());
      assertThat(site.server().tool().key().privateJwk()).isEqualTo(key);
      Platforms platforms = new Platforms(database);
      Platform platform = platforms.issuedBy(lms.issuer()).get(0);
      assertThat(platform.deployments()).containsExactly(MockPlatform.DEPLOYMENT);
      // The mock takes the stored platform's place.
      platforms.replace(lms.registration(platform.id()));
      database.update("update platform set client_id = ?", lms.clientId());
      database.update("update score set due_at = 0");
      School school = new School(lms, platform.id(), site.url(""), database);
      String exercise =
          database.read(db -> db.select("select id from exercise").mapTo(String.class).one());
      Visit.Link link = new Visit.Link("link-1", "course-1", exercise, true);

      User teacher = school.signIn(Visit.instructor(link));
      school.awaitScore(Visit.student("ada", link), 100, 100);
      school.awaitScore(Visit.student("bo", link), 15, 100);
      assertThat(teacher.post("/instructor").ok().html().select("tbody button").eachText())
          .containsExactly("#1: 0", "#2: 100", "#1: 15", "#2: open");

      Activity activity =
          new Activities(database)
              .get(
                  database.read(
                      db -> db.select("select id from activity").mapTo(String.class).one()));
      assertThat(activity.settings())
          .isEqualTo(new Settings(3, FeedbackLevel.FULL, Settings.Counting.BEST));
      Attempts attempts = new Attempts(database, new Papers(), site.clock());
      assertThat(
              attempts.ofActivity(activity).values().stream()
                  .flatMap(List::stream)
                  .filter(Attempt::isSubmitted))
          .hasSize(3)
          .allSatisfy(
              attempt ->
                  assertThat(Grade.of(attempts.work(activity, attempt).marked()))
                      .usingRecursiveComparison()
                      .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                      .isEqualTo(attempt.grade()));
      assertThat(attempts.papers().set(activity).maximum()).isEqualByComparingTo("100");

      User bo = school.student("bo", link);
      assertThat(bo.feedback(1).ok().text()).contains("15 of 100");
      bo.submit(2, bo.drafts(2).get(0)).ok();
      school.awaitScore(bo.visit(), 25, 100);
    }
  }
}
