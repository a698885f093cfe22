package org.kdtrace.grader.marked;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.trace.Trace;

/**
 * One student's paper with its marks.
 *
 * @param troubles what could not be read and belongs to no one question
 */
public record MarkedPaper(Paper paper, List<MarkedQuestion> questions, List<String> troubles) {
  /** Marks every question, then diagnoses them together. */
  public static MarkedPaper of(Paper paper, Handin handin) {
    List<Marks> marks =
        Lists.map(
            paper.questions(),
            question ->
                Marker.mark(
                    question.solution(),
                    handin.answer(question.id()).orElse(new Trace(question.id(), List.of()))));
    List<Assessment> assessments = Assessment.ofStudent(marks);
    List<MarkedQuestion> questions = new ArrayList<>();
    for (Question question : paper.questions()) {
      boolean isAnswered = handin.answer(question.id()).isPresent();
      questions.add(
          new MarkedQuestion(
              question,
              assessments.get(questions.size()),
              isAnswered,
              troubles(handin, question.id())));
    }
    return new MarkedPaper(paper, List.copyOf(questions), troubles(handin, null));
  }

  private static List<String> troubles(Handin handin, @Nullable String problem) {
    return Lists.map(
        Lists.filter(handin.troubles(), trouble -> Objects.equals(trouble.problem(), problem)),
        Handin.Trouble::message);
  }

  public BigDecimal earned() {
    return Lists.total(questions, MarkedQuestion::earned);
  }

  /** Whether marking had to settle somewhere, so that a person should look. */
  public boolean needsReview() {
    return questions.stream().anyMatch(question -> question.assessment().marks().needsReview());
  }
}
