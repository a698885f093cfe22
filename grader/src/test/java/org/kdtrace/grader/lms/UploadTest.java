package org.kdtrace.grader.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.InvalidInputException;

class UploadTest {
  @TempDir Path folder;
  private List<String> advice;

  private Gradebook gradebook(String export, Charset charset, String column, String title)
      throws IOException {
    return Gradebook.read(
        Files.write(folder.resolve("export.csv"), export.getBytes(charset)),
        null,
        column,
        List.of(title));
  }

  /** Gives the first students of an export some scores out of 3, and reads the file back. */
  private byte[] fill(String export, Charset charset, String name, String... scores)
      throws IOException {
    Gradebook gradebook = gradebook(export, charset, null, "KD Trees");
    Path page = Files.writeString(folder.resolve("page.html"), "page");
    try (Download download = Download.open(page, gradebook.roster(), gradebook);
        Upload upload = Upload.to(folder.resolve("upload"), download, gradebook)) {
      for (int i = 0; i < scores.length; i++) {
        upload.add(
            gradebook.roster().students().get(i),
            List.of(),
            scores[i] == null ? null : new BigDecimal(scores[i]),
            new BigDecimal(3),
            "a \\\"<b>\nc",
            page);
      }
      advice = upload.finish();
    }
    return Files.readAllBytes(folder.resolve("upload").resolve(name));
  }

  private String fill(String export, String... scores) throws IOException {
    return new String(
        fill(export, StandardCharsets.UTF_8, "gradebook.csv", scores), StandardCharsets.UTF_8);
  }

  @Test
  void semicolonsAndDecimalCommasStayAndTheTitleGoes() throws IOException {
    String export =
        "Student;ID;Section;KD (1)\r\n    Points Possible;;;20,00\r\nLee, Ann;1;A;%s\r\nWu, Bo;2;A;EX\r\nOz, Cy;3;A;N/A\r\nPo, Di;4;A;3,50\r\n";
    assertThat(fill("\uFEFFGrades\r\n" + export.formatted("") + ";;;\r\n", "2", "3", "3", null))
        .isEqualTo("\uFEFF" + export.formatted("13,33"));
    assertThat(String.join("\n", advice))
        .contains("1 grade ", "Excused", "Wu, Bo", "N/A", "Not graded");
  }

  @Test
  void whatASpreadsheetSavedBecomesWhatCanvasReads() throws IOException {
    assertThat(
            fill(
                "Student\tID\tSection\tKD (1)\nNúñez, José\t1\tA\t\n",
                Charset.forName("windows-1252"),
                "gradebook.csv",
                "2"))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("\uFEFFStudent,ID,Section,KD (1)\n\"Núñez, José\",1,A,2.00\n");
    assertThat(String.join("\n", advice)).contains("not scaled", "Windows-1252");
  }

  @Test
  void textThatWouldBeDamagedIsNotWrittenBack() {
    assertThatThrownBy(
            () ->
                gradebook(
                    "Student,ID,Section,KD (1)\nИванова,1,A,",
                    Charset.forName("windows-1251"),
                    null,
                    "KD"))
        .hasMessageContaining("save it as CSV UTF-8");
  }

  @Test
  void blackboardsTabsStayInUtf16() throws IOException {
    String export =
        "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"KD [Total Pts: 100 Score] |4\"\n\"Núñez\"\t\"José\"\t\"jn\"\t\"%s\"\n";
    assertThat(fill(export.formatted(""), StandardCharsets.UTF_16LE, "gradebook.xls", "1"))
        .asString(StandardCharsets.UTF_16LE)
        .isEqualTo(export.formatted("33.33"));
  }

  @Test
  void moodleGetsSafeCommentsAndNothingThatItWouldSkip() throws IOException {
    List<String> lines =
        fill(LmsFiles.MOODLE.replace("20.00,Yes,-,-,\n", "20.00,No,-,-,\n"), "0", "3", "4")
            .lines()
            .toList();
    assertThat(lines.get(1))
        .endsWith(
            ",0.00,20.00,Yes,\"Friday, 10 October 2025, 10:22 AM\",-,<p>Automatic feedback (kdtrace)<br>a &#92;&quot;&lt;b&gt;<br>c</p>");
    assertThat(lines.get(2)).endsWith("Red,,20.00,No,-,-,");
    assertThat(lines.get(3)).endsWith("Blue,20.00,20.00,Yes,-,-,See me");
  }

  @Test
  void aGermanWorksheetNeedsNoOptions() throws IOException {
    String header =
        "ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback als Kommentar\n";
    assertThat(fill(header + "Teilnehmer/in417;Ann Lee;x;;15,00;-;-;\n", "1.5"))
        .startsWith(header + "Teilnehmer/in417;Ann Lee;x;7,50;15,00;-;-;\"<p>");
    assertThat(LmsFiles.unzip(folder.resolve("upload/feedback.zip")))
        .containsOnlyKeys("Ann Lee_417_assignsubmission_file_feedback.html");
  }

  @ParameterizedTest
  @CsvSource({
    ",Homework 1,Homework 1: trees (11)",
    "12,x,Homework 10 (12)",
    "homework 10,x,Homework 10 (12)",
    "trees,x,Homework 1: trees (11)"
  })
  void theColumnIsFoundByTitleOrNamed(String column, String title, String header)
      throws IOException {
    assertThat(
            gradebook(
                    "Student,ID,Section,Homework 1: trees (11),Homework 10 (12)\nAnn,1,A,,",
                    StandardCharsets.UTF_8,
                    column,
                    title)
                .column()
                .header())
        .isEqualTo(header);
  }

  @Test
  void anUnclearColumnIsNeverGuessed() {
    assertThatThrownBy(
            () ->
                gradebook(
                    "Student,ID,Section,A (11),B (12)\nAnn,1,A,5,",
                    StandardCharsets.UTF_8,
                    null,
                    "Trees"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("export.csv", "--column \"A (11)\"", "--column \"B (12)\"");
    assertThatThrownBy(
            () ->
                gradebook(
                    "Identifier,Grade,Scale\nParticipant 1,,\"Fail,Pass\"",
                    StandardCharsets.UTF_8,
                    null,
                    "Trees"))
        .hasMessageContaining("scale");
  }

  @ParameterizedTest
  @CsvSource({
    "Homework 2 (11),KD Trees (12),homework,12",
    "Homework (11),k-d trees (12),homework,12",
    "KD quiz (11),KD homework (12),homework,12",
    "HW3 (11),KD Trees (12),hw3,11",
    "Homework (11),Homework 2 (12),homework,11",
    "Quiz 1 (11),Homework 2 (12),homework,12"
  })
  void aWordThatAnyAssignmentMayHaveIsTheWeakestSign(
      String first, String second, String set, String id) throws IOException {
    String export = "Student,ID,Section," + first + "," + second + "\nAnn,1,A,5,";
    assertThat(gradebook(export, StandardCharsets.UTF_8, null, set).column().id()).isEqualTo(id);
  }

  @Test
  void anotherHomeworksGradesAreNotReplaced() {
    String export = "Student,ID,Section,Homework 1 (11),Spatial search (12)\nAnn,1,A,5,";
    assertThatThrownBy(() -> gradebook(export, StandardCharsets.UTF_8, null, "homework"))
        .hasMessageContaining("--column");
  }
}
