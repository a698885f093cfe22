package org.kdtrace.grader.feedback;

import java.util.Objects;
import java.util.stream.Collectors;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.paper.FeedbackLevel;

/**
 * Feedback as plain text, for a terminal, an LMS's comment box or an autograder. A student's words
 * never start a line and hold no control characters, so they cannot pass for a line of ours.
 */
public final class FeedbackText {
  private final StringBuilder text = new StringBuilder();

  private FeedbackText() {}

  /** The total, then every question, at the paper's level. Ends with a newline. */
  public static String render(MarkedPaper marked) {
    FeedbackText out = new FeedbackText();
    if (marked.questions().size() != 1) {
      out.line(
          0,
          "Total: "
              + Decimals.plain(marked.earned())
              + " / "
              + Decimals.plain(marked.paper().maximum()));
    }
    marked.troubles().forEach(trouble -> out.line(0, "Not read: " + trouble));
    for (MarkedQuestion question : marked.questions()) {
      out.text.append(out.text.isEmpty() ? "" : "\n");
      out.question(review(question, marked.paper().feedback()));
    }
    return out.text.toString();
  }

  /** One question. Ends with a newline. */
  public static String render(MarkedQuestion question, FeedbackLevel level) {
    FeedbackText out = new FeedbackText();
    out.question(review(question, level));
    return out.text.toString();
  }

  private static QuestionReview review(MarkedQuestion question, FeedbackLevel level) {
    return QuestionReview.of(question, level, question.assessment().marks().mistakes().isEmpty());
  }

  private void question(QuestionReview review) {
    line(
        0,
        "Problem "
            + review.id()
            + ": "
            + review.earned()
            + " / "
            + review.points()
            + ". "
            + review.summary()
            + ".");
    review.troubles().forEach(trouble -> line(1, "Not read: " + trouble));
    if (review.status() == QuestionReview.Status.MISTAKEN) {
      review.operations().forEach(each -> operation(each, review.operations().size() > 1));
      if (!review.scoring().isEmpty()) {
        line(1, review.scoring());
      }
    } else if (review.status() == QuestionReview.Status.RIGHT) {
      review.operations().forEach(each -> each.remarks().forEach(remark -> line(1, remark)));
    }
  }

  private void operation(OperationReview review, boolean isNumbered) {
    line(
        1,
        (isNumbered ? "Operation " + review.number() + ": " : "")
            + review.task()
            + (review.score().isEmpty() ? "" : " (" + review.score() + ")"));
    review.notes().forEach(note -> line(2, note));
    for (Finding finding : review.findings()) {
      line(2, "Mistake " + finding.number() + ", " + finding.place() + ": " + finding.message());
      for (Idea idea : finding.ideas()) {
        line(3, idea.label() + ": " + idea.title() + ". " + idea.explanation());
      }
    }
    if (review.showsRight() && !review.findings().isEmpty()) {
      line(
          2,
          "Right answer: "
              + review.rows().stream()
                  .map(Row::right)
                  .filter(Objects::nonNull)
                  .filter(entry -> !entry.equals(Ending.NEW_TREE))
                  .map(Row.Entry::text)
                  .collect(Collectors.joining("; ")));
      review.remarks().forEach(remark -> line(2, remark));
      review.scoring().forEach(sum -> line(2, sum));
    }
  }

  private void line(int depth, String words) {
    text.append("  ".repeat(depth));
    words
        .stripTrailing()
        .chars()
        .forEach(
            c ->
                text.append(
                    Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : (char) c));
    text.append('\n');
  }
}
