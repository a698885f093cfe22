package org.kdtrace.grader.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.draw.Samples;
import org.kdtrace.grader.io.Utf8Writer;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

class FeedbackPageTest {
  private static final Templates TEMPLATES = Templates.bundled();

  private static Document page(Problem problem, Trace answer, FeedbackLevel level) {
    return Jsoup.parse(
        FeedbackPage.render(
            TEMPLATES, Samples.marked(List.of(problem), List.of(answer), level), ""));
  }

  @Test
  void everyKindOfProblemExplainsItsMistakesAtTheFullLevelOnly() {
    List<Problem> problems = new ArrayList<>(Samples.everyKind(6));
    problems.addAll(Samples.awkward());
    for (Problem problem : problems) {
      Trace answer = Samples.slip(problem, 6);
      Document full = page(problem, answer, FeedbackLevel.FULL);
      Document hints = page(problem, answer, FeedbackLevel.HINTS);
      for (Mistake mistake : Marker.mark(problem, answer).mistakes()) {
        assertThat(full.text()).as(problem.id()).contains(mistake.message());
        if (!mistake.message().equals(mistake.hint())) {
          assertThat(hints.text()).as(problem.id()).doesNotContain(mistake.message());
        }
      }
      assertThat(
              hints.select("[data-right], .due, .why, .scoring, [stroke=#1456a8], [fill=#d9e7f8]"))
          .isEmpty();
      assertThat(full.select("[style], [src], [^on]")).isEmpty();
    }
  }

  @Test
  void hintsDoNotGiveAwayTheTreeThatAnUnansweredOperationLeaves() {
    String operations = "{'op':'delete','label':'A'},{'op':'insert','label':'N','at':[1,1]}";
    Problem problem =
        Samples.problem("p", "point", "", "A:30,40 B:5,25 Secret:50,70 D:70,80", operations);
    // The root is now Secret, and marking spells the path / that way.
    Trace answer =
        Samples.answer(
            problem,
            "{'op':'delete','steps':[]},{'op':'insert','steps':[{'step':'visit','node':'/'},{'step':'attach','point':'N','node':'/LL'}]}");
    assertThat(page(problem, answer, FeedbackLevel.FULL).select(".operation").get(1).html())
        .contains("visit Secret");
    assertThat(page(problem, answer, FeedbackLevel.HINTS).select(".operation").get(1).html())
        .contains("Mistake 1")
        .doesNotContain("Secret");
  }

  @Test
  void theScoreLevelHasNoStepsAndNoFigures() {
    Document page =
        Jsoup.parse(FeedbackPage.render(TEMPLATES, Gallery.mixedPaper(FeedbackLevel.SCORE), ""));
    assertThat(page.select("svg, script, .steps, .idea")).isEmpty();
    assertThat(page.text())
        .contains("out of 50", "10 / 10", "Could not be read", "Did you mean", "Not answered");
  }

  @Test
  void aRightAnswerAmongOthersIsFoldedAndKeepsItsFiguresAndSteps() {
    Document page =
        Jsoup.parse(FeedbackPage.render(TEMPLATES, Gallery.mixedPaper(FeedbackLevel.FULL), ""));
    assertThat(page.select(".question:not([open])").eachAttr("id")).containsExactly("q3");
    assertThat(page.select("#q3 figure")).hasSize(2);
    assertThat(page.select("#q3 .mark").eachText()).containsOnly("right");
    assertThat(page.select("#q3 .why")).isEmpty();
  }

  @Test
  void aChangedGradeIsTheHeadline() {
    Utf8Writer page = new Utf8Writer();
    FeedbackPage.write(
        TEMPLATES,
        Gallery.mixedPaper(FeedbackLevel.SCORE),
        "",
        List.of("Regraded."),
        new BigDecimal("41.50"),
        page);
    assertThat(Jsoup.parse(page.toString()).select(".total, main > .notice").text())
        .isEqualTo("41.5 out of 50 Regraded.");
  }

  @Test
  void everybodysTextStaysText() {
    String markup = "<u>\"&amp;";
    Problem three = Samples.THREE;
    Point point = new Point(markup, Location.of(1, 2), Map.of(markup, new Coordinate.Text(markup)));
    Problem problem =
        new Problem(
            markup,
            "point",
            three.conventions(),
            new Space(List.of(markup, "y"), null),
            List.of(point),
            three.operations(),
            three.ask(),
            markup);
    List<Step> steps =
        List.of(new Step.Visit(markup), new Step.Prune(markup + 2), new Step.Heap(List.of(markup)));
    Trace answer =
        new Trace(
            markup,
            List.of(
                new OperationTrace(
                    null, steps, new Result.Labels(List.of(markup + 3)), null, null)));
    Handin handin =
        new Handin(
            new Submission(null, null, List.of(answer)),
            List.of(new Handin.Trouble(null, markup), new Handin.Trouble(markup, markup)));
    List<String> pages =
        new ArrayList<>(List.of(SolutionPage.render(TEMPLATES, Solution.of(problem))));
    for (FeedbackLevel level : FeedbackLevel.values()) {
      Paper paper =
          new Paper(markup, markup, level, List.of(new Question(problem, BigDecimal.ONE)));
      pages.add(
          FeedbackPage.render(
              TEMPLATES, MarkedPaper.of(paper, handin), markup + 4, List.of(markup)));
    }
    for (String page : pages) {
      assertThat(page).doesNotContain("<u>");
      assertThat(Jsoup.parse(page).text()).contains(markup);
    }
  }

  @Test
  void aHugeAnswerIsCutAndSaysSo() {
    List<Step> steps = Collections.nCopies(50_000, new Step.Visit("A"));
    Trace answer = new Trace("three", List.of(OperationTrace.BLANK.withSteps(steps)));
    Document page = page(Samples.THREE, answer, FeedbackLevel.FULL);
    assertThat(page.text()).contains("Only the first 150 of 50000 steps");
    assertThat(page.html().length()).isLessThan(200_000);
  }

  @Test
  void theWorkedSolutionGivesEachStepsReason() {
    Document page = Jsoup.parse(SolutionPage.render(TEMPLATES, Solution.of(Samples.THREE)));
    assertThat(page.select("td.due").eachText())
        .containsExactly("1 visit A", "2 best A", "3 visit C", "4 best C", "5 prune B", "result C");
    assertThat(page.select("td.why").get(4).text()).contains("900", "200");
  }

  @Test
  void oneFileCanBeOverridden(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("feedback")).resolve("feedback.css"),
        "h1 { color: teal }");
    assertThat(SolutionPage.render(Templates.overriddenBy(folder), Solution.of(Samples.THREE)))
        .contains("color: teal", "prune B");
  }
}
