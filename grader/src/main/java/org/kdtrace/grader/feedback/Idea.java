package org.kdtrace.grader.feedback;

import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.diagnosis.Misconception;

/**
 * A diagnosis in words.
 *
 * @param label what it is and how sure, such as "Likely cause"
 * @param explanation empty where the same idea has just been explained
 */
public record Idea(String id, String label, String title, String explanation) {
  static Idea of(Diagnosis diagnosis) {
    Misconception idea = diagnosis.misconception();
    boolean likely = diagnosis.confidence() == Diagnosis.Confidence.LIKELY;
    String label =
        idea.isConvention()
            ? (likely ? "Likely" : "Possibly") + " another course’s convention"
            : (likely ? "Likely" : "Possible") + " cause";
    return new Idea(idea.id(), label, idea.title(), idea.idea());
  }

  Idea again() {
    return new Idea(id, label, title, "");
  }
}
