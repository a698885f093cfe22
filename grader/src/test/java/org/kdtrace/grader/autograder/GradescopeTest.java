package org.kdtrace.grader.autograder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.lms.Course;
import org.kdtrace.grader.lms.LmsFiles;
import org.kdtrace.grader.worksheet.Variants;

class GradescopeTest {
  private static final String ANN = "{\"email\": \"Ann@example.edu\", \"id\": 12, \"sid\": null}";

  @TempDir static Path scratch;
  private static Course course;
  private static Map<String, byte[]> files;
  private static Path bundle;

  @BeforeAll
  static void pack() throws IOException {
    course =
        Course.generate(
            scratch, "--roster", Scripts.write(scratch.resolve("roster.csv"), Scripts.ROSTER));
    Cli run =
        Cli.ok(
            "package", course.folder(), "--for", "gradescope", "--out", scratch.resolve("a.zip"));
    assertThat(run.out()).contains("10 autograder points");
    assertThat(run.err()).contains("--feedback hints");
    files = LmsFiles.unzip(scratch.resolve("a.zip"));
    bundle = Scripts.write(scratch.resolve(Bundle.NAME), files.get(Bundle.NAME));
  }

  private static Path layout(String users, Object answer) throws IOException {
    Path root = Files.createTempDirectory(scratch, "auto grader");
    Scripts.write(
        root.resolve("submission_metadata.json"),
        "{\"id\": 1, \"assignment\": {\"total_points\": \"20.0\"}, \"users\": [" + users + "]}");
    Files.createDirectory(root.resolve("submission"));
    if (answer != null) {
      Scripts.write(root.resolve("submission/my answers (1).json"), answer);
    }
    return root;
  }

  private static JsonNode runScript(Object answer, boolean hasJar) throws Exception {
    Path root = layout(ANN, answer);
    for (String name : files.keySet()) {
      Scripts.write(
          root.resolve("source").resolve(name),
          hasJar || !name.endsWith(".jar") ? files.get(name) : "");
    }
    Path script = Scripts.write(root.resolve("run_autograder"), files.get("run_autograder"));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    if (hasJar) {
      Scripts.run(root, Map.of(), script);
    } else {
      Scripts.run(
          root,
          Map.of("KDTRACE_ROOT", root.toString()),
          Files.move(script, scratch.resolve("elsewhere")));
    }
    return Scripts.json(Files.readAllBytes(root.resolve("results/results.json")));
  }

  private static JsonNode grade(Path assignment, String users, Object answer) throws IOException {
    Path root = layout(users, answer);
    return Scripts.json(
        Autograder.grade(
            Target.GRADESCOPE,
            assignment,
            root.resolve("submission"),
            root.resolve("submission_metadata.json"),
            Map.of()));
  }

  private static double score(String users, String answer) throws IOException {
    return grade(bundle, users, answer).get("score").doubleValue();
  }

  @Test
  void thePackageIsSmallAndHasNoKeysOrNames() throws IOException {
    assertThat(files)
        .containsOnlyKeys("setup.sh", "run_autograder", "kdtrace.sh", "kdtrace.jar", Bundle.NAME);
    assertThat(files.get("kdtrace.jar").length).isLessThan(8 << 20);
    assertThat(LmsFiles.unzip(bundle).values())
        .allSatisfy(
            bytes ->
                assertThat(bytes)
                    .asString(StandardCharsets.UTF_8)
                    .doesNotContain("\"steps\"", "fixed", "Ann Lee"));
  }

  @Test
  void setupInstallsNothingWhereJavaAndFontsAre() throws Exception {
    Path source = Files.createTempDirectory(scratch, "source");
    Scripts.write(source.resolve("kdtrace.sh"), files.get("kdtrace.sh"));
    Scripts.write(source.resolve("setup.sh"), files.get("setup.sh"));
    assertThat(
            Scripts.run(
                source,
                Map.of(),
                "bash",
                "-c",
                "apt-get() { echo installing; }; fc-list() { echo font; }; export -f apt-get fc-list; bash setup.sh"))
        .contains("bin/java")
        .doesNotContain("installing");
  }

  @Test
  void aRightAnswerEarnsFullMarks() throws Exception {
    JsonNode results = runScript(course.key("11"), true);
    assertThat(results.get("score").doubleValue()).isEqualTo(10);
    assertThat(results.get("tests").findValuesAsText("status")).containsExactly("passed", "passed");
  }

  @Test
  void aWrongAnswerIsExplainedInPlainTagsAndPng() throws Exception {
    JsonNode results = runScript(Course.WRONG, true);
    assertThat(results.get("score").doubleValue()).isLessThan(4);
    Element output = Jsoup.parse(results.at("/tests/1/output").asText()).body();
    assertThat(output.text()).contains("Mistake 1", "prune B");
    assertThat(output.getAllElements())
        .extracting(Element::tagName)
        .containsOnly("body", "p", "ul", "li", "br", "img");
    assertThat(output.select("img").eachAttr("src"))
        .allMatch(url -> url.startsWith("data:image/png;base64,iVBOR"));
  }

  @Test
  void anEmptyOrCorruptSubmissionIsTold() throws Exception {
    JsonNode empty = runScript(null, true);
    assertThat(empty.get("score").doubleValue()).isZero();
    assertThat(empty.get("output").asText()).contains("No answers");
    JsonNode corrupt = runScript(Scripts.CORRUPT, true);
    assertThat(corrupt.get("score").doubleValue()).isZero();
    assertThat(corrupt.get("output").asText()).contains("Not read", "my answers (1).json");
  }

  @Test
  void aGraderThatCannotStartStillLeavesAResult() throws Exception {
    assertThat(runScript(course.key("11"), false).get("output").asText())
        .contains("could not finish");
  }

  @Test
  void thePlatformSaysWhosePaperItIs() throws IOException {
    assertThat(score("{\"email\": \"x@example.org\", \"sid\": 13}", course.key("13")))
        .isEqualTo(10);
    assertThat(score("{\"email\": \"13@example.org\"}", course.key("13"))).isEqualTo(10);
    assertThat(score(ANN + ", {\"email\": \"bo@example.edu\"}", course.key("12"))).isEqualTo(10);
    assertThat(score("", course.key("12"))).isEqualTo(10);
    assertThat(score("{\"email\": \"ann@example.edu\", \"sid\": \"12\"}", course.key("12")))
        .isLessThan(10);
    assertThat(grade(bundle, ANN, course.key("12")).get("output").asText())
        .contains("marked on your own");
    assertThat(score("{\"email\": \"12@example.org\", \"name\": \"Bo Wu\"}", course.key("12")))
        .isZero();
  }

  @Test
  void aVariantFollowsFromAnIdThatThePlatformVouchesFor() throws IOException {
    Course pool = Course.generate(scratch, "--variants", 4);
    Cli.ok(
        "package",
        pool.folder(),
        "--for",
        "gradescope",
        "--feedback",
        "score",
        "--out",
        scratch.resolve("pool.zip"));
    Path assignment =
        Scripts.write(
            scratch.resolve("pool-assignment.zip"),
            LmsFiles.unzip(scratch.resolve("pool.zip")).get(Bundle.NAME));
    int own = Variants.indexOf("hw3", "ann@example.edu", 4);
    String other =
        IntStream.range(0, 99)
            .mapToObj(i -> "s" + i)
            .filter(id -> Variants.indexOf("hw3", id, 4) != own)
            .findFirst()
            .orElseThrow();
    String others =
        pool.key("variant-" + (Variants.indexOf("hw3", other, 4) + 1))
            .replaceFirst("\\{", "{\"student\": \"" + other + "\",");
    assertThat(grade(assignment, ANN, pool.key("variant-" + (own + 1))).get("score").doubleValue())
        .isEqualTo(10);
    assertThat(grade(assignment, "{\"sid\": \"" + other + "\"}", others).get("score").doubleValue())
        .isEqualTo(10);
    assertThat(grade(assignment, ANN, others).get("score").doubleValue()).isLessThan(10);
    assertThat(grade(assignment, ANN, Course.WRONG).toString())
        .doesNotContain("Mistake", "prune B", "<img");
  }

  @Test
  void studentsTextStaysText() throws IOException {
    assertThat(grade(bundle, ANN, Scripts.FORGERY).toString())
        .contains("script")
        .doesNotContain("<script", "\\u001B");
  }
}
