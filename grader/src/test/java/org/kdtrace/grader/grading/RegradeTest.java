package org.kdtrace.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Folders;

class RegradeTest {
  private static final String FIXED =
      "problem fixed\nvisit A, best A\nvisit C, best C\nprune B\nresult C\n";

  /** Searches B, which is wrong, and still finds C. */
  private static final String UNPRUNED = FIXED.replace("prune B", "visit B");

  private Course course;

  @BeforeEach
  void grade(@TempDir Path root) {
    course = Course.in(root);
    course.handIn("ada.json", course.key("ada")).handIn("ben.txt", FIXED).graded();
  }

  private void override(String rows) {
    Folders.write(course.out().resolve("overrides.csv"), "student,problem,points,reason\n" + rows);
  }

  @Test
  void aLateRunKeepsTheEarlierGrades() {
    course.withdraw("ada.json").withdraw("ben.txt").handIn("cy.json", course.key("cy")).graded();
    assertThat(course.standing()).containsExactly("ada 20 graded", "ben 4 graded", "cy 20 graded");
    assertThat(course.page("ada")).contains("Ada Sample");
  }

  @Test
  void aResubmissionIsListedAndTheReplacedGradesAreKept() {
    String before = Folders.read(course.out().resolve("grades.csv"));
    Cli run = course.withdraw("ben.txt").handIn("ben.json", course.key("ben")).grade();
    assertThat(run.out()).containsPattern("ben Ben Sample +4 -> 20 +\\+16 +new submission");
    assertThat(course.out().resolve("replaced/grades-1.csv")).hasContent(before);
  }

  @Test
  void changedPointsAreShownBeforeAnythingIsReplaced() {
    Path set = course.root().resolve("set.yaml");
    Course.edit(set, "points: 4", "points: 9");
    course.withdraw("ada.json");
    Map<String, String> before = Course.contents(course.root());
    Cli preview = course.grade("--regrade", "--set", set);
    assertThat(preview.out())
        .contains("2 of 3 students would move", "from 20 to 25")
        .containsPattern("ben Ben Sample +4 -> 9 +\\+5");
    assertThat(Course.contents(course.root())).isEqualTo(before);

    course.graded("--regrade", "--set", set, "--apply");
    assertThat(course.standing()).containsExactly("ada 25 graded", "ben 9 graded", "cy 0 missing");
    assertThat(course.handIn("cy.txt", FIXED).graded().standing()).contains("cy 9 graded");
  }

  @Test
  void theEditedCopyOfTheSetWaitsForARegrade() {
    course.handIn("cy.txt", UNPRUNED).graded();
    List<String> before = course.standing();
    assertThat(before).doesNotContain("cy 4 graded");
    Map<String, String> handedOut = Course.contents(course.dir().resolve("students"));
    Course.edit(
        course.dir().resolve("keys/set.yaml"), "points: 4", "points: 4\n    ask: [best, result]");
    assertThat(course.grade().err()).contains("--regrade");
    assertThat(course.standing()).isEqualTo(before);

    assertThat(course.graded("--regrade", "--apply").standing())
        .containsExactly("ada 20 graded", "ben 4 graded", "cy 4 graded");
    assertThat(Course.contents(course.dir().resolve("students"))).isEqualTo(handedOut);
  }

  @Test
  void theKeysFollowChangedConventions() {
    Course.edit(
        course.dir().resolve("keys/set.yaml"),
        "title: Homework",
        "title: Homework\nconventions: {pruneBy: line}");
    String before = course.key("ada");
    course.graded("--regrade", "--apply");
    assertThat(course.key("ada")).isNotEqualTo(before);
    assertThat(course.standing()).doesNotContain("ada 20 graded");
    assertThat(course.handIn("ada.json", course.key("ada")).graded().standing())
        .contains("ada 20 graded");
  }

  @Test
  void anEditedProblemFileTakesARegrade() {
    // The query moves beside B, so the old answer is wrong.
    Course.edit(course.dir().resolve("students/ben/problems/fixed.json"), "[60, 60]", "[6, 25]");
    Map<String, String> before = Course.contents(course.out());
    Cli refused = course.grade();
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("ben", "--regrade");
    assertThat(Course.contents(course.out())).isEqualTo(before);
    assertThat(course.graded("--regrade", "--apply").standing())
        .contains("ada 20 graded")
        .doesNotContain("ben 4 graded");
  }

  @Test
  void overridesHoldThroughARegradeAndCanBeTakenBack() {
    override("ben,nn,7.5,shown in office hours\nCY,,12,excused\n");
    String file = Folders.read(course.out().resolve("overrides.csv"));
    assertThat(course.graded().standing())
        .containsExactly("ada 20 graded", "ben 11.5 graded", "cy 12 graded");
    assertThat(course.page("ben")).contains("11.5", "shown in office hours");
    assertThat(course.report().select("#overrides").text()).contains("excused");

    Course.edit(course.dir().resolve("keys/set.yaml"), "points: 4", "points: 5");
    assertThat(course.graded("--regrade", "--apply").standing())
        .containsExactly("ada 21 graded", "ben 12.5 graded", "cy 12 graded");
    assertThat(course.out().resolve("overrides.csv")).hasContent(file);

    override("");
    assertThat(course.graded().standing())
        .containsExactly("ada 21 graded", "ben 5 graded", "cy 0 missing");
    assertThat(course.out().resolve("feedback/cy.html")).doesNotExist();
  }

  @Test
  void pointsForTheUnreadProblemSettleAFlag() {
    assertThat(course.handIn("cy.txt", FIXED + "problem nn\nwobble B\n").graded().standing())
        .contains("cy 4 flagged");
    Folders.write(
        course.out().resolve("overrides.csv"), "\uFEFFStudent;Problem;Points\r\ncy;NN;2,5\r\n");
    assertThat(course.graded().standing()).contains("cy 6.5 graded");
  }

  @Test
  void aDoubtfulOverrideIsRefusedWithItsLine() {
    Map.of(
            "bne,,3,", "line 2: there is no student \"bne\"",
            "ben,bx,3,", "\"box\"",
            "ben,box,7,", "from 0 to 6",
            "ben,,+2,", "the points that the student gets",
            "ben,,,", "from 0 to 20",
            "ben,,3,\nben,,4,", "line 3: an earlier line")
        .forEach(
            (rows, message) -> {
              override(rows);
              Cli run = course.grade();
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.err()).contains("overrides.csv", message);
            });
  }

  @Test
  void gradesEditedByHandAreNotLost() {
    Course.edit(course.out().resolve("grades.csv"), "Ben Sample,4", "Ben Sample,19");
    assertThat(course.grade().err()).contains("overrides.csv");
    assertThat(course.out().resolve("replaced/grades-1.csv")).content().contains("Ben Sample,19");
  }

  @Test
  void anotherAssignmentsGradesAreNotReplaced() {
    Path other = course.root().resolve("other");
    Course.fixed(other).generate(Course.ROSTER);
    assertThat(
            Cli.run("grade", other.resolve("hw"), course.submissions(), "--out", course.out())
                .err())
        .contains("another assignment");
  }
}
