package org.kdtrace.grader.diagnosis;

import java.util.List;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Trace;

/**
 * A problem's marks with the ideas behind its mistakes.
 *
 * @param diagnoses for each operation, the best first
 */
public record Assessment(Marks marks, List<List<Diagnosis>> diagnoses) {
  /** Marks and diagnoses one answer on its own. */
  public static Assessment of(Problem problem, Trace answer) {
    return ofStudent(List.of(Marker.mark(problem, answer))).get(0);
  }

  /** Diagnoses one student's problems together, so that each is evidence for the others. */
  public static List<Assessment> ofStudent(List<Marks> problems) {
    return new Diagnoser(problems).assessments();
  }

  public Problem problem() {
    return marks.problem();
  }

  public double score() {
    return marks.score();
  }
}
