package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;

/**
 * A class's results, small enough to hold for any class. The report is drawn from it.
 *
 * @param files every file that was handed in; empty where work does not come as files
 * @param papers marks one student's paper again, for the few that serve as examples
 */
public record ClassSummary(
    String title,
    List<Column> problems,
    List<StudentSummary> students,
    List<FileSummary> files,
    Function<StudentSummary, Optional<MarkedPaper>> papers) {

  /**
   * One problem of the paper.
   *
   * @param topic its operations, in a few words
   */
  public record Column(String id, String topic, BigDecimal points) {
    public static List<Column> of(Paper paper) {
      return paper.questions().stream()
          .map(
              question ->
                  new Column(
                      question.id(),
                      question.problem().operations().stream()
                          .map(operation -> operation.kind().toString())
                          .distinct()
                          .collect(Collectors.joining(", ")),
                      question.points()))
          .toList();
    }
  }

  public BigDecimal maximum() {
    return Points.sum(problems.stream().map(Column::points).toList());
  }

  public List<StudentSummary> with(Status status) {
    return students.stream().filter(student -> student.status() == status).toList();
  }

  /** The files that could not be given to any student. */
  public List<FileSummary> unmatched() {
    return files.stream().filter(file -> file.fate() == FileSummary.Fate.UNMATCHED).toList();
  }
}
