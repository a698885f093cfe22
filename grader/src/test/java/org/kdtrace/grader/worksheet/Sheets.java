package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Trace;

/** Problems for the worksheet's tests, and the marks that a download gets. */
final class Sheets {
  static final Templates TEMPLATES = Templates.bundled();

  static final String TWELVE =
      "A 45 52, B 22 30, C 72 38, D 12 75, E 60 12, F 85 70, G 32 10, H 35 88, I 58 62, J 90 22, K 8 45, L 66 90";
  static final String SIX = "A 45 52, B 22 30, C 72 38, D 12 75, E 60 12, F 85 70";
  static final String BOUNDS = "bounds: {low: [0, 0], high: [100, 100]}";
  static final Problem NEAREST =
      problem("nn", "point", BOUNDS, TWELVE, "{op: 'nearest', query: [52, 44]}");

  private Sheets() {}

  /** Points written as "A 1 2, B 3 4", in JSON. */
  static String points(String points) {
    return Arrays.stream(points.split(", ", -1))
        .filter(point -> !point.isEmpty())
        .map(point -> point.split(" ", 2))
        .map(parts -> "{label: '" + parts[0] + "', at: [" + parts[1].replace(' ', ',') + "]}")
        .collect(Collectors.joining(",", "[", "]"));
  }

  static Problem problem(
      String id, String structure, String more, String points, String... operations) {
    return ProblemJson.read(
        "{id: '"
            + id
            + "', structure: '"
            + structure
            + "', points: "
            + points(points)
            + ", operations: ["
            + String.join(",", operations)
            + "], "
            + more
            + "}");
  }

  static Paper paper(Problem... problems) {
    return new Paper(
        "hw-3",
        "Homework 3: kd-trees",
        FeedbackLevel.FULL,
        Arrays.stream(problems).map(problem -> new Question(problem, BigDecimal.TEN)).toList());
  }

  static Path write(Path folder, String page) {
    try {
      return Files.writeString(Files.createTempFile(folder, "worksheet", ".html"), page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path folder, Paper paper) {
    return write(folder, WorksheetPage.forStudent(TEMPLATES, paper, "s1001", "Sam Sample"));
  }

  static Marks marks(Problem problem, String submission) {
    Trace answer =
        Json.parse(submission).get("answers").list(TraceJson::read).stream()
            .filter(trace -> problem.id().equals(trace.problem()))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError(problem.id() + " is not answered in " + submission));
    return Marker.mark(problem, answer);
  }

  static void assertFullMarks(Paper paper, String submission) {
    for (Problem problem : paper.problems()) {
      Marks marks = marks(problem, submission);
      assertThat(marks.mistakes()).as(problem.id() + " in " + submission).isEmpty();
      assertThat(marks.score()).as(problem.id()).isEqualTo(1);
    }
  }
}
