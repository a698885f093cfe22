package org.kdtrace.grader.autograder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.lms.Course;

class PrairieLearnTest {
  /** The largest seed, which no int holds. Of three variants, it gets the first. */
  private static final String SERVER =
      """
      import json, server
      data = {"params": {}, "variant_seed": 4294967295, "options": {"question_path": "."}}
      server.generate(data)
      data["worksheet"] = server.file(data).decode()
      print(json.dumps(data))
      """;

  @TempDir static Path scratch;
  private static Course course;
  private static Path question;
  private static ObjectNode data;

  @BeforeAll
  static void pack() throws Exception {
    course =
        Course.generate(
            scratch, "--roster", Scripts.write(scratch.resolve("roster.csv"), Scripts.ROSTER));
    question = scratch.resolve("question");
    Cli.ok("package", course.folder(), "--for", "prairielearn", "--out", question);
    data =
        (ObjectNode)
            new ObjectMapper()
                .readTree(Scripts.run(question, Map.of(), "python3", "-B", "-c", SERVER));
  }

  private static Path layout(JsonNode context, Object answer) throws IOException {
    Path root = Files.createTempDirectory(scratch, "grade");
    Scripts.write(root.resolve("data/data.json"), context);
    Scripts.write(root.resolve("student/answers.txt"), "");
    if (answer != null) {
      Scripts.write(root.resolve("student/answers.json"), answer);
    }
    return root;
  }

  private static JsonNode runScript(Object answer) throws Exception {
    Path root = layout(data, answer);
    Scripts.copy(question.resolve("tests"), root.resolve("tests"));
    String entrypoint =
        Scripts.json(Files.readAllBytes(question.resolve("info.json")))
            .at("/externalGradingOptions/entrypoint")
            .asText();
    Scripts.run(root, Map.of(), entrypoint.replace("/grade", root.toString()));
    return Scripts.json(Files.readAllBytes(root.resolve("results/results.json")));
  }

  private static JsonNode grade(JsonNode context, Object answer) throws IOException {
    Path root = layout(context, answer);
    return Scripts.json(
        Autograder.grade(
            Target.PRAIRIELEARN,
            question.resolve("tests").resolve(Bundle.NAME),
            root.resolve("student"),
            root.resolve("data/data.json"),
            Map.of()));
  }

  @Test
  void theQuestionShowsTheProblemsAndNoAnswersOrNames() throws IOException {
    assertThat(Files.readString(question.resolve("question.html")))
        .contains("{{{params.problems}}}", "<pl-external-grader-results>");
    assertThat(data.at("/params/problems").asText())
        .contains("Problem nn-1", "(60, 60)", "data:image/svg+xml");
    assertThat(data.get("params").toString()).doesNotContain("steps", "Ann Lee", "example.edu");
    assertThat(data.get("worksheet").asText())
        .startsWith("<!doctype html>")
        .doesNotContain("Ann Lee");
  }

  @Test
  void aRightAndAWrongAnswer() throws Exception {
    assertThat(runScript(course.key("11")).get("score").doubleValue()).isEqualTo(1);
    JsonNode wrong = runScript(Course.WRONG);
    assertThat(wrong.get("gradable").asBoolean()).isTrue();
    assertThat(wrong.get("score").doubleValue()).isLessThan(0.4);
    assertThat(wrong.at("/tests/1/message").asText()).contains("Mistake 1");
    assertThat(wrong.at("/tests/1/images/0/url").asText()).startsWith("data:image/svg+xml;base64,");
  }

  @Test
  void whatCannotBeReadCostsNoAttempt() throws Exception {
    for (JsonNode results : List.of(runScript(null), runScript(Scripts.CORRUPT))) {
      assertThat(results.get("gradable").asBoolean()).isFalse();
      assertThat(results.at("/format_errors/0").asText())
          .containsAnyOf("No answers", "answers.json");
    }
  }

  @Test
  void aFreeAttemptRevealsNothing() throws IOException {
    assertThat(grade(data, "problem own\nproblem nn-1\n").get("gradable").asBoolean()).isFalse();
    JsonNode results = grade(data, Course.WRONG + "problem own\nvisit A\nwobble B\n");
    assertThat(results.get("gradable").asBoolean()).isFalse();
    assertThat(results.toString()).doesNotContain("Mistake", "nn-1");
  }

  @Test
  void theVariantIsMarkedOnWhatItShowed() throws IOException {
    assertThat(grade(data, Course.PARTIAL).get("score").doubleValue()).isEqualTo(0.4);
    assertThat(grade(data, course.key("12")).get("score").doubleValue()).isLessThan(1);
    ObjectNode older = data.deepCopy();
    older.withObject("/params").put("stamp", "of an earlier pool").put("variant", 1);
    assertThat(grade(older, course.key("11")).get("score").doubleValue()).isEqualTo(1);
  }

  @Test
  void aFileFromAnotherVariantCostsNoAttempt() throws IOException {
    assertThat(grade(data, "student variant-1\n" + Course.PARTIAL).get("score").doubleValue())
        .isEqualTo(0.4);
    JsonNode stale = grade(data, "student variant-2\n" + Course.PARTIAL);
    assertThat(stale.get("gradable").booleanValue()).isFalse();
    assertThat(stale.get("format_errors").toString()).contains("another variant");
  }

  @Test
  void anotherQuestionIsNeverOverwritten() throws IOException {
    Path info = Scripts.write(scratch.resolve("other/info.json"), "{}");
    assertThat(
            Cli.run("package", course.folder(), "--for", "prairielearn", "--out", info.getParent())
                .status())
        .isEqualTo(2);
    assertThat(info.getParent().toFile().list()).containsExactly("info.json");
  }
}
