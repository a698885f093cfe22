package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.grader.server.store.Tokens;
import org.kdtrace.problem.Problem;

/** In the set, nn is worth 6 and min 4, so the scores here follow from which are answered. */
class AttemptTest {
  private static final String FIXED =
      """
      problems:
        - {id: nn, points: 6, random: {operations: [nearest], size: 7, exposes: []}}
        - id: fixed
          points: 4
          problem:
            structure: point
            points: [{label: A, at: [30, 40]}, {label: B, at: [5, 25]}, {label: C, at: [70, 70]}]
            operations: [{op: nearest, query: [60, 60]}]
      """;

  private static final String HELD_BACK = "held back";

  @ParameterizedTest
  @EnumSource
  void theBestOfThreeAttemptsReachesTheGradebook(Engine engine) {
    School school = Site.shared(engine).school(MockPlatform.Kind.CANVAS);
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    Paper first = school.paper(ada.visit());
    assertThat(school.paper(school.student("bo", link).visit()).problems())
        .doesNotContainAnyElementsOf(first.problems());
    assertThat(school.paper(school.student("ada", link).visit())).isEqualTo(first);
    ada.feedback(1).assertRefused(409, "not been submitted");

    ada.submit(1, school.answers(ada, "min")).ok();
    school.awaitScore(ada.visit(), 4, 10);
    assertThat(ada.post("/student").ok().text())
        .contains("Attempt 1 of 3", "4 of 10", "with new problems");
    ada.start(2).ok();
    ada.start(2).ok();
    ada.start(3).ok();
    assertThat(school.attempts(ada.visit())).hasSize(2);
    assertThat(school.paper(ada.visit()).problems()).doesNotContainAnyElementsOf(first.problems());

    ada.submit(2, school.answers(ada, "nn", "min")).ok();
    ada.start(3).ok();
    ada.submit(3, school.answers(ada)).ok();
    ada.start(4).assertRefused(409, "all your attempts");
    school.awaitScore(ada.visit(), 10, 10);
    assertThat(ada.feedback(3).ok().text()).contains("Your best score, 10 of 10");
    assertThat(school.lms().gradebook().history(link.id(), "ada")).hasSize(2);
    assertThat(school.lms().gradebook().attemptsUsed()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void withHintsTheProblemsStayUntilAnswersAreShown(Engine engine) {
    School school = Site.shared(engine).school();
    Visit.Link link = school.link(School.SET, "", "hints", "latest");
    User teacher = school.signIn(Visit.instructor(link));
    User ada = school.student("ada", link);
    List<Problem> problems = school.paper(ada.visit()).problems();
    ada.save("tab", 1, "my work").ok();
    ada.submit(1, school.answers(ada, "nn")).ok();
    ada.start(2).ok();
    assertThat(school.paper(ada.visit()).problems()).isEqualTo(problems);
    assertThat(ada.drafts(2)).containsExactly("my work");

    teacher.post("/instructor/settings", "feedback", "full", "counting", "latest").ok();
    assertThat(ada.feedback(1).ok().text()).contains(HELD_BACK);
    ada.submit(2, school.answers(ada, "min")).ok();
    assertThat(ada.feedback(1).ok().text()).doesNotContain(HELD_BACK);
    school.awaitScore(ada.visit(), 4, 10);

    teacher.post("/instructor/settings", "feedback", "hints", "counting", "best").ok();
    school.awaitScore(ada.visit(), 6, 10);
    ada.start(3).ok();
    assertThat(school.paper(ada.visit()).problems()).doesNotContainAnyElementsOf(problems);
    assertThat(ada.drafts(3)).isEmpty();
  }

  @Test
  void aFixedProblemsAnswerWaitsForTheLastAttempt() {
    School school = Site.shared(Engine.SQLITE).school();
    User ada = school.student("ada", school.link(FIXED, "2", "full", "best"));
    ada.submit(1, school.answers(ada)).ok();
    Web.Page hints = ada.feedback(1).ok();
    assertThat(hints.text()).contains(HELD_BACK);
    ada.start(2).ok();
    ada.submit(2, school.answers(ada)).ok();
    Web.Page full = ada.feedback(1).ok();
    assertThat(full.text()).doesNotContain(HELD_BACK);
    assertThat(full.html().select("main").html().length())
        .isGreaterThan(hints.html().select("main").html().length());
  }

  @ParameterizedTest
  @EnumSource
  void anAttemptTakesOneAnswerAndKeepsItAsSent(Engine engine) {
    School school = Site.shared(engine).school();
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    ada.submit(1, "{\"answers\": [\0").assertRefused(422, "no attempt was used");
    String answer = "// Zoë's </pre>\r\n" + school.answers(ada, "min");
    ada.post("/student/submit", "attempt", 1, "answer", answer, "score", 10).ok();
    ada.submit(1, answer).ok();
    String better = school.answers(ada, "nn", "min");
    ada.submit(1, better).assertRefused(409, "already submitted");
    assertThat(ada.drafts(1)).contains(better);
    school.awaitScore(ada.visit(), 4, 10);
    Web.Page seen =
        school
            .signIn(Visit.instructor(link))
            .post("/instructor/attempt", "attempt", school.studentId(ada.visit()) + "/1")
            .ok();
    assertThat(seen.html().getElementById("raw-answer").wholeText()).isEqualTo(answer);
  }

  @ParameterizedTest
  @EnumSource
  void anAttemptIsNotStoredWithoutItsScore(Engine engine) {
    School school = Site.shared(engine).school();
    User ada = school.student("ada", school.link());
    String answer = school.answers(ada, "nn");
    // A row that cannot be read makes the last step of the transaction fail.
    school
        .database()
        .update(
            "insert into score values (?, '0', '0', 0, 'BROKEN', 0, '', 0, '', 0)",
            school.studentId(ada.visit()));
    ada.submit(1, answer).assertRefused(500, "reference");
    assertThat(school.attempts(ada.visit())).noneMatch(Attempt::isSubmitted);
    school.database().update("delete from score where state = 'BROKEN'");
    ada.submit(1, answer).ok();
    school.awaitScore(ada.visit(), 6, 10);
  }

  @ParameterizedTest
  @EnumSource
  void twoTabsDoNotOverwriteEachOther(Engine engine) {
    Site site = Site.shared(engine);
    School school = site.school();
    User ada = school.student("ada", school.link());
    ada.save("left", 2, "left 2").ok();
    ada.save("left", 1, "left 1, delayed").ok();
    site.clock().advance(Duration.ofSeconds(1));
    assertThat(ada.save("right", 1, "right 1").ok().body()).contains("left 2");
    assertThat(ada.drafts(1)).containsExactly("right 1", "left 2");

    // A reload goes on from a version, and replaces it only if its own tab has not moved on.
    ada.post(
            "/student/draft",
            "attempt",
            1,
            "tab",
            "reloaded",
            "edition",
            1,
            "answer",
            "right 1 and more",
            "baseTab",
            "right",
            "baseEdition",
            1)
        .ok();
    ada.post(
            "/student/draft",
            "attempt",
            1,
            "tab",
            "third",
            "edition",
            1,
            "answer",
            "left 1 and more",
            "baseTab",
            "left",
            "baseEdition",
            1)
        .ok();
    assertThat(ada.drafts(1))
        .containsExactlyInAnyOrder("right 1 and more", "left 2", "left 1 and more");
  }

  @ParameterizedTest
  @EnumSource
  void anEndedLoginStillSavesButNeitherReadsNorSubmits(Engine engine) {
    Site site = Site.shared(engine);
    School school = site.school();
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    ada.save("earlier", 1, "earlier work").ok();
    site.clock().advance(Sessions.LIFE.plusMinutes(1));
    Sessions sessions = new Sessions(site.database(), Site.USUAL.callers(), site.clock());
    sessions.forgetExpired();
    assertThat(ada.save("tab", 1, "late work").ok().body()).doesNotContain("earlier work");
    String answer = school.answers(ada, "nn");
    ada.submit(1, answer).assertRefused(401, "Your work is saved");
    ada.post("/student").assertRefused(401, "login has ended");
    ada.post("/student/load", "attempt", 1).assertRefused(401, "login has ended");
    assertThat(school.attempts(ada.visit())).noneMatch(Attempt::isSubmitted);
    assertThat(school.student("ada", link).drafts(1)).contains("earlier work", "late work", answer);
    site.clock().advance(Sessions.GRACE);
    ada.save("tab", 2, "much later").assertRefused(401, "login has ended");
    sessions.forgetExpired();
    assertThat(
            site.database()
                .update("delete from session where digest = ?", Tokens.digest(ada.session())))
        .isZero();
  }
}
