package org.kdtrace.grader.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.Points;
import org.kdtrace.grader.grading.StudentSummary;
import org.kdtrace.grader.roster.Table;

/**
 * How the graded students did on one problem.
 *
 * @param mean in per cent of its points, rounded down so that 100 means that nobody lost any
 * @param full how many earned all of them
 */
public record Difficulty(
    String id, String topic, String points, int mean, long full, long unanswered) {

  static Difficulty of(ClassSummary.Column problem, int index, List<StudentSummary> graded) {
    List<StudentSummary.Mark> marks = new ArrayList<>();
    for (StudentSummary student : graded) {
      // Where a person gave the total, the marker's points did not stand.
      if (!student.marks().isEmpty()
          && !Lists.any(student.overrides(), given -> given.problem() == null)) {
        marks.add(student.marks().get(index));
      }
    }
    BigDecimal earned = Lists.total(marks, StudentSummary.Mark::earned);
    BigDecimal possible = problem.points().multiply(BigDecimal.valueOf(marks.size()));
    return new Difficulty(
        problem.id(),
        Table.key(problem.topic()).equals(Table.key(problem.id())) ? "" : problem.topic(),
        Points.text(problem.points()),
        possible.signum() == 0
            ? 0
            : earned.movePointRight(2).divide(possible, 0, RoundingMode.FLOOR).intValue(),
        marks.stream().filter(mark -> mark.earned().compareTo(problem.points()) >= 0).count(),
        marks.stream().filter(mark -> !mark.isAnswered()).count());
  }
}
