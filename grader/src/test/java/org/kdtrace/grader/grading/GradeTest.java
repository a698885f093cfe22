package org.kdtrace.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Folders;

class GradeTest {
  private static final String FIXED =
      "problem fixed\nvisit A, best A\nvisit C, best C\nprune B\nresult C\n";

  @TempDir Path root;

  @Test
  void everyStudentHasARow() {
    Course course = Course.in(root);
    course.handIn("ada.json", course.key("ada")).handIn("ben.pdf", "%PDF-1.7 a scan").graded();
    assertThat(Folders.read(course.out().resolve("grades.csv")))
        .isEqualTo(
            """
            student,name,score,max,status,nn,box,fixed
            ada,Ada Sample,20,20,graded,10,6,4
            ben,Ben Sample,0,20,unreadable,0,0,0
            cy,Cy Sample,0,20,missing,0,0,0
            """);
    assertThat(course.page("ben")).contains("PDF").doesNotContain("visit A");
    assertThat(course.out().resolve("feedback/cy.html")).doesNotExist();
  }

  @Test
  void theKeysEarnFullMarksButOnlyWhenTheyAreNamed() {
    Course course = Course.in(root);
    course.handIn("ben.txt", FIXED);
    Cli.ok("grade", course.dir(), root, "--out", course.out());
    Cli.ok("grade", course.dir(), root, "--out", course.out());
    assertThat(course.standing()).containsExactly("ada 0 missing", "ben 4 graded", "cy 0 missing");

    assertThat(
            Cli.ok("grade", course.dir(), course.dir().resolve("keys"), "--out", course.out())
                .err())
        .doesNotContain("not marked");
    assertThat(course.standing()).containsExactly("ada 20 graded", "ben 20 graded", "cy 20 graded");
  }

  @ParameterizedTest
  @CsvSource({
    "ben.txt,",
    "BEN.TXT,",
    "ben/answers.txt,",
    "hw3_ben.txt,",
    "Ben Sample.txt,",
    "Ben_Sample_hw3.txt,",
    "hw3 - Sample Ben.txt,",
    "week 3/ben/1.txt,",
    "answers (2).txt,ben",
    "ben.txt,b.sample@example.edu"
  })
  void findsWhoseAFileIs(String file, String signature) {
    Course course = Course.in(root);
    course.handIn(file, course.answers("ben", signature)).graded();
    assertThat(course.standing()).containsExactly("ada 0 missing", "ben 20 graded", "cy 0 missing");
  }

  @ParameterizedTest
  @CsvSource({
    "ben/fixed.txt,ben 4 graded",
    "ben_Fixed (2).txt,ben 4 graded",
    "ben/prefixed.txt,ben 0 unreadable",
    "fixed/ben.txt,ben 0 unreadable"
  })
  void aFilesNameMayGiveItsProblem(String file, String standing) {
    Course course = Course.in(root).handIn(file, FIXED.replace("problem fixed\n", "")).graded();
    assertThat(course.standing()).contains(standing);
  }

  @Test
  void aTypedTitleIsNotAnotherAssignment() {
    Course course = Course.in(root).handIn("ben.txt", "Assignment: HW3\n" + FIXED).graded();
    assertThat(course.standing()).contains("ben 4 graded");
  }

  @Test
  void everyFileIsAccountedFor() {
    Course course = Course.in(root);
    course
        .handIn("ada/answers.json", course.key("ada"))
        .handIn("ada/working.pdf", "%PDF-1.7")
        .handIn("mystery.txt", FIXED)
        .handIn("ada_ben.txt", FIXED)
        .handIn("zed.json", course.answers("cy", "zed"))
        .handIn(".DS_Store", "x")
        .handIn("cy.zip", "not a zip")
        .graded();
    assertThat(course.standing())
        .containsExactly("ada 20 graded", "ben 0 missing", "cy 0 unreadable");
    assertThat(course.report().select("#files tbody th").eachText())
        .containsExactlyInAnyOrder(
            "ada/answers.json",
            "ada/working.pdf",
            "mystery.txt",
            "ada_ben.txt",
            "zed.json",
            ".DS_Store",
            "cy.zip");
    assertThat(course.report().select("#attention").text())
        .contains("mystery.txt", "ada_ben.txt", "--add")
        .doesNotContain(".DS_Store");
  }

  @Test
  void flagsAClassmatesAnswersByNameAndByContent() {
    Course course = Course.in(root);
    course
        .handIn("ben.json", course.key("ada"))
        .handIn("cy.json", course.answers("ada", "cy"))
        .graded();
    assertThat(course.rows())
        .extracting(row -> row.get("status"))
        .containsExactly("missing", "flagged", "flagged");
    assertThat(course.report().select("#attention li").eachText())
        .hasSize(2)
        .allMatch(text -> text.contains("Ada Sample (ada)"));
    assertThat(course.page("cy")).contains("provisional").doesNotContain("Ada Sample");
  }

  @Test
  void flagsAnotherAssignmentAndAPartlyUnreadableFile() {
    Course course = Course.in(root);
    course
        .handIn("ada.json", course.key("ada").replace("\"hw\"", "\"HW 3\""))
        .handIn("ben.txt", FIXED + "problem nn\nvisit A\nwobble B\n")
        .handIn("cy.txt", "assignment \"last-week\"\nproblem fixed\nvisit X, best X, result X")
        .graded();
    assertThat(course.standing()).containsExactly("ada 20 graded", "ben 4 flagged", "cy 0 flagged");
    assertThat(course.report().select("#attention").text()).contains("last-week", "wobble");
  }

  @Test
  void textStaysTextAndIdsStayInside() {
    Course course = Course.fixed(root).generate("id,name\n../../up,=1+1\n@sum,<img src=x>\n");
    course.handIn("a.json", course.key("../../up")).handIn("<b>.json", course.key("@sum")).graded();
    assertThat(course.standing()).containsExactly("../../up 4 graded", "'@sum 4 graded");
    assertThat(course.rows().get(0).get("name")).isEqualTo("'=1+1");
    assertThat(course.report().select("img, b")).isEmpty();
    assertThat(course.report().select("#students a").eachAttr("href"))
        .hasSize(2)
        .allMatch(
            link ->
                Folders.list(course.out().resolve("feedback"))
                    .contains(course.out().resolve(link)));
    assertThat(Folders.list(root))
        .extracting(path -> path.getFileName().toString())
        .containsExactly("hw", "in", "out", "roster.csv", "set.yaml");
  }

  @Test
  void aCanvasDownloadFillsTheGradebookWithSettledGradesOnly() throws IOException {
    String export =
        """
        Student,ID,SIS Login ID,Section,Homework (77)
            Points Possible,,,,10.00
        "Sample, Ada",1001,ada,A,
        "Sample, Ben",1002,ben,A,
        """;
    Course course = Course.fixed(root).generate(export);
    Path zip = root.resolve("submissions.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("sampleada_1001_501_hw.json", "sampleben_LATE_1002_502_hw.json")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(course.answers("1001", "ada").getBytes(StandardCharsets.UTF_8));
      }
    }
    Cli run =
        Cli.ok(
            "grade",
            course.dir(),
            zip,
            "--out",
            course.out(),
            "--gradebook",
            root.resolve("roster.csv"));
    assertThat(List.of(course.status("1001"), course.status("1002")))
        .containsExactly("graded", "flagged");
    assertThat(Folders.read(course.out().resolve("upload/gradebook.csv")).lines().skip(2))
        .satisfiesExactly(
            row -> assertThat(row).matches(".*,A,10(\\.0+)?"),
            row -> assertThat(row).endsWith(",A,"));
    assertThat(course.out().resolve("upload/feedback.zip")).exists();
    assertThat(run.out()).contains("Grades > Import");
    assertThat(course.report().select("#files").text()).contains("Late");
  }

  @Test
  void withVariantsAnybodyMayHandIn() {
    Course course = Course.fixed(root);
    Cli.ok(course.generating("--variants", 4));
    course
        .handIn("all/hw.json", course.answers("zoe", "Zoe"))
        .handIn("all/yan.txt", FIXED)
        .graded();
    assertThat(course.standing()).containsExactly("Zoe 4 graded", "yan 4 graded");

    course
        .withdraw("all")
        .handIn("YAN.json", course.answers("yan", "yan"))
        .handIn("x.json", course.answers("../x", "../x"))
        .graded();
    assertThat(course.standing()).containsExactly("Zoe 4 graded", "yan 4 graded", "../x 4 graded");
    assertThat(Folders.list(course.out().resolve("feedback"))).hasSize(3);
  }

  @Test
  void withVariantsTheKeysEarnFullMarks() {
    Course course = new Course(root);
    Cli.ok(course.generating("--variants", 3));
    Cli.ok("grade", course.dir(), course.dir().resolve("keys"), "--out", course.out());
    assertThat(course.standing())
        .containsExactly("variant-1 20 graded", "variant-2 20 graded", "variant-3 20 graded");
  }

  @Test
  void withVariantsTwoStudentsCannotShareATypedId() {
    Course course = new Course(root);
    Cli.ok(course.generating("--variants", 4));
    course
        .handIn("Ada Sample_11_assignsubmission_file/a.json", course.answers("ada", "ada"))
        .handIn("Ben Sample_12_assignsubmission_file/a.json", course.answers("ben", "ben"))
        .handIn("Cy Sample_13_assignsubmission_file/a.json", course.answers("ben", "ben"))
        .graded();
    assertThat(course.standing()).containsExactly("11 20 graded", "12 20 flagged", "13 20 flagged");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Иван Пример", "windows-1250,Łucja Żółć", "Shift_JIS,表 太郎"})
  void aNamedCodePageKeepsTheNames(String encoding, String name) throws IOException {
    Course course = Course.fixed(root);
    String export = "Student,ID,Section,Trees (7)\n" + name + ",1,A,";
    Path file = Files.write(root.resolve("export.csv"), export.getBytes(encoding));
    assertThat(Cli.run(course.generating("--roster", file, "--encoding", "russian")).err())
        .contains("windows-1251");
    assertThat(Cli.ok(course.generating("--roster", file, "--encoding", encoding)).err())
        .doesNotContain("1252");
    course.handIn("1.txt", FIXED).graded("--gradebook", file, "--encoding", encoding);
    assertThat(course.rows().get(0).get("name")).isEqualTo(name);
    assertThat(Files.readString(course.out().resolve("upload/gradebook.csv")))
        .contains(export + "4.00");
  }
}
