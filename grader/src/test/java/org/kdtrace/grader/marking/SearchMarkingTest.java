package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kdtrace.grader.marking.Cases.TREE;
import static org.kdtrace.grader.marking.Cases.answer;
import static org.kdtrace.grader.marking.Cases.messages;
import static org.kdtrace.grader.marking.Cases.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.grader.marking.OperationMarks.Verdict;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Problem;

class SearchMarkingTest {
  /** From (45, 75): A 650, B 850, E 250, G 250, H 2250; the cells of D 225, C 25, F 1250, H 225. */
  private static final String NEAREST = "operations: [{op: 'nearest', query: [45, 75]}]";

  private static final String RIGHT =
      "visit A, best A, visit B E, best E, visit D, visit C G H, prune F, result E";

  private static Marks mark(String rest, String answer) {
    return Marker.mark(problem(TREE, rest), answer(answer));
  }

  @Test
  void theRightAnswerEarnsFullMarksHoweverItNamesTheNodes() {
    assertThat(mark(NEAREST, RIGHT).score()).isEqualTo(1);
    assertThat(
            mark(
                    NEAREST,
                    "visit /, best a, visit /l /LR, best /LR, visit d c G /RRR, prune /RL, result e")
                .score())
        .isEqualTo(1);
  }

  @Test
  void anEquallyNearNeighbourIsAsGood() {
    assertThat(mark(NEAREST, RIGHT.replace("result E", "result G")).score()).isEqualTo(1);
    assertThat(
            mark(
                    NEAREST,
                    RIGHT.replace("G H", "G, best G, visit H").replace("result E", "result G"))
                .score())
        .isEqualTo(1);
  }

  @Test
  void aWrongPruneIsExplainedWithTheProblemsNumbers() {
    Marks marks = mark(NEAREST, "visit A, best A, visit B E, best E, visit D, prune C, result E");
    assertThat(marks.mistakes())
        .singleElement()
        .satisfies(
            mistake -> {
              assertThat(mistake.step()).isEqualTo(6);
              assertThat(mistake.aspect()).isEqualTo(Aspect.PRUNES);
              assertThat(mistake.message())
                  .contains(
                      "cell of C",
                      "squared distance 25,",
                      "less than the best so far, 250",
                      "cannot be pruned");
              assertThat(mistake.hint()).doesNotContain("25", "cannot");
            });
    // Ten steps and a result are eleven items, and the first mistake costs one.
    assertThat(marks.score()).isCloseTo(10 / 11.0, within(1e-9));
  }

  @Test
  void skippingASubtreeWithoutSayingSoIsOneMistake() {
    assertThat(mark(NEAREST, "visit A, best A, visit B E, best E, visit D, result E").mistakes())
        .hasSize(1);
  }

  @Test
  void workThatFollowsFromAMissedBestIsCarriedForward() {
    Marks marks =
        mark(NEAREST, "visit A, best A, visit B E D C G, best G, visit H, prune F, result G");
    assertThat(messages(marks))
        .singleElement()
        .asString()
        .contains("E (30, 80) is at squared distance 250, less than the best so far, 650");
    assertThat(marks.operations().get(0).verdicts())
        .containsOnlyOnce(Verdict.CARRIED)
        .doesNotContain(Verdict.WRONG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "visit B E|visit B B E|is repeated",
        "visit B E|visit E|is missing",
        "visit B E|visit Q E|This tree has no Q",
        "visit A, best A|best A, visit A|comes too",
        "visit C G H, prune F|visit C, prune F, visit G H|comes first",
        "result E|result A|Your result is A (650)",
        ", result E||result is missing",
        "prune F|prune F, visit B|is repeated",
      })
  void eachSlipOfThePenIsOneMistake(String right, String wrong, String message) {
    Marks marks = mark(NEAREST, RIGHT.replace(right, wrong == null ? "" : wrong));
    assertThat(messages(marks)).singleElement().asString().contains(message);
    assertThat(marks.score()).isCloseTo(10 / 11.0, within(1e-9));
  }

  @Test
  void aSecondMistakeCostsMoreAndMostOfTheWorkMustBeRight() {
    Marks marks =
        mark(NEAREST, RIGHT.replace("visit B E", "visit E").replace("result E", "result A"));
    // Eleven items give a surcharge of two.
    assertThat(marks.score()).isCloseTo(9 / (0.9 * 11) * (1 - 4 / 11.0), within(1e-9));
  }

  @Test
  void theBestSoFarMayBeRestatedAfterAVisit() {
    assertThat(
            mark(
                    NEAREST,
                    RIGHT
                        .replace("visit B E", "visit B, best A, visit E")
                        .replace("visit D", "visit D, best E"))
                .score())
        .isEqualTo(1);
  }

  @Test
  void leavingOutAWholeAspectIsOneMistakeAsLargeAsItsSteps() {
    Marks marks = mark(NEAREST, RIGHT.replaceAll("best ., ", ""));
    assertThat(messages(marks)).singleElement().asString().contains("“best A” and “best E”");
    assertThat(marks.score()).isCloseTo(9 / 11.0, within(1e-9));
  }

  @Test
  void givingThePrunesAfterAllTheVisitsIsOneHabit() {
    Marks marks =
        mark(
            "operations: [{op: 'range', low: [0, 0], high: [75, 30]}]",
            "visit A B D, prune E, visit C F, prune G, result D F");
    assertThat(marks.score()).isEqualTo(1);
    marks =
        mark(
            "operations: [{op: 'range', low: [0, 0], high: [75, 30]}]",
            "prune E, prune G, visit A B D C F, result D F");
    assertThat(messages(marks)).singleElement().asString().contains("order in which they happen");
    // Seven steps and two points.
    assertThat(marks.score()).isCloseTo(8 / 9.0, within(1e-9));
  }

  @Test
  void anUnfinishedAnswerKeepsTheStepsThatItHasRight() {
    Marks marks =
        mark("operations: [{op: 'range', low: [0, 0], high: [75, 30]}]", "visit A B, result");
    assertThat(marks.operations().get(0).verdicts()).containsExactly(Verdict.RIGHT, Verdict.RIGHT);
    assertThat(messages(mark("operations: [{op: 'find', at: [90, 90]}]", "visit A, result H")))
        .singleElement()
        .asString()
        .contains("“visit C”, “visit G” and “visit H”");
    assertThat(messages(mark(NEAREST, "result E")))
        .noneMatch(message -> message.contains("cannot be pruned"));
  }

  @Test
  void weightsScaleItemsAndMistakes() {
    Marks marks = mark(NEAREST + ", weights: {prunes: 3}", RIGHT.replace("prune F", "visit F"));
    assertThat(marks.score()).isCloseTo(1 - 3 / 13.0, within(1e-9));
  }

  @Test
  void whatIsNotAskedForIsNotMarked() {
    assertThat(
            mark(NEAREST + ", ask: ['visits']", "visit A, best D, visit B E D C G H, result A")
                .score())
        .isEqualTo(1);
    assertThat(mark(NEAREST + ", ask: ['result']", "result G").score()).isEqualTo(1);
    assertThat(mark(NEAREST + ", ask: ['result']", "result A").score()).isZero();
    assertThat(mark(NEAREST + ", ask: ['prunes']", "prune D").score()).isZero();
  }

  @Test
  void doingNoWorkEarnsNothing() {
    for (String lazy :
        List.of("", "result E", "prune A, result E", "visit A B D E C F G H, result E")) {
      assertThat(mark(NEAREST, lazy).score()).as(lazy).isZero();
    }
    assertThat(Marker.mark(problem(TREE, NEAREST), answer()).score()).isZero();
  }

  @Test
  void aHugeAnswerIsRefusedAtOnceAndLeftToAPerson() {
    Marks marks = mark(NEAREST, "visit" + " A".repeat(100_000));
    assertThat(marks.score()).isZero();
    assertThat(marks.needsReview()).isTrue();
    assertThat(marks.mistakes()).hasSize(1);
  }

  @Test
  void aLeafsPointsMayBeExaminedInAnyOrder() {
    Problem problem =
        problem(
            "A 9 0, B 5 0, C 1 0",
            "structure: 'bucket', conventions: {bucketSize: 3}, operations: [{op: 'nearest', query: [0, 0]}]");
    for (String bests : List.of("best A, best B, best C", "best B, best C", "best C")) {
      assertThat(Marker.mark(problem, answer("visit /, " + bests + ", result C")).score())
          .isEqualTo(1);
    }
    assertThat(Marker.mark(problem, answer("visit /, best B, best A, best C, result C")).mistakes())
        .hasSize(1);
    assertThat(Marker.mark(problem, answer("visit /, best B, result B")).mistakes()).hasSize(1);
  }

  @Test
  void findMinMayTakeTheChildrenInEitherOrder() {
    String findMin = "operations: [{op: 'findMin', axis: 1}]";
    assertThat(mark(findMin, "visit A B D, prune E, visit C F, prune G, result F").score())
        .isEqualTo(1);
    assertThat(mark(findMin, "visit A C, prune G, visit F B D, prune E, result F").score())
        .isEqualTo(1);
    assertThat(mark(findMin + ", ask: ['prunes']", "prune G, prune E").score()).isEqualTo(1);
  }

  /** In these bounds the cell of C is [50, 100] x [0, 100], which is inside the range. */
  private static final String RANGE =
      "bounds: {low: [0, 0], high: [100, 100]}, operations: [{op: 'range', low: [40, 0], high: [100, 100]}]";

  @Test
  void aRangeIsASetAndMayBeReportedStepByStep() {
    assertThat(mark(RANGE, "visit A B D E, take C, result H G F C A").score()).isEqualTo(1);
    assertThat(
            mark(
                    RANGE,
                    "visit A, report A, visit B D E, take C, report C, report F, report G, report H")
                .score())
        .isEqualTo(1);
    assertThat(mark(RANGE, "visit A B D E, take C, result A A C F G H").mistakes()).hasSize(1);
    assertThat(messages(mark(RANGE, "visit A B D E, take C, result A E C F G H")))
        .singleElement()
        .asString()
        .contains("E (30, 80) is outside");
  }

  @Test
  void searchingASubtreeThatCouldBeTakenWholeCostsOnce() {
    assertThat(messages(mark(RANGE + ", ask: ['prunes', 'result']", "result A C F G H")))
        .hasSize(1);
    assertThat(messages(mark(RANGE, "visit A B D E C F G, take H, result A C F G H")))
        .singleElement()
        .asString()
        .contains("taken whole");
  }

  @Test
  void equalKeysMayStandInAnyOrderInTheQueue() {
    // From (5, 5): A 0, the cell /L 0, the cell /R 0, B 16, C 9.
    Problem problem =
        problem(
            "A 5 5, B 1 5, C 8 5", "operations: [{op: 'incremental', query: [5, 5], count: 2}]");
    assertThat(
            Marker.mark(
                    problem,
                    answer("heap A /L /R, heap /L /R, heap /R B, heap C B, heap B, result A C"))
                .score())
        .isEqualTo(1);
    assertThat(
            Marker.mark(
                    problem,
                    answer(
                        "heap /, heap /R /L A, heap /L A C, heap A C B, heap C B, heap B, result A C"))
                .score())
        .isEqualTo(1);
    Marks misordered =
        Marker.mark(
            problem, answer("heap A /L /R, heap /L /R, heap /R B, heap B C, heap C, result A B"));
    assertThat(messages(misordered))
        .singleElement()
        .asString()
        .contains("order", "C (9) and B (16)");
  }

  @Test
  void listingAHeapClosestFirstIsOneMistake() {
    String two = "operations: [{op: 'kNearest', query: [12, 25], k: 2}], ask: ['heap', 'result']";
    // A 2069, B 1289, D 29; every other cell or point is farther than B.
    assertThat(mark(two, "heap A, heap A B, heap B D, result D B").score()).isEqualTo(1);
    assertThat(mark(two, "heap A, heap B A, heap D B, result D B").mistakes()).hasSize(1);
  }
}
