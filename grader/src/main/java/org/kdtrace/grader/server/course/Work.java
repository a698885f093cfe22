package org.kdtrace.grader.server.course;

import java.nio.charset.StandardCharsets;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.ProblemSet;

/**
 * An attempt's problems, and its answer exactly as it was sent.
 *
 * @param answer empty while the attempt is open
 */
public record Work(Paper paper, String answer) {
  public Handin handin() {
    return AnswerReader.read(answer.getBytes(StandardCharsets.UTF_8), paper.problems());
  }

  public MarkedPaper marked() {
    return MarkedPaper.of(paper, handin());
  }

  public Work withFeedback(FeedbackLevel level) {
    return new Work(new Paper(paper.assignment(), paper.title(), level, paper.questions()), answer);
  }

  Work revisedBy(ProblemSet set) {
    return new Work(
        new Paper(
            paper.assignment(),
            paper.title(),
            paper.feedback(),
            Papers.revised(set, paper.questions())),
        answer);
  }
}
