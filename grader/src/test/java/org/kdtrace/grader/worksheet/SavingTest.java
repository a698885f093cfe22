package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.worksheet.Sheets.BOUNDS;
import static org.kdtrace.grader.worksheet.Sheets.NEAREST;
import static org.kdtrace.grader.worksheet.Sheets.SIX;
import static org.kdtrace.grader.worksheet.Sheets.TEMPLATES;
import static org.kdtrace.grader.worksheet.Sheets.problem;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;

/** Work is never lost: not by a reload, a second tab, a full disk or the wrong file. */
class SavingTest {
  private static final Paper PAPER =
      Sheets.paper(
          problem(
              "pr",
              "pr",
              BOUNDS,
              "A 10 10, B 80 80",
              "{op: 'insert', label: 'É', at: [20, 70]}",
              "{op: 'rangeCount', low: [0, 0], high: [50, 60]}"),
          problem(
              "del", "point", "", SIX, "{op: 'delete', label: 'C'}", "{op: 'findMin', axis: 1}"));

  private static final String STORED = "Object.values(localStorage).join()";

  @TempDir Path folder;

  private static String load(Page page, byte[] content) {
    page.evaluate("document.getElementById('hand-in-news').replaceChildren()");
    page.waitForFileChooser(() -> page.click("#load"))
        .setFiles(new FilePayload("answers.json", "application/json", content));
    return page.textContent("#hand-in-news .notice");
  }

  private static String load(Page page, String content) {
    return load(page, content.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aReloadLosesNothingAndTheDownloadLoadsElsewhere() {
    Path file = Sheets.write(folder, PAPER);
    String answers;
    try (Tab tab = Tab.open(file)) {
      Student student = Student.withMouse(tab.page()).solve(PAPER);
      List<String> steps = student.steps();
      answers = student.download();
      tab.page().reload();
      assertThat(student.turnTo(2).steps()).isEqualTo(steps);
      assertThat(student.download()).isEqualTo(answers);
    }
    Sheets.assertFullMarks(PAPER, answers);
    try (Tab tab = Tab.open(file)) {
      for (String encoding :
          List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
        byte[] saved = answers.replace("\n", "\r\n").getBytes(Charset.forName(encoding));
        assertThat(load(tab.page(), saved)).as(encoding).startsWith("Loaded 2 answers");
        assertThat(Student.withMouse(tab.page()).download()).as(encoding).isEqualTo(answers);
      }
      for (Map.Entry<String, String> bad :
          Map.of(
                  answers.substring(0, 90),
                  "not a file of answers",
                  "%PDF-1.7",
                  "not a file of answers",
                  answers.replace("hw-3", "hw-2"),
                  "the assignment “hw-2”",
                  answers.replace("s1001", "s1002"),
                  "the id “s1002”",
                  answers.replace("kdtrace/1", "kdtrace/2"),
                  "newer worksheet",
                  answers.replace("\"del\"", "\"other\""),
                  "answers “other”",
                  answers.replace("\"with\"", "\"by\""),
                  "del is damaged")
              .entrySet()) {
        assertThat(load(tab.page(), bad.getKey())).contains(bad.getValue(), "Nothing was changed.");
      }
      assertThat(Student.withMouse(tab.page()).download()).isEqualTo(answers);
      tab.assertNoErrors();
    }
  }

  @Test
  void theKeyOfEveryKindOfProblemLoadsAndDownloadsWithFullMarks() {
    Paper paper = Sheets.paper(SolvingTest.PROBLEMS.toArray(Problem[]::new));
    try (Tab tab = Tab.open(Sheets.write(folder, paper))) {
      load(tab.page(), TraceJson.text(paper.key("s1001")));
      Sheets.assertFullMarks(paper, Student.withMouse(tab.page()).download());
      tab.assertAccessible().assertFitsPhone().assertNoErrors();
    }
  }

  @Test
  void workBelongsToOneAssignmentStudentAndProblem() {
    Paper paper = Sheets.paper(NEAREST);
    try (Tab tab = Tab.open(Sheets.write(folder, paper))) {
      Student student = Student.withMouse(tab.page()).turnTo(1).use("visit", "A");
      Paper other = new Paper("hw-4", "", paper.feedback(), paper.questions());
      Paper regenerated =
          Sheets.paper(problem("nn", "point", BOUNDS, SIX, "{op: 'nearest', query: [52, 44]}"));
      for (String page :
          List.of(
              WorksheetPage.forStudent(TEMPLATES, paper, "s1002", ""),
              WorksheetPage.forStudent(TEMPLATES, other, "s1001", ""),
              WorksheetPage.forStudent(TEMPLATES, regenerated, "s1001", ""))) {
        tab.go(Sheets.write(folder, page));
        assertThat(student.turnTo(1).steps()).isEmpty();
      }
      tab.go(Sheets.write(folder, paper));
      assertThat(student.turnTo(1).steps()).containsExactly("visit A");
    }
  }

  @Test
  void twoTabsBuildOnEachOthersSteps() {
    Path file = Sheets.write(folder, Sheets.paper(NEAREST));
    try (Tab first = Tab.open(file)) {
      Page second = first.another().go(file).page();
      Student here = Student.withMouse(first.page()).turnTo(1).use("visit", "A");
      second.waitForSelector(".spot.visited");
      Student.withMouse(second).turnTo(1).use("visit", "C");
      first.page().waitForSelector(".spot.visited[data-label=C]");
      assertThat(here.steps()).containsExactly("visit A", "visit C");
    }
  }

  @Test
  void aTabThatMissedAChangeKeepsItBehindUndoAndSaysSo() {
    Path file = Sheets.write(folder, Sheets.paper(NEAREST));
    try (Tab first = Tab.open(file)) {
      Tab deaf = first.another();
      deaf.page()
          .addInitScript(
              "for (const name of ['storage', 'focus']) addEventListener(name, (event) => event.stopImmediatePropagation())");
      Student there = Student.withMouse(deaf.go(file).page()).turnTo(1);
      Student.withMouse(first.page()).turnTo(1).use("visit", "A");
      Object stored = first.page().evaluate(STORED);
      assertThat(stored.toString()).contains("visit");
      for (int tries = 0; tries < 200 && !stored.equals(deaf.page().evaluate(STORED)); tries++) {
        deaf.page().waitForTimeout(50);
      }
      assertThat(deaf.page().evaluate(STORED)).as("what the second tab can read").isEqualTo(stored);
      there.use("visit", "B");
      assertThat(deaf.page().textContent("#warnings")).contains("another tab");
      assertThat(there.pressKey("undo").steps()).containsExactly("visit A");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Storage.prototype.setItem = () => { throw new DOMException('full', 'QuotaExceededError'); }",
        "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('no', 'SecurityError'); } })"
      })
  void aBrowserThatWillNotStoreIsPointedOutAndStillWorks(String refusal) {
    try (Tab tab = Tab.blank()) {
      tab.page().addInitScript(refusal);
      Student student =
          Student.withMouse(tab.go(Sheets.write(folder, Sheets.paper(NEAREST))).page()).turnTo(1);
      assertThat(tab.page().innerText("#warnings")).contains("will not save your work");
      assertThat(student.use("best", "A").download()).contains("\"point\": \"A\"");
      assertThat(tab.page().innerText("#saved")).isEqualTo("Not saved");
      tab.assertNoErrors();
    }
  }
}
