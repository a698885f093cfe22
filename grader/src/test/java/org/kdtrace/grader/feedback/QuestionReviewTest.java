package org.kdtrace.grader.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.draw.Samples;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.marking.Score;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Trace;

class QuestionReviewTest {
  /** Visits B, whose cell is at squared distance 900 when the best is at 200. */
  static final String VISITS_B = "visit A,best A,visit C,best C,visit B";

  static Trace answer(Problem problem, String steps, String result) {
    String list =
        Stream.of(steps.split(","))
            .map(step -> step.split(" "))
            .map(
                words ->
                    "{'step':'%s','%s':'%s'}"
                        .formatted(words[0], words[0].equals("best") ? "point" : "node", words[1]))
            .collect(Collectors.joining(","));
    return Samples.answer(problem, "{'steps':[" + list + "],'result':['" + result + "']}");
  }

  private static MarkedPaper marked(Problem problem, Trace answer, FeedbackLevel level) {
    return Samples.marked(List.of(problem), List.of(answer), level);
  }

  private static OperationReview review(Problem problem, Trace answer) {
    MarkedQuestion question = marked(problem, answer, FeedbackLevel.FULL).questions().get(0);
    return QuestionReview.of(question, FeedbackLevel.FULL).operations().get(0);
  }

  private static List<String> rows(OperationReview review) {
    return review.rows().stream()
        .map(
            row ->
                (row.yours() == null ? "" : row.yours().text())
                    + "|"
                    + row.mark()
                    + "|"
                    + (row.right() == null ? "" : row.right().text()))
        .toList();
  }

  @Test
  void aWrongStepStandsBesideTheRightOneWithItsNumbers() {
    OperationReview review = review(Samples.THREE, answer(Samples.THREE, VISITS_B, "C"));
    assertThat(rows(review))
        .endsWith("best C|right|best C", "visit B|wrong|prune B", "result C|right|result C");
    assertThat(review.rows().get(4).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("900", "200");
    assertThat(review.findings().get(0).place()).isEqualTo("step 5 (visit B)");
  }

  @Test
  void aWrongLastTurnIsShownAtTheTreeAndNotAsAMissingStep() {
    // At B, y = 50 is more than 25, so G belongs on the right.
    Problem insert =
        Samples.problem(
            "p", "point", "", "A:30,40 B:5,25", "{'op':'insert','label':'G','at':[10,50]}");
    OperationReview review =
        review(
            insert,
            Samples.answer(
                insert,
                "{'steps':[{'step':'visit','node':'A'},{'step':'visit','node':'B'}],"
                    + "'tree':{'point':'A','left':{'point':'B','left':{'point':'G'}}}}"));
    assertThat(rows(review))
        .noneMatch(row -> row.contains("missing"))
        .endsWith("the new tree|wrong|the new tree");
    assertThat(review.rows().get(review.rows().size() - 1).findings()).hasSize(1);
  }

  @Test
  void aMissingStepGetsARowOfItsOwn() {
    OperationReview review =
        review(Samples.THREE, answer(Samples.THREE, "visit A,visit C,best C,prune B", "C"));
    assertThat(rows(review))
        .startsWith("visit A|right|visit A", "|missing|best A", "visit C|right|visit C");
  }

  @Test
  void whatFollowsFromASlipIsCarriedForward() {
    OperationReview review =
        review(Samples.THREE, answer(Samples.THREE, "visit A,best A,prune C,visit B", "A"));
    assertThat(rows(review))
        .containsSubsequence("prune C|wrong|visit C", "result A|carried forward|result C")
        .anyMatch(row -> row.startsWith("visit B|carried forward"));
  }

  @Test
  void theTableKeepsEveryStepAndEveryMistakeOnce() {
    for (Problem problem : Samples.everyKind(5)) {
      MarkedQuestion question =
          marked(problem, SimulatedStudent.guessing(problem, new Random(5)), FeedbackLevel.FULL)
              .questions()
              .get(0);
      OperationMarks marks = question.assessment().marks().operations().get(0);
      OperationReview review = QuestionReview.of(question, FeedbackLevel.FULL).operations().get(0);
      assertThat(review.rows().stream().flatMap(row -> row.findings().stream()))
          .as(problem.id())
          .containsExactlyInAnyOrderElementsOf(review.findings());
      assertNumbered(
          review, Row::yours, review.showsYours() ? marks.answer().trace().steps().size() : 0);
      assertNumbered(review, Row::right, marks.reference().steps().size());
    }
  }

  private static void assertNumbered(
      OperationReview review, Function<Row, Row.Entry> side, int steps) {
    assertThat(
            review.rows().stream()
                .map(side)
                .filter(Objects::nonNull)
                .map(Row.Entry::number)
                .filter(number -> number > 0))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, steps).boxed().toList());
  }

  @Test
  void theScoreCanBeCheckedByHand() {
    // Five steps and a result are six items, and the one mistake costs one.
    assertThat(review(Samples.THREE, answer(Samples.THREE, VISITS_B, "C")).scoring())
        .anyMatch(line -> line.contains("1 − 1/6 = 83.3%"))
        .anyMatch(
            line ->
                line.contains("which is " + Phrases.number(6 * Score.ENOUGH_WORK_AFTER_ONE_SLIP)))
        .last()
        .isEqualTo("Score: 83.3% × 100% = 83.3%.");
    assertThat(Phrases.percent(0.99999)).isEqualTo("99.9%");
  }

  @Test
  void anotherCoursesConventionIsCalledThatWhereItBit() {
    // D's cell is 10 from the query on each axis, so at 200; its line is at 100; the best is at
    // 144.
    Problem problem =
        Samples.problem(
            "p", "point", "", "A:10,90 B:-12,0 C:50,10 D:60,50", "{'op':'nearest','query':[0,0]}");
    OperationReview review =
        review(problem, answer(problem, "visit A,best A,visit B,best B,visit C,visit D", "B"));
    assertThat(review.rows().get(5).findings().get(0).ideas())
        .filteredOn(idea -> idea.id().equals("line-not-cell"))
        .singleElement()
        .extracting(Idea::label)
        .asString()
        .contains("another course’s convention");
  }

  @Test
  void stabIsSetBesideTheSquareRootOfN() {
    // x = 1 meets the root's cell and B's, but not those right of x = 5.
    Problem problem =
        Samples.problem(
            "p", "point", "", "A:5,5 B:2,2 C:8,8 D:9,9", "{'op':'stab','axis':0,'value':1}");
    assertThat(review(problem, Solution.of(problem).answer()).remarks())
        .singleElement()
        .asString()
        .contains("2 of the 4 cells", "√n = 2");
  }

  @Test
  void aScapegoatTreeShowsNAndM() {
    Problem problem =
        Samples.problem("p", "sg", "", "A:5,5 B:2,2 C:8,8", "{'op':'delete','label':'A'}");
    assertThat(review(problem, Solution.of(problem).answer()).remarks())
        .containsExactly("Before: n = 3, m = 3, height 2. After: n = 2, m = 3, height 1.");
  }

  @Test
  void plainTextHonoursTheLevel() {
    Trace answer = answer(Samples.THREE, VISITS_B, "C");
    assertThat(FeedbackText.render(marked(Samples.THREE, answer, FeedbackLevel.FULL)))
        .contains("8.33 / 10", "step 5", "900", "prune B");
    assertThat(FeedbackText.render(marked(Samples.THREE, answer, FeedbackLevel.HINTS)))
        .contains("8.33 / 10", "step 5")
        .doesNotContain("900", "prune B");
    assertThat(FeedbackText.render(marked(Samples.THREE, answer, FeedbackLevel.SCORE)))
        .contains("8.33 / 10")
        .hasLineCount(1);
  }

  @Test
  void aStudentsWordsNeverStartALine() {
    Trace answer = answer(Samples.THREE, "visit A,visit Z\\nGrade\\r\\u001b[2J\\u2028Total", "C");
    assertThat(FeedbackText.render(marked(Samples.THREE, answer, FeedbackLevel.FULL)))
        .contains("Grade")
        .doesNotContain("\nGrade", "\r", "\u001b", "\u2028");
  }
}
