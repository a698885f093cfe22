package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.problem.Aspect;
import org.kdtrace.trace.Step;

/**
 * A mistake in words: its explanation at the full level, otherwise its hint.
 *
 * @param number from 1 within the operation
 * @param place such as "step 4 (visit E)", "before step 4" or "in the result"
 * @param ideas the misconceptions that bit here
 */
public record Finding(int number, String place, String message, List<Idea> ideas) {
  static final int MOST = 40;
  private static final int LONGEST_STEP = 60;

  /** One for each of an operation's first mistakes, in order. */
  static List<Finding> of(OperationMarks marks, List<Diagnosis> diagnoses, Detail detail) {
    List<Finding> findings = new ArrayList<>();
    Set<String> explained = new HashSet<>();
    for (Mistake mistake : marks.mistakes()) {
      if (findings.size() == MOST) {
        break;
      }
      List<Idea> ideas = new ArrayList<>();
      for (Diagnosis diagnosis : diagnoses) {
        if (diagnosis.mistakes().contains(mistake)
            || (diagnosis.mistakes().isEmpty() && findings.isEmpty())) {
          Idea idea = Idea.of(diagnosis);
          ideas.add(explained.add(idea.id()) ? idea : idea.again());
        }
      }
      findings.add(
          new Finding(
              findings.size() + 1,
              place(mistake, marks.answer().trace().steps(), detail),
              Phrases.cut(detail.message(mistake), Phrases.LONGEST_MESSAGE),
              List.copyOf(ideas)));
    }
    return List.copyOf(findings);
  }

  private static String place(Mistake mistake, List<Step> steps, Detail detail) {
    if (!mistake.aspect().isStepwise()) {
      return "in the " + mistake.aspect();
    } else if (mistake.step() >= steps.size()) {
      return steps.isEmpty() ? "in the steps" : "after step " + steps.size();
    } else if (!mistake.inStep()) {
      return "before step " + (mistake.step() + 1);
    }
    String step = " (" + Phrases.cut(steps.get(mistake.step()).toString(), LONGEST_STEP) + ")";
    return "step "
        + (mistake.step() + 1)
        + ((detail == Detail.BARE_HINTS || mistake.aspect() == Aspect.HEAP) ? "" : step);
  }
}
