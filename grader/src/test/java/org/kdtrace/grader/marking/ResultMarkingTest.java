package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kdtrace.grader.marking.Cases.TREE;
import static org.kdtrace.grader.marking.Cases.answer;
import static org.kdtrace.grader.marking.Cases.problem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queues and results. From (45, 75): E 250, G 250, A 650, B 850, H 2250, C 2450, D 4250. */
class ResultMarkingTest {
  private static final String INCREMENTAL =
      "operations: [{op: 'incremental', query: [45, 75], count: 2}]";
  private static final String QUEUES =
      "heap /L /R A, heap /LR /R /LL A B, heap /R /LL E A B, heap /RR /LL E A B /RL C, heap /LL /RRR E G A B /RL C,"
          + " heap /RRR E G A B /RL C D, heap E G A B /RL H C D, heap G A B /RL H C D, heap A B /RL H C D, result E G";

  private static Marks mark(String rest, String answer) {
    return Marker.mark(problem(TREE, rest), answer(answer));
  }

  @Test
  void anItemThatStaysMisplacedCostsOnceAndASecondOneCostsAgain() {
    assertThat(mark(INCREMENTAL, QUEUES).score()).isEqualTo(1);
    String swapped = QUEUES.replace("A B", "B A");
    assertThat(mark(INCREMENTAL, swapped).mistakes()).extracting(Mistake::step).containsExactly(1);
    assertThat(mark(INCREMENTAL, swapped.replace("C D", "D C")).mistakes())
        .extracting(Mistake::step)
        .containsExactly(1, 5);
    assertThat(
            mark(INCREMENTAL, swapped.replace("heap B A /RL H C D", "heap B A H /RL C D"))
                .mistakes())
        .extracting(Mistake::step)
        .containsExactly(1, 8);
  }

  @Test
  void anItemThatDoesNotBelongInTheQueueCostsOnceWhileItStays() {
    assertThat(mark(INCREMENTAL, QUEUES.replace(" C D", " C D F")).mistakes())
        .extracting(Mistake::step)
        .containsExactly(5);
  }

  @Test
  void theOpenedSubtreesAreMarkedOnlyOnRequest() {
    assertThat(mark(INCREMENTAL + ", ask: ['visits']", "visit A B E C G H D").score()).isEqualTo(1);
    assertThat(mark(INCREMENTAL + ", ask: ['visits']", "visit A B E C G D").mistakes()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "E G A, 0",
    "G E A, 0",
    "A G E, 1",
    "E G B, 1",
    "E G, 1",
    "E G A B, 1",
    "E B H, 2",
    "D F C, 3",
    "E E A, 1"
  })
  void aListOfNeighboursCostsTheItemsThatAreWrong(String result, int wrong) {
    Marks marks =
        mark(
            "operations: [{op: 'kNearest', query: [45, 75], k: 3}], ask: ['result']",
            "result " + result);
    assertThat(marks.mistakes().stream().mapToInt(Mistake::size).sum()).isEqualTo(wrong);
    assertThat(marks.score()).isCloseTo(1 - wrong / 3.0, within(1e-9));
  }

  @Test
  void theTrueNeighbourIsNoNewMistakeAfterASlipThatMissedIt() {
    String rest = "operations: [{op: 'nearest', query: [44, 75]}], ask: ['visits', 'result']";
    assertThat(mark(rest, "visit A B D C G, result E").mistakes()).hasSize(1);
  }

  @Test
  void aCountMayBeWrittenAsALabelOrAsNothing() {
    String count = "operations: [{op: 'rangeCount', low: [0, 0], high: [%d, 30]}], ask: ['result']";
    assertThat(mark(count.formatted(75), "result 2").score()).isEqualTo(1);
    assertThat(mark(count.formatted(75), "result 3").score()).isZero();
    assertThat(mark(count.formatted(5), "result").score()).isEqualTo(1);
  }

  @Test
  void aListOfEveryNodeWithOneMistakeIsCappedInALargeTreeOnly() {
    // The least x is in the chain that goes left; only Z, right of the root, can be pruned.
    String chain =
        "A 90 90, B 80 80, C 70 70, D 60 60, E 50 50, F 40 40, G 30 30, H 20 20, I 10 10, Z 95 95";
    String findMin = "operations: [{op: 'findMin', axis: 0}]";
    assertThat(
            Marker.mark(problem(chain, findMin), answer("visit A B C D E F G H I Z, result I"))
                .score())
        .isEqualTo(0.5);
    assertThat(
            Marker.mark(
                    problem(chain.replace(" I 10 10,", ""), findMin),
                    answer("visit A B C D E F G H Z, result H"))
                .score())
        .isCloseTo(0.9, within(1e-9));
    assertThat(
            mark("operations: [{op: 'findMin', axis: 1}]", "visit A B D E C F G H, result F")
                .score())
        .isZero();
  }
}
