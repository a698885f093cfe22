package org.kdtrace.grader.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.draw.Samples;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Trace;

class BrowserTest {
  private static final Templates TEMPLATES = Templates.bundled();

  /** Pairs of texts in one figure whose glyphs meet, as the browser lays them out. */
  private static final String COLLISIONS =
      """
      (font) => [...document.querySelectorAll("figure > div > svg")].flatMap((svg) => {
        svg.style.fontFamily = font;
        const texts = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBBox()]);
        return texts.flatMap(([first, a], i) => texts.slice(0, i)
          .filter(([, b]) => a.x < b.x + b.width && b.x < a.x + a.width
            && a.y + 3 < b.y + b.height && b.y + 3 < a.y + a.height)
          .map(([second]) => `${first} / ${second}`));
      })
      """;

  @TempDir Path folder;

  private Path file(String page) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "page", ".html"), page);
  }

  private Path feedback(Problem problem, Trace answer) throws IOException {
    return file(
        FeedbackPage.render(
            TEMPLATES, Samples.marked(List.of(problem), List.of(answer), FeedbackLevel.FULL), ""));
  }

  private static List<?> collisions(Page page, String font) {
    assertThat(page.locator("figure > div > svg text").count()).isPositive();
    return (List<?>) page.evaluate(COLLISIONS, font);
  }

  private static Locator shown(Page page, String shapes) {
    return page.locator(".stage figure " + shapes + ":not([display=none])");
  }

  @Test
  void thePlayerStepsThroughBothTraces() throws IOException {
    Trace answer = QuestionReviewTest.answer(Samples.THREE, QuestionReviewTest.VISITS_B, "C");
    try (Tab tab = Tab.open(feedback(Samples.THREE, answer))) {
      Page page = tab.page();
      Locator now = page.locator(".now");
      Locator circle = shown(page, "svg svg circle[data-right]");
      String still = circle.getAttribute("r");

      page.click("[data-go=start]");
      assertThat(shown(page, ":is([data-yours], [data-right])").count()).isZero();
      page.click("[data-go=next]");
      assertThat(now.innerText()).contains("visit A");
      page.keyboard().press("ArrowRight");
      // The best is A at squared distance 1300, and in the end C at 200.
      assertThat(Double.parseDouble(circle.getAttribute("r")) / Double.parseDouble(still))
          .isCloseTo(Math.sqrt(6.5), within(0.05));

      page.click("[data-go=mistake]");
      assertThat(now.innerText()).contains("visit B", "wrong", "prune B", "900");
      assertThat(page.locator("[aria-current]").innerText()).contains("visit B");
      assertThat(circle.getAttribute("r")).isEqualTo(still);
      tab.assertAccessible().assertFitsPhone();

      page.click("[data-go=back]");
      assertThat(now.innerText()).contains("best C");
      assertThat(shown(page, "text[data-right='5']").count()).isZero();
      page.click("[data-go=end]");
      assertThat(shown(page, "text[data-right='5']").textContent()).isEqualTo("×5");
      tab.assertNoErrors().assertNoNetwork();
    }
  }

  @Test
  void theWorkedSolutionKeepsTheHeapInView() throws IOException {
    Problem problem =
        Samples.problem(
            "p", "point", "", "A:30,40 B:5,25 C:70,70", "{'op':'kNearest','query':[60,60],'k':2}");
    try (Tab tab = Tab.open(file(SolutionPage.render(TEMPLATES, Solution.of(problem))))) {
      assertThat(tab.page().isVisible("[data-go=mistake]")).isFalse();
      tab.page().fill("input[type=range]", "3");
      assertThat(tab.page().innerText(".now")).contains("visit C", "The heap A");
      tab.assertAccessible().assertNoErrors().assertNoNetwork().assertFitsPhone();
    }
  }

  @ParameterizedTest
  @EnumSource(FeedbackLevel.class)
  void aWholePaperIsAccessibleOfflineAndFitsAPhone(FeedbackLevel level) throws IOException {
    try (Tab tab =
        Tab.open(file(FeedbackPage.render(TEMPLATES, Gallery.mixedPaper(level), "Sam Sample")))) {
      tab.page()
          .evaluate("document.querySelectorAll('details').forEach((part) => part.open = true)");
      tab.assertAccessible().assertNoErrors().assertNoNetwork().assertFitsPhone();
    }
  }

  /** DejaVu Sans is far wider than Arial, and is all that some Linux desktops have. */
  @ParameterizedTest
  @ValueSource(strings = {"Arial", "DejaVu Sans"})
  void awkwardProblemsFitAPhoneAndNoLabelsCollide(String font) throws IOException {
    List<Problem> problems = Samples.awkward();
    List<Trace> answers = problems.stream().map(problem -> Samples.slip(problem, 1)).toList();
    try (Tab tab =
        Tab.open(
            file(
                FeedbackPage.render(
                    TEMPLATES, Samples.marked(problems, answers, FeedbackLevel.FULL), "")))) {
      tab.page()
          .evaluate("document.querySelectorAll('details').forEach((part) => part.open = true)");
      assertThat(collisions(tab.page(), font)).isEmpty();
      tab.assertFitsPhone().assertNoErrors();
    }
  }

  @Test
  void aFigureInAFileOfItsOwnKeepsItsLabelsApartInAWideFont() throws IOException {
    StringBuilder page = new StringBuilder("<!doctype html><meta charset=utf-8>");
    for (Problem problem : Samples.awkward()) {
      for (Figure figure : Figures.blank(problem).figures()) {
        page.append("<figure><div>").append(figure.svgFile()).append("</div></figure>");
      }
    }
    try (Tab tab = Tab.open(file(page.toString()))) {
      assertThat(collisions(tab.page(), "DejaVu Sans")).isEmpty();
    }
  }

  @Test
  void thePageReadsWithoutJavaScript() throws IOException {
    Trace answer = QuestionReviewTest.answer(Samples.THREE, QuestionReviewTest.VISITS_B, "C");
    try (Tab tab =
        Tab.blank(new Browser.NewContextOptions().setJavaScriptEnabled(false))
            .go(feedback(Samples.THREE, answer))) {
      assertThat(tab.page().innerText("main"))
          .contains("visit B", "prune B", "900", "How the score was reached");
      assertThat(tab.page().locator("figure svg[role=img]:visible").count()).isEqualTo(2);
      assertThat(tab.page().locator("button").count()).isZero();
    }
  }
}
