package org.kdtrace.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.grading.Points;
import org.kdtrace.grader.grading.ScoreOverride;
import org.kdtrace.grader.grading.StudentSummary;

/**
 * A student as the report shows one.
 *
 * @param page the address of the feedback page, or empty
 * @param notes the concerns and overrides
 */
public record Person(
    String id, String name, String status, String score, String page, List<String> notes) {

  static Person of(StudentSummary student) {
    List<String> notes = new ArrayList<>(student.concerns());
    notes.addAll(Lists.map(student.overrides(), ScoreOverride::toString));
    return new Person(
        student.id(),
        student.name(),
        student.status().toString(),
        Points.text(student.score()),
        Objects.requireNonNullElse(student.page(), ""),
        notes);
  }
}
