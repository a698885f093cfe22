package org.kdtrace.grader.grading;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marking.OperationMarks;

/**
 * A misconception seen in one operation of a student's paper.
 *
 * @param question the problem's index in the paper
 * @param otherMistakes the operation's mistakes that the misconception does not explain
 * @param steps the length of the student's answer to the operation
 */
public record Sighting(
    Misconception misconception,
    boolean isLikely,
    int question,
    int operation,
    int otherMistakes,
    int steps) {

  /** The sure, pure and short cases, which show an idea best, come first. */
  public static final Comparator<Sighting> CLEAREST =
      Comparator.comparing((Sighting sighting) -> !sighting.isLikely())
          .thenComparingInt(Sighting::otherMistakes)
          .thenComparingInt(Sighting::operation)
          .thenComparingInt(Sighting::steps);

  /** The clearest case of each idea that is likely, or is the best guess for an operation. */
  static List<Sighting> in(MarkedPaper paper) {
    Map<String, Sighting> clearest = new LinkedHashMap<>();
    for (int question = 0; question < paper.questions().size(); question++) {
      Assessment assessment = paper.questions().get(question).assessment();
      for (int operation = 0; operation < assessment.diagnoses().size(); operation++) {
        OperationMarks marks = assessment.marks().operations().get(operation);
        List<Diagnosis> diagnoses = assessment.diagnoses().get(operation);
        for (int rank = 0; rank < diagnoses.size(); rank++) {
          Diagnosis diagnosis = diagnoses.get(rank);
          boolean isLikely = diagnosis.confidence() == Diagnosis.Confidence.LIKELY;
          if (isLikely || rank == 0) {
            clearest.merge(
                diagnosis.misconception().id(),
                new Sighting(
                    diagnosis.misconception(),
                    isLikely,
                    question,
                    operation,
                    marks.mistakes().size() - diagnosis.mistakes().size(),
                    marks.answer().trace().steps().size()),
                BinaryOperator.minBy(CLEAREST));
          }
        }
      }
    }
    return List.copyOf(clearest.values());
  }
}
