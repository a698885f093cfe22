package org.kdtrace.grader.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.lms.LmsFiles.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;

/** From an export and a zip to the files to upload, through the commands. */
class RoundTripTest {
  private static final String PARTIAL_HTML =
      "<p>"
          + Course.PARTIAL.replace("\n", "</p><p>").replace(" A", "&nbsp;A")
          + "<s>visit B</s></p>";

  @TempDir Path folder;
  private Path export;
  private Course course;

  private void generate(String text) throws IOException {
    export = Files.writeString(folder.resolve("export.csv"), text);
    course = Course.generate(folder, "--roster", export);
  }

  /** Returns the gradebook to upload. */
  private String grade(String platform, byte[] zip) throws IOException {
    Cli run =
        Cli.ok(
            "grade",
            course.folder(),
            Files.write(folder.resolve("download.zip"), zip),
            "--out",
            folder.resolve("out"),
            "--gradebook",
            export);
    assertThat(run.out()).contains("upload gradebook.csv in " + platform);
    return Files.readString(folder.resolve("out/upload/gradebook.csv"));
  }

  private Map<String, byte[]> feedback() throws IOException {
    return LmsFiles.unzip(folder.resolve("out/upload/feedback.zip"));
  }

  @Test
  void canvas() throws IOException {
    generate(LmsFiles.CANVAS);
    String filled =
        grade(
            "Canvas",
            zip(
                "núñezjosé_LATE_101_55_answers-1.json",
                course.key("101"),
                "leeann_102_text.html",
                "<h1>KD Trees</h1><div>" + PARTIAL_HTML + "</div>",
                "nobody_777_56_stray.json",
                "{}"));
    assertThat(filled)
        .isEqualTo(
            LmsFiles.CANVAS.replace("4.00,,", "4.00,20.00,").replace("5.00,,", "5.00,8.00,"));
    assertThat(feedback()).containsOnlyKeys("núñezjosé_LATE_101_55_answers-1.json");
    assertThat(feedback().values().iterator().next())
        .asString(StandardCharsets.UTF_8)
        .contains("10 / 10")
        .doesNotContain("<");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("nobody_777_56_stray.json");
  }

  @Test
  void aClassmatesFileEarnsNoGradeInTheLms() throws IOException {
    generate(LmsFiles.CANVAS);
    assertThat(grade("Canvas", zip("leeann_102_55_answers.json", course.key("101"))))
        .doesNotContain("5.00,20.00,100", "4.00,20.00");
    assertThat(Files.readAllLines(folder.resolve("out/grades.csv")))
        .anyMatch(line -> line.startsWith("102,") && line.contains("flagged"));
  }

  @Test
  void moodle() throws IOException {
    generate(LmsFiles.MOODLE);
    String filled =
        grade(
            "Moodle",
            zip(
                "José Núñez_417_assignsubmission_file/a.zip",
                zip("answers.json", course.key("417")),
                "Ann Lee_418_assignsubmission_onlinetext/onlinetext.html",
                PARTIAL_HTML));
    assertThat(filled.replaceAll("\"?<p>Automatic.*", ""))
        .isEqualTo(
            LmsFiles.MOODLE
                .replace("grading,Red,", "grading,Red,20.00")
                .replace("late,Red,", "late,Red,8.00"));
    assertThat(feedback())
        .containsOnlyKeys(
            "José Núñez_417_assignsubmission_file_feedback.html",
            "Ann Lee_418_assignsubmission_file_feedback.html");
    assertThat(folder.resolve("out/feedback/417.html"))
        .hasBinaryContent(feedback().get("José Núñez_417_assignsubmission_file_feedback.html"));
  }

  @Test
  void aMoodleTeamSharesItsGrade() throws IOException {
    generate(LmsFiles.MOODLE);
    assertThat(grade("Moodle", zip("Red_419_assignsubmission_file/a.json", course.key("418"))))
        .contains("grading,Red,20.00", "late,Red,20.00", "Blue,7.00");
    assertThat(feedback())
        .containsOnlyKeys(
            "José Núñez_417_assignsubmission_file_feedback.html",
            "Ann Lee_418_assignsubmission_file_feedback.html");
  }

  @Test
  void blackboard() throws IOException {
    generate(LmsFiles.BLACKBOARD);
    List<String> filled =
        grade(
                "Blackboard",
                zip(
                    "KD Trees_jnunez_attempt_2025-10-09-10-00-00_a.txt", Course.WRONG,
                    "KD Trees_jnunez_attempt_2025-10-10-10-00-00_a.json", course.key("jnunez"),
                    "KD Trees_jnunez_attempt_2025-10-10-10-00-00.txt",
                        LmsFiles.receipt("José Núñez (jnunez)", "", ""),
                    "KD Trees_a_lee_attempt_2025-10-10-11-00-00.txt",
                        LmsFiles.receipt("Ann Lee (a_lee)", PARTIAL_HTML, "")))
            .lines()
            .toList();
    assertThat(filled.get(1))
        .startsWith("\"Núñez\",\"José\",\"jnunez\",\"00042\",\"\",\"20.00\",\"<p>")
        .endsWith("\"SMART_TEXT\"");
    assertThat(filled.get(2)).startsWith("\"Lee\",\"Ann\",\"a_lee\",\"00043\",\"\",\"8.00\",");
    assertThat(filled.get(3)).isEqualTo(LmsFiles.BLACKBOARD.lines().toList().get(3));
  }

  @Test
  void brightspace() throws IOException {
    generate(LmsFiles.BRIGHTSPACE);
    String jose = "43-9 - José Núñez - Oct 10, 2025 1022 AM/";
    String ann = "44-9 - Ann Lee - Oct 10, 2025 105 PM/";
    assertThat(
            grade(
                "Brightspace",
                zip(
                    jose + "a.json",
                    course.key("00042"),
                    ann + "Text Submission.html",
                    PARTIAL_HTML,
                    "index.html",
                    "")))
        .isEqualTo(LmsFiles.BRIGHTSPACE.replace("José,", "José,20.00").replace("Ann,", "Ann,8.00"));
    assertThat(feedback()).containsOnlyKeys(jose + "feedback.html", ann + "feedback.html");
  }
}
