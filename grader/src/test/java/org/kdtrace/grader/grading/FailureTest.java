package org.kdtrace.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.trace.Trace;

class FailureTest {
  private static final Workers WORKERS = Workers.allCores();

  private Course course;

  @BeforeEach
  void handIn(@TempDir Path root) {
    course = Course.in(root);
    course.handIn("ada.json", course.key("ada"));
  }

  private void run(Grading grading) {
    grading.grade(
        Assignment.open(course.dir()), new Source(course.submissions(), null), course.out());
  }

  @Test
  void anAnswerThatMakesTheProgramThrowCostsOnlyItself() {
    Trace poison =
        Assignment.open(course.dir()).paperFor("ben").orElseThrow().key(null).answers().get(1);
    course.handIn("ben.json", course.key("ben"));
    run(
        new Grading(
            Templates.bundled(),
            WORKERS,
            summary -> "",
            (paper, handin) -> {
              if (handin.submission().answers().contains(poison)) {
                throw new StackOverflowError();
              }
              return MarkedPaper.of(paper, handin);
            }));
    assertThat(course.standing())
        .containsExactly("ada 20 graded", "ben 14 flagged", "cy 0 missing");
    // Once the fault is mended, no regrade is needed.
    assertThat(course.graded().standing()).contains("ben 20 graded");
  }

  @Test
  void aFailingRunLeavesTheEarlierGradesWhole() {
    Map<String, String> before = Course.contents(course.graded().out());
    course.handIn("ben.json", course.key("ben")).handIn("ada.json", "spoilt");
    Grading failing =
        new Grading(
            Templates.bundled(),
            WORKERS,
            summary -> {
              throw new UncheckedIOException(new IOException("No space left on device"));
            });
    assertThatThrownBy(() -> run(failing)).isInstanceOf(UncheckedIOException.class);
    assertThat(Course.contents(course.out())).isEqualTo(before);
  }

  @Test
  void somethingInTheWayIsFoundBeforeAnythingMoves() {
    Folders.write(course.graded().out().resolve("feedback/ben.html/notes.txt"), "mine");
    Map<String, String> before = Course.contents(course.out());
    assertThat(course.handIn("ben.json", course.key("ben")).grade().err()).contains("ben.html");
    assertThat(Course.contents(course.out())).isEqualTo(before);
  }

  @Test
  void theNextRunFinishesACompleteDraftAndDropsAnIncompleteOne() {
    Folders.write(course.out().resolve(".kdtrace/complete/feedback/ben.html"), "finished");
    Folders.write(course.out().resolve(".kdtrace/draft/feedback/cy.html"), "half");
    Staging.open(new GradesLayout(course.out())).close();
    assertThat(Course.contents(course.out()))
        .isEqualTo(Map.of(".kdtrace/lock", "", "feedback/ben.html", "finished"));
  }

  @Test
  void aDamagedDownloadLeavesNoFolder() {
    Path zip = course.handIn("all.zip", "cut short").submissions().resolve("all.zip");
    assertThat(Cli.run("grade", course.dir(), zip, "--out", course.out()).status()).isEqualTo(2);
    assertThat(course.out()).doesNotExist();
  }

  @Test
  void twoRunsCannotShareAFolder() {
    try (Staging unused = Staging.open(new GradesLayout(course.out()))) {
      assertThat(course.grade().err()).contains("another kdtrace");
    }
  }
}
