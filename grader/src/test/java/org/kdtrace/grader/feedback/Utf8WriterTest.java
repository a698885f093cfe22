package org.kdtrace.grader.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marking.Cases;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;

class Utf8WriterTest {
  @Test
  void charactersOfEveryWidthSurviveBesideMarkup() {
    Problem problem =
        Cases.problem("é 1 1, 𝒜<😀>木 2 2", "operations: [{op: 'nearest', query: [2, 2]}]");
    String page =
        FeedbackPage.render(
            Templates.bundled(), MarkedPaper.of(Paper.of(problem), Handin.NOTHING), "Zoë 😀&😀");
    assertThat(page).contains("Zoë 😀&amp;😀", "𝒜&lt;😀&gt;木", "</html>").doesNotContain("\uFFFD");
  }
}
