package org.kdtrace.grader.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes {@code grades.csv}. */
public final class GradesCsv {
  private static final List<String> COLUMNS = List.of("student", "name", "score", "max", "status");
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@＝＋－＠]");

  private GradesCsv() {}

  public static String text(ClassSummary summary) {
    StringBuilder text = new StringBuilder();
    try {
      FORMAT.printRecord(
          text,
          Stream.concat(COLUMNS.stream(), summary.problems().stream().map(GradesCsv::heading))
              .toArray());
      String maximum = Points.text(summary.maximum());
      for (StudentSummary student : summary.students()) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    asText(student.id()),
                    asText(student.name()),
                    Points.text(student.score()),
                    maximum,
                    student.status()));
        for (int problem = 0; problem < summary.problems().size(); problem++) {
          row.add(Points.text(student.earned(problem)));
        }
        FORMAT.printRecord(text, row.toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A problem called "max" must not hide the column of that name from a script. */
  private static String heading(ClassSummary.Column problem) {
    return COLUMNS.contains(problem.id()) ? "problem " + problem.id() : asText(problem.id());
  }

  /** An apostrophe keeps a spreadsheet from running a cell as a formula. */
  private static String asText(String cell) {
    return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }
}
