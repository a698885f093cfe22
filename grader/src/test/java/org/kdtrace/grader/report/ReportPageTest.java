package org.kdtrace.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.Status;
import org.kdtrace.grader.grading.StudentSummary;
import org.kdtrace.grader.template.Templates;

class ReportPageTest {
  private static StudentSummary student(int number, Status status, String score) {
    BigDecimal points = new BigDecimal(score);
    return new StudentSummary(
        "s" + number,
        "",
        status,
        points,
        List.of(new StudentSummary.Mark(points, points.signum() > 0)),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  private static ClassSummary summary(List<StudentSummary> students) {
    return new ClassSummary(
        "Quiz",
        List.of(new ClassSummary.Column("nn", "nearest", BigDecimal.valueOf(20))),
        students,
        List.of(),
        student -> Optional.empty());
  }

  private static Document render(List<StudentSummary> students) {
    return Jsoup.parse(ReportPage.render(Templates.bundled(), summary(students)));
  }

  @Test
  void theFiguresCountGradedStudentsOnly() {
    ReportView view =
        ReportView.of(
            summary(
                List.of(
                    student(1, Status.GRADED, "20"),
                    student(2, Status.GRADED, "18"),
                    student(3, Status.GRADED, "17.99"),
                    student(4, Status.GRADED, "0"),
                    student(5, Status.FLAGGED, "3"),
                    StudentSummary.missing("s6", ""))));
    assertThat(view.scores().bins())
        .extracting(Distribution.Bin::count)
        .containsExactly(1, 0, 0, 0, 0, 0, 0, 0, 1, 2);
    // 55.99 / 4 = 13.9975, and (17.99 + 18) / 2 = 17.995.
    assertThat(List.of(view.scores().mean(), view.scores().median())).containsExactly("14", "18");
    assertThat(view.problems()).containsExactly(new Difficulty("nn", "nearest", "20", 69, 1, 1));
    assertThat(view.attention().size()).isOne();
  }

  @Test
  void anEmptyClassHasAReport() {
    assertThat(render(List.of()).text()).contains("Nobody is graded yet");
  }

  @Test
  void aLargeClassIsAllThereWithLittleOfItOpen() {
    Document page =
        render(
            IntStream.range(0, 10_000)
                .mapToObj(i -> student(i, Status.GRADED, "" + i % 21))
                .toList());
    assertThat(page.select("#students tbody tr").size()).isEqualTo(10_000);
    assertThat(page.select("#students > table tbody tr").size()).isLessThan(100);
    assertThat(page.select("#students a")).isEmpty();
  }
}
