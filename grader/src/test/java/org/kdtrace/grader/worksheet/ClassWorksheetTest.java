package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.worksheet.Sheets.TEMPLATES;
import static org.kdtrace.grader.worksheet.Sheets.problem;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;

/** One file for a roster, or for a pool of variants. */
class ClassWorksheetTest {
  private static final List<String> IDS =
      List.of("0041977", "JQSample", "zoë.example", "twin-q", "TWIN-Q");

  @TempDir Path folder;

  /** The number shows in the task. */
  private static Paper paper(int number) {
    return Sheets.paper(
        problem(
            "find",
            "point",
            "",
            "A " + number + " 7, B 99 3",
            "{op: 'find', at: [" + number + ", 7]}"));
  }

  private static String classPage() {
    StringWriter page = new StringWriter();
    WorksheetPage.forClass(
        TEMPLATES,
        "hw-3",
        "Homework 3",
        IDS.stream().map(id -> new WorksheetPage.Copy(id, paper(IDS.indexOf(id)))).iterator(),
        page);
    return page.toString();
  }

  private static void type(Page page, String id) {
    page.fill("#student-id", id);
    page.keyboard().press("Enter");
  }

  private static void assertGets(Page page, String typed, int number) {
    type(page, typed);
    assertThat(page.textContent(".problem h3")).as(typed).contains("(" + number + ", 7)");
  }

  @Test
  void theFileHoldsNoIdAndIsTheSameEachTime() {
    assertThat(classPage())
        .doesNotContainIgnoringCase(IDS.toArray(String[]::new))
        .isEqualTo(classPage());
  }

  @Test
  void anIdGetsItsOwnProblemsAndAMistypedOneIsTold() {
    try (Tab tab = Tab.open(Sheets.write(folder, classPage()))) {
      Page page = tab.page();
      type(page, "41977");
      assertThat(page.textContent("#id-trouble .notice")).contains("No student has the id “41977”");
      tab.assertAccessible().assertFitsPhone();
      assertGets(page, "\u00a0jqsample ", 1);
      Student student = Student.withMouse(page).solve(paper(1));
      page.reload();
      String answers = student.turnTo(1).download();
      Sheets.assertFullMarks(paper(1), answers);
      assertThat(Json.parse(answers).get("student").text()).isEqualTo("JQSample");
      for (String id : IDS) {
        page.click("#who button");
        assertGets(page, id, IDS.indexOf(id));
      }
      tab.assertNoNetwork().assertNoErrors();
    }
  }

  @Test
  void theScriptPicksTheVariantThatTheGraderExpects() {
    StringWriter html = new StringWriter();
    WorksheetPage.forVariants(
        TEMPLATES, IntStream.range(0, 47).mapToObj(ClassWorksheetTest::paper).toList(), html);
    try (Tab tab = Tab.open(Sheets.write(folder, html.toString()))) {
      for (String id : List.of("abc", " ABC\u00a0", "0041977", "ZOË", "İΣ", "学生7")) {
        assertGets(tab.page(), id, Variants.indexOf("hw-3", id, 47));
        tab.page().click("#who button");
      }
    }
  }

  @Test
  void aGeneratedWorksheetsDownloadIsGradedInFull() throws IOException {
    Path set =
        Files.writeString(
            folder.resolve("set.yaml"), "problems: [{id: nn, points: 5, random: nearest}]");
    Path roster =
        Files.writeString(
            folder.resolve("roster.csv"), "id,name\nQ7,Quinn Sample\nR8,Rae Sample\n");
    Path assignment = folder.resolve("assignment");
    Cli.run(
        "generate", set.toString(), "--roster", roster.toString(), "--out", assignment.toString());
    assertThat(assignment.resolve("worksheet.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("Sample");
    Problem own =
        ProblemJson.read(Files.readString(assignment.resolve("students/R8/problems/nn.json")));
    Path answers = folder.resolve("answers.json");
    try (Tab tab = Tab.open(assignment.resolve("worksheet.html"))) {
      type(tab.page(), "r8");
      Files.writeString(answers, Student.withKeyboard(tab.page()).solve(Paper.of(own)).download());
    }
    Cli.run(
        "grade",
        assignment.toString(),
        answers.toString(),
        "--out",
        folder.resolve("out").toString());
    assertThat(Files.readAllLines(folder.resolve("out/grades.csv")))
        .anyMatch(row -> row.matches("R8,Rae Sample,5(\\.0+)?,5(\\.0+)?,graded,.*"));
  }

  @Test
  void aVariantIsTheHashsFirstFourBytesUnsigned() {
    // printf 'hw-3\ns1001' | sha256sum
    assertThat(Variants.indexOf("hw-3", " S1001 ", 1000)).isEqualTo((int) (0x882a4f38L % 1000));
  }
}
