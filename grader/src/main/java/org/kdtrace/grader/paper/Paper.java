package org.kdtrace.grader.paper;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Submission;

/**
 * One student's questions.
 *
 * @param assignment the id that a submission names
 */
public record Paper(
    String assignment, String title, FeedbackLevel feedback, List<Question> questions) {
  public Paper {
    questions = List.copyOf(questions);
  }

  /** A paper of one problem, worth one point, with full feedback. */
  public static Paper of(Problem problem) {
    return new Paper(
        problem.id(),
        problem.id(),
        FeedbackLevel.FULL,
        List.of(new Question(problem, BigDecimal.ONE)));
  }

  public List<Problem> problems() {
    return Lists.map(questions, Question::problem);
  }

  public BigDecimal maximum() {
    return Lists.total(questions, Question::points);
  }

  /** A full-marks submission. */
  public Submission key(@Nullable String student) {
    return new Submission(
        assignment,
        student,
        questions.stream().map(question -> question.solution().answer()).toList());
  }
}
