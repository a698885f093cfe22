package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.marking.Score;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Task;

/** How a score was reached, in sums that a student can check. */
final class Scoring {
  private static final int MOST_TERMS = 20;

  private Scoring() {}

  static List<String> of(OperationMarks marks) {
    Score score = marks.score();
    if (marks.mistakes().isEmpty() || marks.isUnanswered()) {
      return List.of();
    }
    if (score.cap() == 0) {
      return List.of(
          "The answer visits every node in preorder, which needs no search, so it scores 0%.");
    }
    String items = Phrases.number(score.items());
    String work = Phrases.percent(score.work());
    String accuracy = Phrases.percent(score.accuracy());
    String credit = Phrases.number(score.credit());
    String enough = Phrases.number(score.enoughWork() * score.items());
    return List.of(
        "Items: the right answer has "
            + items
            + ". An item is a step, a part of the result or a new node of the tree."
            + weights(marks.task()),
        "Cost: "
            + sum(score)
            + ". A mistake costs the items that it gets wrong, and "
            + score.surcharge()
            + " more unless it is your first in the problem. What follows correctly from it costs nothing.",
        "Accuracy: 1 − "
            + Phrases.number(score.cost())
            + "/"
            + items
            + (score.cost() > score.items() ? " is below zero, so " : " = ")
            + accuracy
            + ".",
        "Work: it counts in full if "
            + Phrases.percent(score.enoughWork())
            + " of the items, which is "
            + enough
            + ", are right or carried forward"
            + (score.enoughWork() > Score.ENOUGH_WORK_AFTER_ONE_SLIP
                ? " (with only one mistake in the problem, "
                    + Phrases.percent(Score.ENOUGH_WORK_AFTER_ONE_SLIP)
                    + " would do)"
                : "")
            + ". You have "
            + credit
            + (score.work() < 1 ? ", and " + credit + "/" + enough + " = " : ", so ")
            + work
            + ".",
        "Score: "
            + accuracy
            + " × "
            + work
            + " = "
            + Phrases.percent(score.accuracy() * score.work())
            + "."
            + cap(score));
  }

  private static String cap(Score score) {
    return score.accuracy() * score.work() > score.cap()
        ? " The answer visits every node in preorder, which needs no search, so it scores "
            + Phrases.percent(score.cap())
            + "."
        : "";
  }

  private static String weights(Task task) {
    List<String> weights = new ArrayList<>();
    for (Aspect aspect : task.asked()) {
      double weight = task.problem().ask().weight(aspect);
      if (weight != 1) {
        weights.add(aspect + " × " + Phrases.number(weight));
      }
    }
    return weights.isEmpty() ? "" : " Items and costs are weighted: " + Words.list(weights) + ".";
  }

  private static String sum(Score score) {
    List<Double> charges = score.charges();
    String cost = Phrases.number(score.cost());
    if (charges.size() == 1 || charges.size() > MOST_TERMS) {
      return cost + " for " + Words.count(charges.size(), "mistake");
    }
    return charges.stream().map(Phrases::number).collect(Collectors.joining(" + ")) + " = " + cost;
  }

  /** From the operations' scores to the question's points. */
  static String of(MarkedQuestion question) {
    Marks marks = question.assessment().marks();

    String share = Phrases.percent(marks.score());
    String points =
        share
            + " of "
            + Decimals.plain(question.question().points())
            + " gives "
            + Decimals.plain(question.earned())
            + ".";
    List<String> terms = new ArrayList<>();
    double total = 0;
    for (OperationMarks operation : marks.operations()) {
      if (operation.weight() > 0) {
        terms.add(
            Phrases.number(operation.weight())
                + " × "
                + Phrases.percent(operation.score().value()));
        total += operation.weight();
      }
    }
    if (terms.size() == 1) {
      return "Points: " + points;
    }
    String sum = terms.size() > MOST_TERMS ? "their weighted sum" : String.join(" + ", terms);
    return "Points: each operation counts by the items in its right answer, so ("
        + sum
        + ") / "
        + Phrases.number(total)
        + " = "
        + share
        + ". "
        + points;
  }
}
