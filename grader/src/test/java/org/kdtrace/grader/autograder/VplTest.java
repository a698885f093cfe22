package org.kdtrace.grader.autograder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.lms.Course;
import org.kdtrace.grader.lms.LmsFiles;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

class VplTest {
  @TempDir static Path scratch;
  private static Course course;
  private static Path files;

  @BeforeAll
  static void pack() throws IOException {
    course =
        Course.generate(
            scratch, "--roster", Scripts.write(scratch.resolve("roster.csv"), Scripts.ROSTER));
    files = scratch.resolve("vpl");
    Cli.ok("package", course.folder(), "--for", "vpl", "--feedback", "hints", "--out", files);
  }

  /** Evaluates, deletes the teacher's files as VPL does, and runs what is left. */
  private static String runScript(String name, Object answer) throws Exception {
    Path jail = Scripts.copy(files, Files.createTempDirectory(scratch, "jail").resolve("home"));
    Scripts.write(jail.resolve(name), answer);
    Scripts.write(
        jail.resolve("vpl_environment.sh"),
        "export VPL_MAXTIME=120 VPL_GRADEMIN=0.00000 VPL_GRADEMAX=50.00000 MOODLE_USER_ID=12 MOODLE_USER_EMAIL=ann@example.edu VPL_SUBFILE0='"
            + name
            + "'\n");
    assertThat(Scripts.run(jail, Map.of(), "./vpl_evaluate.sh")).isEmpty();
    for (String ours : Objects.requireNonNull(files.toFile().list())) {
      Files.delete(jail.resolve(ours));
    }
    return Scripts.run(jail, Map.of(), "./vpl_execution");
  }

  private static String grade(Map<String, String> environment, Object answer) throws IOException {
    Path file = Scripts.write(scratch.resolve("answer.txt"), answer);
    return new String(
        Autograder.grade(Target.VPL, files.resolve(Bundle.NAME), file, null, environment),
        StandardCharsets.UTF_8);
  }

  @Test
  void aRightAnswerInAZipIsScaled() throws Exception {
    assertThat(runScript("-my work.zip", LmsFiles.zip("a.json", course.key("11"))))
        .endsWith("\nGrade :=>>50\n");
  }

  @Test
  void hintsDoNotGiveTheAnswer() throws Exception {
    assertThat(runScript("a.txt", Course.WRONG))
        .contains("Mistake 1")
        .doesNotContain("Right answer", "prune B")
        .containsPattern("\nGrade :=>>1?\\d(\\.\\d+)?\n$");
  }

  @Test
  void anEmptyOrCorruptSubmissionIsTold() throws Exception {
    assertThat(runScript("a.txt", "")).contains("No answers").endsWith("\nGrade :=>>0\n");
    assertThat(runScript("a.json", Scripts.CORRUPT))
        .contains("Not read")
        .endsWith("\nGrade :=>>0\n");
  }

  @Test
  void aStudentCannotWriteAMarker() throws IOException {
    String output = grade(Map.of("MOODLE_USER_EMAIL", "ann@example.edu"), Scripts.FORGERY);
    assertThat(output)
        .contains("100")
        .containsOnlyOnce(":=>>")
        .containsOnlyOnce("--|>")
        .endsWith("\nGrade :=>>0\n");
  }

  @Test
  void aUserIdCountsOnlyWhereItIsNoCoincidence() throws IOException {
    assertThat(
            grade(
                Map.of("MOODLE_USER_ID", "13", "VPL_GRADEMIN", "1", "VPL_GRADEMAX", "6"),
                Course.PARTIAL))
        .endsWith("\nGrade :=>>3\n");
    assertThat(
            grade(
                Map.of("MOODLE_USER_ID", "12", "MOODLE_USER_EMAIL", "di@example.edu"),
                course.key("12")))
        .contains("not on this assignment's roster");
    Roster worksheet =
        Roster.of(List.of(new Student("417", "Ann Lee", "", List.of("Participant 417"), "")));
    assertThat(new User("", "", "417", "Di Po").on(worksheet)).isEmpty();
  }

  @Test
  void aLongReportIsCutAndKeepsItsEnd() {
    Report report = new Report(Collections.nCopies(5000, "ü".repeat(80)), List.of());
    byte[] fitted = report.fit(30_000, cut -> String.join("\n", cut.notes()) + "\nthe grade");
    assertThat(fitted.length).isBetween(10_000, 30_000);
    assertThat(fitted).asString(StandardCharsets.UTF_8).endsWith("[cut short]\nthe grade");
  }
}
