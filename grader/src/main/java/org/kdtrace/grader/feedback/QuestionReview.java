package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.run.Words;

/**
 * What a student is told about one question, holding only what the level reveals. Every string is
 * plain text, to be escaped by whoever renders it.
 *
 * @param summary such as "2 mistakes" or "Not answered"
 * @param troubles why the answer could not be read
 * @param operations none at the score level
 * @param scoring from the operations' scores to the points; may be empty
 */
public record QuestionReview(
    String id,
    String earned,
    String points,
    Status status,
    String summary,
    List<String> troubles,
    List<OperationReview> operations,
    String scoring) {

  /** How a question stands. */
  public enum Status {
    RIGHT,
    MISTAKEN,
    UNANSWERED,
    UNREADABLE;

    private final String word = name().toLowerCase(Locale.ROOT);

    boolean isBlank() {
      return this == UNANSWERED || this == UNREADABLE;
    }

    /** In lower case, as the style sheet names it. */
    String word() {
      return word;
    }
  }

  public static QuestionReview of(MarkedQuestion question, FeedbackLevel level) {
    return of(question, level, false);
  }

  static QuestionReview of(MarkedQuestion question, FeedbackLevel level, boolean isBrief) {
    Assessment assessment = question.assessment();
    Status status = status(question);

    List<OperationReview> operations = new ArrayList<>();
    if (level != FeedbackLevel.SCORE) {
      for (OperationMarks marks : assessment.marks().operations()) {
        int index = operations.size();
        operations.add(
            OperationReview.of(
                index + 1,
                marks,
                assessment.diagnoses().get(index),
                isBrief ? Detail.BRIEF : Detail.of(assessment.marks(), index, level),
                status.isBlank()));
      }
    }

    return new QuestionReview(
        question.question().id(),
        Decimals.plain(question.earned()),
        Decimals.plain(question.question().points()),
        status,
        summary(status, assessment.marks(), level),
        question.troubles(),
        List.copyOf(operations),
        level == FeedbackLevel.FULL && status == Status.MISTAKEN ? Scoring.of(question) : "");
  }

  private static Status status(MarkedQuestion question) {
    Marks marks = question.assessment().marks();
    if (marks.mistakes().isEmpty()) {
      return Status.RIGHT;
    }
    boolean isBlank =
        !Lists.any(marks.operations(), each -> !each.isUnanswered() && each.weight() > 0);
    if (question.isAnswered() && !isBlank) {
      return Status.MISTAKEN;
    }
    return question.troubles().isEmpty() ? Status.UNANSWERED : Status.UNREADABLE;
  }

  private static String summary(Status status, Marks marks, FeedbackLevel level) {
    return switch (status) {
      case RIGHT -> "Full marks";
      case UNANSWERED -> "Not answered";
      case UNREADABLE -> "Could not be read";
      case MISTAKEN -> level == FeedbackLevel.SCORE ? "Has mistakes" : mistakes(marks);
    };
  }

  private static String mistakes(Marks marks) {
    int blank = Lists.filter(marks.operations(), OperationMarks::isUnanswered).size();
    int made = marks.mistakes().size() - blank;
    List<String> parts = new ArrayList<>();
    if (made > 0) {
      parts.add(Words.count(made, "mistake"));
    }
    if (blank > 0) {
      parts.add(Words.count(blank, "operation") + " not answered");
    }
    return String.join(", ", parts);
  }
}
