package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.worksheet.Sheets.BOUNDS;
import static org.kdtrace.grader.worksheet.Sheets.NEAREST;
import static org.kdtrace.grader.worksheet.Sheets.SIX;
import static org.kdtrace.grader.worksheet.Sheets.points;
import static org.kdtrace.grader.worksheet.Sheets.problem;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Trace;

/** Wrong steps, second thoughts and bad input. */
class EditingTest {
  @TempDir Path folder;
  private Tab tab;
  private Page page;

  private Student open(Problem... problems) {
    tab = Tab.open(Sheets.write(folder, Sheets.paper(problems)));
    page = tab.page();
    return Student.withMouse(page).turnTo(1);
  }

  @AfterEach
  void close() {
    try (Tab closing = tab) {
      closing.assertNoErrors().assertNoNetwork();
    }
  }

  @Test
  void earlierStepsCanBeInsertedChangedMovedAndDeleted() {
    open(NEAREST);
    Student student = Student.withKeyboard(page).turnTo(1);
    student.use("visit", "A").use("visit", "B").use("prune", "C").pressKey("step 1");
    assertThat(page.locator(".spot.visited").count()).as("the drawing goes back too").isEqualTo(1);
    student.use("best", "A");
    assertThat(student.steps()).containsExactly("visit A", "new best A", "visit B", "prune C");
    student.pressKey("step 3").pressKey("step Change").use("visit", "D");
    assertThat(student.steps()).containsExactly("visit A", "new best A", "visit D", "prune C");
    student.pressKey("step Move later");
    assertThat(student.steps()).containsExactly("visit A", "new best A", "prune C", "visit D");
    student.pressKey("step 2").pressKey("step Delete");
    assertThat(student.steps()).containsExactly("visit A", "prune C", "visit D");
    page.keyboard().press("Control+z");
    student.pressKey("undo").pressKey("undo").pressKey("redo");
    assertThat(student.steps()).containsExactly("visit A", "new best A", "visit D", "prune C");
  }

  @Test
  void planeAndTreeAreLinkedAndADoubleClickIsOneStep() {
    Student student = open(NEAREST);
    page.hover(".dot[data-label=E] .halo", new Page.HoverOptions().setForce(true));
    assertThat(page.getAttribute(".spot.lit", "data-label")).isEqualTo("E");
    // E lies right of A (x = 45) and below C (y = 38).
    assertThat(page.textContent(".caption")).contains("45 ≤ x ≤ 100 and 0 ≤ y ≤ 38");
    page.focus(".spot[data-label=K]");
    assertThat(page.getAttribute(".dot.lit", "data-label")).isEqualTo("K");
    page.dblclick(".spot[data-label=A]");
    page.click(".dot[data-label=C] .halo", new Page.ClickOptions().setForce(true));
    assertThat(student.steps()).containsExactly("visit A", "visit C");
  }

  @Test
  void aLaterOperationWorksOnTheStudentsOwnWrongTree() {
    Problem problem =
        problem(
            "p",
            "point",
            "",
            "A 50 50, B 20 20",
            "{op: 'insert', label: 'C', at: [10, 80]}",
            "{op: 'findMax', axis: 1}");
    Student student = open(problem);
    student.use("visit", "A").use(null, "/R").press(".next button");
    assertThat(page.getAttribute(".spot[data-label=C]", "data-path")).isEqualTo("/R");
    student.use("visit", "A").use("visit", "B").use("visit", "C").use("report", "C");
    Marks marks = Sheets.marks(problem, student.download());
    assertThat(marks.operations().get(0).mistakes()).isNotEmpty();
    assertThat(marks.operations().get(1).mistakes()).isEmpty();

    student.press("[data-operation=\"0\"]").pressKey("step Delete").press(".next button");
    assertThat(student.steps()).contains("visit C (no longer fits your tree)");
  }

  @Test
  void makingRoomInAHeapFirstLeavesTheEarlierHeapAlone() {
    Student student =
        open(problem("k", "point", "", SIX, "{op: 'kNearest', query: [60, 10], k: 2}"));
    student
        .use("heap", "A")
        .use("heap", "C")
        .use("visit", "E")
        .pressKey("heap Drop A")
        .use("heap", "E");
    assertThat(student.steps()).containsExactly("heap A", "heap A, C", "visit E", "heap C, E");
    page.dragAndDrop(".heap [data-item=E] b", ".heap [data-item=C] b");
    assertThat(student.steps()).endsWith("heap E, C");
    tab.assertAccessible().assertFitsPhone();
  }

  @Test
  void aCutIsReadAsTypedKeptExactAndCanBeEdited() {
    Problem problem =
        problem(
            "b",
            "bucket",
            "",
            "",
            "{op: 'build', points: " + points("A -0.30000000000000000002 0, B -0.1 0") + "}");
    Student student = open(problem).use("split", "/").press(".form .primary");
    assertThat(page.textContent(".form [role=alert]")).isEqualTo("Choose the axis.");
    student.press("[name=axis][value=\"0\"]").press(".side[data-item=B] [value=R]");
    for (String unusable : List.of("", "abc", "1,000", "1/2")) {
      student.type("[name=cut]", unusable);
      student.press(".form .primary");
      assertThat(page.textContent(".form [role=alert]")).contains(unusable, "Type a number");
    }
    tab.assertAccessible().assertFitsPhone();
    student.type("[name=cut]", " 010,50 ");
    student.press(".form .primary");
    assertThat(student.steps()).containsExactly("split / on x at 10.5 (L: A; R: B)");
    student.pressKey("step Change").type("[name=cut]", "−.20000000000000000001");
    student.press(".form .primary");
    Sheets.assertFullMarks(Sheets.paper(problem), student.download());
  }

  @Test
  void aSkipStringThatIsLeftAsItWasIsAMistake() {
    // Without C, the split at x = 50 has an empty side, so the one that parts A and B skips L.
    Problem problem =
        problem(
            "c",
            "compressed-pr",
            BOUNDS,
            "A 10 10, B 10 90, C 90 50",
            "{op: 'delete', label: 'C'}");
    Student student = open(problem).use("visit", "/").use("visit", "/R").use("unlink", "C");
    student.use("move", "/L").use(null, "/");
    assertThat(Sheets.marks(problem, student.download()).mistakes()).hasSize(1);
    student.use("change", "/").type("[name=skip]", "l");
    Sheets.assertFullMarks(Sheets.paper(problem), student.press(".form .primary").download());
  }

  @Test
  void anAnswerOfNoStepsCanBeGiven() {
    Problem problem =
        problem("none", "point", "ask: ['prunes']", "A 1 1, B 2 2", "{op: 'findMin', axis: 1}");
    Sheets.assertFullMarks(Sheets.paper(problem), open(problem).pressKey("outcome").download());
  }

  @Test
  void downloadingPointsOutWhatIsEmptyButNotWhatIsWrong() {
    Student student =
        open(
            NEAREST,
            problem(
                "two",
                "point",
                BOUNDS,
                SIX,
                "{op: 'findMin', axis: 0}",
                "{op: 'findMax', axis: 0}"),
            problem("three", "pr", BOUNDS, SIX, "{op: 'findMin', axis: 0}"));
    student.use("best", "L").turnTo(2).use("visit", "A");
    page.click("#finish");
    assertThat(page.locator("#confirm li").allTextContents())
        .containsExactly(
            "Problem 2 (two), operation 1, has no result.",
            "Problem 2 (two), operation 2, is empty.",
            "Problem 3 (three) is empty.");
    tab.assertAccessible();
    Field file = Json.parse(student.downloadBy("#confirm .primary"));
    assertThat(Stream.of("format", "assignment", "student").map(key -> file.get(key).text()))
        .containsExactly("kdtrace/1", "hw-3", "s1001");
    assertThat(file.get("answers").list(TraceJson::read))
        .extracting(Trace::problem)
        .containsExactly("nn", "two");
  }

  @Test
  void itWorksByTouchOnAPhone() {
    tab = Tab.blank(new Browser.NewContextOptions().setHasTouch(true));
    page = tab.page();
    page.setViewportSize(360, 740);
    tab.go(Sheets.write(folder, Sheets.paper(NEAREST)));
    for (String control :
        List.of(
            ".spot[data-label=A]",
            "[data-shortcut=best]",
            "[data-tool=prune]",
            ".spot[data-label=L]")) {
      page.tap(control);
    }
    assertThat(Student.withMouse(page).turnTo(1).steps())
        .containsExactly("visit A", "new best A", "prune L");
    tab.assertAccessible().assertFitsPhone();
  }
}
