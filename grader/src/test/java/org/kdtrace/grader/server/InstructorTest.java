package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.mock.MockGradebook;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.guards.Guards;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.Eventually;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.problem.Problem;

class InstructorTest {
  private static List<String> rows(Web.Page page) {
    return page.ok().html().select("tbody tr").eachText();
  }

  @Test
  void aBundledSetBecomesALinkWithAColumn() {
    School school = Site.shared(Engine.SQLITE).school();
    User teacher = school.signIn(Visit.instructor(null));
    assertThat(teacher.post("/choose").ok().html().select("[name=set]").eachAttr("value"))
        .containsAll(BundledSets.names());
    teacher
        .post("/choose/link", "set", "quiz", "attempts", 0, "feedback", "full", "counting", "best")
        .assertRefused(400, "from 1 to 100");
    teacher
        .post("/choose/link", "set", "../quiz", "feedback", "full", "counting", "best")
        .assertRefused(400, "no bundled set");
    teacher
        .post("/choose/link", "set", "own", "feedback", "full", "counting", "best")
        .assertRefused(400, "Choose the YAML file");
    Visit.Link link =
        school.place(
            teacher.post(
                "/choose/link",
                "set",
                "quiz",
                "title",
                "Week <3>",
                "attempts",
                1,
                "feedback",
                "score",
                "counting",
                "best"));
    assertThat(school.lms().lastMessage()).containsEntry("title", "Week <3>");
    Number maximum =
        (Number) ((Map<?, ?>) school.lms().lastMessage().get("lineItem")).get("scoreMaximum");
    assertThat(maximum.doubleValue()).isEqualTo(BundledSets.get("quiz").maximum().doubleValue());
    assertThat(school.paper(school.student("ada", link).visit()).feedback())
        .isEqualTo(FeedbackLevel.SCORE);
  }

  @Test
  void everyBundledSetCanBeEditedForARegrade() {
    BundledSets.names()
        .forEach(
            name ->
                assertThat(SetReader.uploaded(BundledSets.get(name).source()).entries())
                    .hasSameSizeAs(BundledSets.get(name).entries()));
  }

  @Test
  void anUploadIsReadHoweverItWasSaved() {
    School school = Site.shared(Engine.SQLITE).school();
    String set = School.SET.replace("Trees", "Bäume").replace("\n", "\r\n");
    for (var charset :
        List.of(StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1, StandardCharsets.UTF_8)) {
      school.place(school.upload(set.getBytes(charset), "1", "full", "best"));
      assertThat(school.lms().lastMessage()).containsEntry("title", "Bäume");
    }
  }

  @Test
  void anUploadCannotNameFilesOrAskForTooMuch(@TempDir Path folder) throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("private.json"),
            "{\"structure\": \"point\", \"points\": [{\"label\": \"A\", \"at\": [1, 2]}], \"operations\": [{\"op\": \"findMin\", \"axis\": 0}]}");
    String naming = "problems: [{file: '" + problem + "'}]";
    assertThat(SetReader.read(Files.writeString(folder.resolve("set.yaml"), naming)).entries())
        .hasSize(1);
    School school = Site.shared(Engine.SQLITE).school();
    for (String set :
        List.of(
            naming,
            "templates: '" + folder + "'\n" + School.SET,
            "problems: [{random: {operations: [nearest], size: 60}}]",
            "problems: [" + "{random: nearest},".repeat(50) + "]",
            "problems: [{random: {operations: [delete], size: 1, contains: [replacement-chain]}}]",
            "problems: [",
            "")) {
      Web.Page page =
          school
              .upload(set.getBytes(StandardCharsets.UTF_8), "7", "hints", "best")
              .assertRefused(400, "mine.yaml: ");
      assertThat(page.html().getElementById("attempts").val()).isEqualTo("7");
    }
    school
        .upload(new byte[Guards.MOST_BODY_BYTES / 2], "1", "full", "best")
        .assertRefused(400, "mine.yaml: ");
  }

  @ParameterizedTest
  @EnumSource
  void theClassIsListedReportedAndExported(Engine engine) {
    School school = Site.shared(engine).school();
    Visit.Link link = school.link();
    User ada = school.signIn(Visit.student("ada", link).named("=Zoë <script>\0"));
    ada.post("/student").ok();
    ada.submit(1, school.answers(ada, "nn")).ok();
    school.student("bo", link);
    User teacher = school.signIn(Visit.instructor(link));
    Eventually.holds(
        () ->
            assertThat(rows(teacher.post("/instructor")))
                .containsExactly(
                    "=Zoë <script>\uFFFD ada@example.edu 6 of 10 #1: 6 Sent",
                    "Student bo bo@example.edu #1: open"));
    assertThat(teacher.post("/instructor/grades.csv").ok().body().replace("\uFEFF", "").lines())
        .containsExactly(
            "student,name,score,max,status,nn,min",
            "ada,'=Zoë <script>\uFFFD,6,10,graded,6,0",
            "bo,Student bo,0,10,missing,0,0");
    assertThat(teacher.post("/instructor/report").ok().text())
        .contains("Zoë <script>", "Student bo");
    assertThat(
            teacher
                .post(
                    "/instructor/attempt",
                    "attempt",
                    school.studentId(Visit.student("bo", link)) + "/1")
                .ok()
                .text())
        .contains("not submitted");
  }

  @ParameterizedTest
  @EnumSource
  void aRegradeIsPreviewedBeforeAnythingMoves(Engine engine) {
    School school = Site.shared(engine).school();
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    User bo = school.student("bo", link);
    User cy = school.student("cy", link);
    List<Problem> stillOpen = school.paper(cy.visit()).problems();
    ada.submit(1, school.answers(ada, "nn")).ok();
    ada.start(2).ok();
    ada.submit(2, school.answers(ada, "min")).ok();
    bo.submit(1, school.answers(bo, "nn", "min")).ok();
    school.awaitScore(ada.visit(), 6, 10);

    User teacher = school.signIn(Visit.instructor(link));
    String source = teacher.post("/instructor/regrade").ok().html().getElementById("source").val();
    teacher
        .post("/instructor/regrade/preview", "source", source.replace("id: nn", "id: other"))
        .assertRefused(400, "same ids");
    // Now the second attempt is the better one.
    Web.Page preview =
        teacher.post(
            "/instructor/regrade/preview",
            "source",
            source.replace("points: 6", "points: 1").replace("points: 4", "points: 9"));
    assertThat(rows(preview)).containsExactly("Student ada 6 of 10 9 of 10");
    assertThat(teacher.post("/instructor/grades.csv").body()).contains("ada,Student ada,6,10");

    Web.post(school.base() + preview.formAction(), preview.formFields()).ok();
    Web.post(school.base() + preview.formAction(), preview.formFields())
        .assertRefused(409, "Preview it again");
    school.awaitScore(ada.visit(), 9, 10);
    school.awaitScore(bo.visit(), 10, 10);
    assertThat(school.lms().gradebook().history(link.id(), "bo")).hasSize(1);
    assertThat(school.paper(cy.visit()).problems()).isEqualTo(stillOpen);
    cy.submit(1, school.answers(cy, "nn")).ok();
    school.awaitScore(cy.visit(), 1, 10);
  }

  @ParameterizedTest
  @EnumSource
  void aRefusedScoreIsShownAndCanBeSentAgain(Engine engine) {
    School school = Site.shared(engine).school(MockPlatform.Kind.CANVAS);
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    User teacher = school.signIn(Visit.instructor(link));
    school.lms().gradebook().setEnrolled("ada", false);
    ada.submit(1, school.answers(ada, "nn")).ok();
    Eventually.holds(
        () ->
            assertThat(teacher.post("/instructor").text())
                .contains("1 score has not reached", "422"));
    school.lms().gradebook().setEnrolled("ada", true);
    teacher.post("/instructor/resend").ok();
    school.awaitScore(ada.visit(), 6, 10);
  }

  @Test
  void anEditInTheLmsIsOverwrittenOnlyOnRequest() {
    Site site = Site.shared(Engine.SQLITE);
    School school = site.school();
    Visit.Link link = school.link();
    User ada = school.student("ada", link);
    User teacher = school.signIn(Visit.instructor(link));
    school.lms().become(MockPlatform.Health.OVERLOADED);
    ada.submit(1, school.answers(ada, "nn")).ok();
    Eventually.holds(
        () -> assertThat(teacher.post("/instructor").text()).contains("It is retried"));
    school
        .lms()
        .gradebook()
        .enter(link.id(), "ada", new MockGradebook.Mark(9, 10, site.clock().instant()));
    school.lms().become(MockPlatform.Health.UP);
    site.clock().advance(Duration.ofMinutes(1));
    Eventually.holds(() -> assertThat(teacher.post("/instructor").text()).contains("Overwrite it"));
    school.awaitScore(ada.visit(), 9, 10);
    teacher.post("/instructor/overwrite", "student", school.studentId(ada.visit())).ok();
    school.awaitScore(ada.visit(), 6, 10);
  }

  @ParameterizedTest
  @EnumSource
  void aScoreWaitsUntilTheLinkHasAColumn(Engine engine) {
    School school = Site.shared(engine).school();
    Visit.Link link = school.link().withColumn(false);
    User ada = school.student("ada", link);
    ada.submit(1, school.answers(ada, "nn")).ok();
    assertThat(school.signIn(Visit.instructor(link)).post("/instructor").text())
        .contains("no gradebook column");
    school.signIn(Visit.instructor(link.withColumn(true)));
    school.awaitScore(ada.visit(), 6, 10);
  }
}
