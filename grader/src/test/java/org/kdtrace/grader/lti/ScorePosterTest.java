package org.kdtrace.grader.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.mock.Loopback;
import org.kdtrace.grader.lti.mock.MockGradebook;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;

class ScorePosterTest {
  private static final Tool TOOL = new Tool("https://kdtrace.example", ToolKey.generate());
  private static final Outbound OUTBOUND = new Outbound();

  /** On a whole second, where Java's own format would leave the fraction out. */
  private final TestClock clock = TestClock.stoppedAt("2030-01-01T10:00:00Z");

  private final ScorePoster poster = new ScorePoster(TOOL, OUTBOUND, clock);
  private MockPlatform lms;

  @AfterEach
  void stop() {
    if (lms != null) {
      lms.close();
    }
  }

  private ScorePost score() {
    return new ScorePost(
        lms.lineItem("5"), "ada", new BigDecimal("7.5"), BigDecimal.TEN, clock.instant());
  }

  private Delivery post() {
    return poster.post(lms.registration("p"), score());
  }

  @ParameterizedTest
  @EnumSource
  void aScoreArrivesAndUsesNoAttempt(MockPlatform.Kind kind) {
    lms = new MockPlatform(kind, TOOL, clock);
    assertThat(post()).isEqualTo(new Delivery.Accepted());
    assertThat(lms.gradebook().mark("5", "ada"))
        .contains(new MockGradebook.Mark(7.5, 10, clock.instant()));
    assertThat(lms.gradebook().attemptsUsed()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void aTeachersLaterEditStands(MockPlatform.Kind kind) {
    lms = new MockPlatform(kind, TOOL, clock);
    lms.gradebook()
        .enter("5", "ada", new MockGradebook.Mark(9, 10, clock.instant().plusSeconds(5)));
    assertThat(post()).isEqualTo(new Delivery.Outdated());
  }

  @ParameterizedTest
  @EnumSource
  void aUserWhoIsNoStudentIsRefused(MockPlatform.Kind kind) {
    lms = new MockPlatform(kind, TOOL, clock);
    lms.gradebook().setEnrolled("ada", false);
    assertThat(((Delivery.Refused) post()).reason()).contains("not be a student");
  }

  @Test
  void aTokenIsKeptUntilItExpiresOrIsRefused() {
    lms = new MockPlatform(MockPlatform.Kind.CANVAS, TOOL, clock);
    post();
    post();
    assertThat(lms.tokens().issued()).hasSize(1);
    lms.tokens().revokeAll();
    assertThat(post()).isEqualTo(new Delivery.Accepted());
    assertThat(lms.tokens().issued()).hasSize(2);
    clock.advance(Duration.ofMinutes(61));
    assertThat(post()).isEqualTo(new Delivery.Accepted());
    assertThat(lms.tokens().issued()).hasSize(3);
  }

  @Test
  void anOutageIsPostponed() {
    lms = new MockPlatform(MockPlatform.Kind.MOODLE, TOOL, clock);
    post();
    lms.become(MockPlatform.Health.OVERLOADED);
    assertThat(((Delivery.Postponed) post()).pause()).hasSeconds(2);
    lms.become(MockPlatform.Health.HANGS_UP);
    assertThat(post()).isInstanceOf(Delivery.Postponed.class);
  }

  @Test
  void aTokenWithoutTheScopeIsNotUsed() {
    lms = new MockPlatform(MockPlatform.Kind.MOODLE, TOOL, clock);
    lms.tokens().narrowScope();
    assertThat(((Delivery.Postponed) post()).reason())
        .contains("does not let this tool post scores");
    assertThat(lms.gradebook().posts()).isZero();
  }

  @Test
  void theAudienceCanBeSet() {
    lms = new MockPlatform(MockPlatform.Kind.MOODLE, TOOL, clock);
    Platform usual = lms.registration("p");
    Platform other =
        new Platform(
            "q",
            usual.issuer(),
            usual.clientId(),
            usual.deployments(),
            usual.authUrl(),
            usual.jwksUrl(),
            usual.tokenUrl(),
            usual.tokenUrl() + "/",
            List.of());
    assertThat(((Delivery.Postponed) poster.post(other, score())).reason())
        .contains("400 invalid_client");
  }

  @Test
  void aGradebookElsewhereGetsNothingUntilItIsAllowed() {
    lms = new MockPlatform(MockPlatform.Kind.CANVAS, TOOL, clock);
    try (Loopback school = new Loopback(request -> Loopback.Reply.of(200, ""))) {
      ScorePost score =
          new ScorePost(
              school.url() + "/5", "ada", BigDecimal.ONE, BigDecimal.TEN, clock.instant());
      assertThat(((Delivery.Refused) poster.post(lms.registration("p"), score)).reason())
          .endsWith("platform allow p --origin " + school.url());
      assertThat(school.requests()).isZero();
      assertThat(
              poster.post(lms.registration("p").allowing(List.of(), List.of(school.url())), score))
          .isEqualTo(new Delivery.Accepted());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "201, Accepted",
    "302, Refused",
    "401, Refused",
    "403, Refused",
    "404, Refused",
    "429, Postponed",
    "502, Postponed"
  })
  void eachStatusHasItsMeaning(int status, String meaning) {
    assertThat(
            ScorePoster.meaning(new Outbound.Reply(status, "", Duration.ZERO))
                .getClass()
                .getSimpleName())
        .isEqualTo(meaning);
  }
}
