package org.kdtrace.grader.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marking.Cases;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;

class RenderingTest {
  private static final Problem PROBLEM =
      Cases.problem("é 1 1, 𝒜<😀>木 2 2", "operations: [{op: 'nearest', query: [2, 2]}]");

  @TempDir Path folder;

  @Test
  void charactersOfEveryWidthSurviveBesideMarkup() {
    String page =
        FeedbackPage.render(
            Templates.bundled(), MarkedPaper.of(Paper.of(PROBLEM), Handin.NOTHING), "Zoë 😀&😀");
    assertThat(page).contains("Zoë 😀&amp;😀", "𝒜&lt;😀&gt;木", "</html>").doesNotContain("\uFFFD");
  }

  @Test
  void figuresAreTheSameWrittenAndCaptured() throws IOException {
    String[] ways =
        solution("<#assign kept><@part.routes/></#assign><@part.routes/>|${kept}").split("\\|", -1);
    assertThat(ways).hasSize(2).containsOnly(ways[0]);
    assertThat(Jsoup.parse(ways[0]).select("figure figcaption").eachText())
        .containsExactly("The plane", "The tree");
  }

  @Test
  void aTemplateCanWriteTheRowsItselfOrCaptureThem() throws IOException {
    Document page =
        Jsoup.parse(
            solution(
                "<#assign table><@part.steps/></#assign>${table}"
                    + "<#list part.review.rows as row><p>${row.right.text}</p></#list>"));
    assertThat(page.select("p").eachText())
        .containsExactly("visit é", "best é", "visit 𝒜<😀>木", "best 𝒜<😀>木", "result 𝒜<😀>木");
    assertThat(page.select("td.due").eachText())
        .containsExactly(
            "1 visit é", "2 best é", "3 visit 𝒜<😀>木", "4 best 𝒜<😀>木", "result 𝒜<😀>木");
  }

  private String solution(String template) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("feedback")).resolve("solution.ftlh"),
        "<#assign part = parts[0]>" + template);
    return SolutionPage.render(Templates.overriddenBy(folder), Solution.of(PROBLEM));
  }
}
