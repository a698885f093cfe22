package org.kdtrace.grader.server.pages;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.StudentSummary;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.json.ProblemJson;

/** Pages are rendered from this to learn their scripts and styles. It holds nobody's text. */
final class Sample {
  private static final String PROBLEM =
      """
      {"id": "sample", "structure": "point",
       "points": [{"label": "A", "at": [30, 40]}, {"label": "B", "at": [5, 25]}, {"label": "C", "at": [70, 70]}],
       "operations": [{"op": "nearest", "query": [60, 60]}]}""";

  private static final String WRONG_ANSWER =
      """
      {"operations": [{"op": "nearest", "steps": [{"step": "visit", "node": "A"}], "result": ["A"]}]}""";

  private Sample() {}

  static Paper paper() {
    return Paper.of(ProblemJson.read(PROBLEM));
  }

  static MarkedPaper marked() {
    Paper paper = paper();
    return MarkedPaper.of(
        paper, AnswerReader.read(WRONG_ANSWER.getBytes(StandardCharsets.UTF_8), paper.problems()));
  }

  static ClassSummary summary() {
    MarkedPaper marked = marked();
    return new ClassSummary(
        "",
        ClassSummary.Column.of(marked.paper()),
        List.of(StudentSummary.of("sample", "", marked, List.of(), null)),
        List.of(),
        student -> Optional.of(marked));
  }
}
