package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.worksheet.Sheets.BOUNDS;
import static org.kdtrace.grader.worksheet.Sheets.NEAREST;
import static org.kdtrace.grader.worksheet.Sheets.TEMPLATES;
import static org.kdtrace.grader.worksheet.Sheets.problem;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Instructions;

/** What the file holds, and what it shows without a script or on paper. */
class WorksheetPageTest {
  @TempDir Path folder;

  private static String page(Problem problem) {
    return WorksheetPage.forStudent(TEMPLATES, Sheets.paper(problem), "s1001", "Sam Sample");
  }

  @Test
  void itHoldsNoTreeButTheStartingOne() {
    // The starting cut is (1001 + 3004) / 2, and the insertion's would be (3004 + 7007) / 2.
    String page =
        page(
            problem(
                "b",
                "bucket",
                "",
                "A 1001 0, B 3004 0",
                "{op: 'insert', label: 'C', at: [7007, 0]}",
                "{op: 'nearest', query: [0, 0]}"));
    assertThat(page).contains("2002.5").doesNotContain("5005.5");
  }

  @Test
  void problemsWithOtherAnswersDifferOnlyInTheirQuery() {
    Function<String, String> page =
        query ->
            page(problem(
                    "nn",
                    "point",
                    BOUNDS,
                    Sheets.TWELVE,
                    "{op: 'nearest', query: [" + query + ", 44]}"))
                .replace(query, "Q")
                .replaceAll("\"version\":\"\\w+\"", "");
    assertThat(page.apply("3.125")).isEqualTo(page.apply("93.125"));
  }

  @Test
  void withoutJavaScriptItShowsTaskRulesPointsAndTree() {
    try (Tab tab = Tab.blank(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
      assertThat(tab.go(Sheets.write(folder, page(NEAREST))).page().innerText("body"))
          .contains(
              "Sam Sample",
              "worth 10 points",
              "Find the point nearest to (52, 44).",
              "L (66, 90)",
              "/RL  E splits on x = 60")
          .contains(
              Instructions.rules(NEAREST, OperationKind.NEAREST).stream()
                  .map(String::strip)
                  .toList());
    }
  }

  @Test
  void onPaperItShowsEveryOperation() {
    Problem problem =
        problem(
            "sg", "sg", "", Sheets.SIX, "{op: 'delete', label: 'A'}", "{op: 'findMin', axis: 1}");
    try (Tab tab = Tab.open(Sheets.write(folder, page(problem)))) {
      tab.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      tab.page().waitForSelector(".on-paper .tree");
      assertThat(tab.page().innerText("body"))
          .contains("Delete A.", "least y", "n = 6 and m = 6")
          .contains(Instructions.rules(problem, OperationKind.FIND_MIN))
          .doesNotContain("Undo", "Download");
    }
  }

  @Test
  void usersTextStaysText() {
    String markup = "</script><!--<img src=x onerror=alert(1)>\"&amp;${1}";
    Problem problem =
        ProblemJson.read(
            "{id: 'p', structure: 'point', text: '@', axes: ['<b>', 'y'], operations: [{op: 'findMin', axis: 0}],"
                .concat(" points: [{label: '@', at: [1, 2], data: {'@': '@'}}]}")
                .replace("@", markup));
    Paper paper =
        new Paper(
            markup, markup, FeedbackLevel.FULL, List.of(new Question(problem, BigDecimal.ONE)));
    String html = WorksheetPage.forStudent(TEMPLATES, paper, markup, markup);
    assertThat(Jsoup.parse(html).select("img, b, [style], [^on]")).isEmpty();
    try (Tab tab = Tab.open(Sheets.write(folder, html))) {
      String answers = Student.withMouse(tab.page()).solve(paper).download();
      Sheets.assertFullMarks(paper, answers);
      assertThat(Json.parse(answers).get("assignment").text()).isEqualTo(markup);
      assertThat(tab.page().textContent(".own-words")).isEqualTo(markup);
      assertThat(tab.page().locator("img, .problem [style]").count()).isZero();
      tab.assertNoErrors().assertNoNetwork().assertFitsPhone();
    }
  }

  @Test
  void scriptAndStyleAreTheSameOnEveryPageSoThatAServerCanHashThem() {
    Function<Problem, String> code =
        problem -> Jsoup.parse(page(problem)).select("style, script[type=module]").outerHtml();
    assertThat(code.apply(NEAREST)).isNotEmpty().isEqualTo(code.apply(SolvingTest.PROBLEMS.get(5)));
  }
}
