package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.server.guards.Guards;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;

class AccessTest {
  private static final List<String> STUDENT =
      List.of("", "/start", "/feedback", "/load", "/draft", "/submit");
  private static final List<String> INSTRUCTOR =
      List.of(
          "",
          "/settings",
          "/resend",
          "/overwrite",
          "/attempt",
          "/sample",
          "/report",
          "/grades.csv",
          "/regrade",
          "/regrade/preview",
          "/regrade/apply");

  private final Site site = Site.shared(Engine.SQLITE);

  @Test
  void everyPageNeedsASessionOfItsOwnKind() {
    School school = site.school();
    Visit.Link link = school.link();
    Map<User, List<String>> pages =
        Map.of(
            school.signIn(Visit.student("ada", link)),
                STUDENT.stream().map(path -> "/student" + path).toList(),
            school.signIn(Visit.instructor(link)),
                INSTRUCTOR.stream().map(path -> "/instructor" + path).toList(),
            school.signIn(Visit.instructor(null)), List.of("/choose", "/choose/link"));
    pages.forEach(
        (owner, paths) -> {
          for (String path : paths) {
            Web.post(site.url(path), Map.of("session", "guess")).assertRefused(401, "login");
            Web.post(
                    site.url(path + "?session=" + owner.session()),
                    Map.of(),
                    "Cookie",
                    "session=" + owner.session())
                .assertRefused(401, "login");
            Web.post(
                    site.url(path),
                    Map.of("session", owner.session()),
                    "Origin",
                    school.lms().url())
                .assertRefused(403, "another site");
            Web.get(site.url(path)).assertRefused(405, "from your course");
            pages.keySet().stream()
                .filter(other -> !other.equals(owner))
                .forEach(other -> other.post(path).assertRefused(403, "role"));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void studentsCoursesAndPlatformsAreKeptApart(Engine engine) {
    School school = Site.shared(engine).school(MockPlatform.Kind.CANVAS);
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    String adasId = school.studentId(ada.visit());
    ada.save("tab", 1, "private work").ok();
    ada.submit(1, school.answers(ada, "nn")).ok();

    User bo = school.student("bo", link);
    assertThat(bo.post("/student/load", "attempt", 1, "student", adasId).ok().body())
        .doesNotContain("private work");
    bo.post("/student/feedback", "attempt", 1, "student", adasId)
        .assertRefused(409, "not been submitted");

    // A copy of the course has the exercise, and none of the work.
    Visit.Link copy = link.copiedTo("course-2");
    User nextYear = school.signIn(Visit.instructor(copy));
    assertThat(nextYear.post("/instructor").ok().text()).contains("Trees", "No student");
    nextYear
        .post("/instructor/attempt", "attempt", adasId + "/1")
        .assertRefused(404, "no such student");
    nextYear.post("/instructor/overwrite", "student", adasId).assertRefused(404, "no such student");
    assertThat(school.student("ada", copy).drafts(1)).isEmpty();
    Visit.Link sameIdElsewhere = new Visit.Link(link.id(), "course-3", link.exercise(), true);
    assertThat(school.signIn(Visit.instructor(sameIdElsewhere)).post("/instructor").ok().text())
        .contains("No student");

    // Another school has the same issuer, and here claims the same course, link and exercise.
    Site.shared(engine)
        .school(MockPlatform.Kind.CANVAS)
        .launch(Visit.instructor(link), MockPlatform::sign)
        .assertRefused(404, "no exercise");
  }

  @Test
  void pagesCarryAPolicyAndMayBeFramed() {
    for (String path : List.of("/", "/missing")) {
      Web.Page page = Web.get(site.url(path));
      assertThat(page.header("Content-Security-Policy"))
          .contains("default-src 'none'", "base-uri 'none'", "form-action 'self'")
          .containsPattern("script-src 'sha256-[^ ;]+';")
          .doesNotContain("frame-ancestors");
      assertThat(page.header("X-Frame-Options")).isEmpty();
      assertThat(page.header("Cache-Control")).isEqualTo("no-store");
      assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }
  }

  @Test
  void aBodyIsLimitedWhetherOrNotItSaysItsSize() {
    byte[] large = ("iss=" + "x".repeat(Guards.MOST_BODY_BYTES)).getBytes(StandardCharsets.UTF_8);
    String form = "application/x-www-form-urlencoded";
    Web.post(
            site.url(Tool.LOGIN),
            form,
            HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
        .assertRefused(413, "1 MB");
    School school = site.school();
    school
        .student("ada", school.link())
        .save("tab", 1, "x".repeat(300_000))
        .assertRefused(413, "longer than");
  }

  @Test
  void aGarbledRequestIsAnErrorOfTheSender() {
    for (String type :
        List.of(
            "application/x-www-form-urlencoded",
            "multipart/form-data; boundary=x",
            "multipart/form-data",
            "text/plain; charset=nonsense")) {
      assertThat(
              Web.post(
                      site.url(Tool.LOGIN), type, HttpRequest.BodyPublishers.ofString("iss=%zz&&="))
                  .status())
          .as(type)
          .isEqualTo(400);
    }
  }

  @Test
  void oneStudentsFloodDoesNotStopTheirNeighbour() {
    School school = site.school();
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    User bo = school.student("bo", link);
    assertThat(
            IntStream.range(0, 1000)
                .mapToObj(i -> ada.post("/student/load", "attempt", 1))
                .filter(page -> page.status() == 429)
                .findFirst())
        .hasValueSatisfying(page -> assertThat(page.header("Retry-After")).isNotEmpty());
    bo.submit(1, school.answers(bo, "nn")).ok();
  }
}
