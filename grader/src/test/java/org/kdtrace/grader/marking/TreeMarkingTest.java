package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.marking.Cases.TREE;
import static org.kdtrace.grader.marking.Cases.answer;
import static org.kdtrace.grader.marking.Cases.messages;
import static org.kdtrace.grader.marking.Cases.points;
import static org.kdtrace.grader.marking.Cases.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;

/** Written trees: slips in copying one, what may be left unsaid, and going on from a wrong one. */
class TreeMarkingTest {
  private static final String INSERT = "operations: [{op: 'insert', label: 'I', at: [55, 90]}]";
  private static final String SQUARE = "bounds: {low: [0, 0], high: [16, 16]}, ";

  private static List<Integer> sizes(Problem problem, String... operations) {
    return Marker.mark(problem, answer(operations)).mistakes().stream().map(Mistake::size).toList();
  }

  private static Problem build(String setting, String points, String more) {
    return problem(
        "", setting + "operations: [{op: 'build', points: " + points(points) + "}" + more + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A(B(E,D),C(F,G(I,H)))|1|wrong sides",
        "A(B(F,E),C(D,G(I,H)))|1|At /LL your tree has F",
        "A(B(D,-),C(F(-,E),G(I,H)))|1|At /RLR your tree has E",
        "A(-,C(F,G(I,H)))|3|At /L your tree has nothing",
        "A(D,C(F,G(I,H)))|2|At /L your tree has D",
        "A(Q(B(D,E),-),C(F,G(I,H)))|1|At /L your tree has Q",
      })
  void eachSlipInCopyingTheRestOfTheTreeIsOneMistake(String tree, int size, String message) {
    assertThat(Marker.mark(problem(TREE, INSERT), answer("visit A C G, tree " + tree)).mistakes())
        .singleElement()
        .satisfies(
            mistake -> {
              assertThat(mistake.size()).isEqualTo(size);
              assertThat(mistake.message()).contains(message);
            });
  }

  @Test
  void axesThatAlternateFromAWrongOneAreNotWrongAgain() {
    Problem problem =
        problem("A 5 5, B 2 6, C 1 1", "operations: [{op: 'insert', label: 'I', at: [9, 9]}]");
    String tree =
        "visit A, tree {point:'A',axis:0,left:{point:'B',axis:%d,left:{point:'C',axis:%d}},right:{point:'I',axis:1}}";
    assertThat(sizes(problem, tree.formatted(1, 0))).isEmpty();
    assertThat(sizes(problem, tree.formatted(0, 1))).containsExactly(1);
    assertThat(sizes(problem, tree.formatted(1, 1))).containsExactly(1);
    assertThat(sizes(problem, tree.formatted(1, 2))).containsExactly(1);
  }

  @Test
  void afterAWrongAxisInABuildTheChildrenMayFollowItOrTheirDepth() {
    // B should split on y. On x, C and D change sides.
    Problem problem = build("", "A 9 9, B 5 5, C 2 8, D 7 1", "");
    String tree =
        "tree {point:'A',axis:0,left:{point:'B',axis:0,left:{point:'C',axis:%1$d},right:{point:'D',axis:%1$d}}}";
    assertThat(sizes(problem, tree.formatted(1))).containsExactly(1);
    assertThat(sizes(problem, tree.formatted(0))).containsExactly(1);
  }

  @Test
  void anUnwrittenAxisIsTakenToBeWrongWhenThatExplainsSeveralPoints() {
    Problem problem = build("", "A 5 5, B 2 8, C 8 2, D 1 1", "");
    assertThat(sizes(problem, "tree A(B(D,-),C)")).isEmpty();
    // On y, C and D are below A; then on x, D is left of C.
    assertThat(messages(Marker.mark(problem, answer("tree A(C(D,-),B)"))))
        .singleElement()
        .asString()
        .contains("turn of x", "y = 5");
  }

  @Test
  void aCutMayBeLeftOutOnlyWhereTheCellImpliesIt() {
    String tree = "tree {left:{points:['A']},right:{points:['B']}}";
    assertThat(sizes(build(SQUARE + "structure: 'pr', ", "A 1 1, B 9 1", ""), tree)).isEmpty();
    assertThat(sizes(build("structure: 'bucket', ", "A 1 1, B 9 1", ""), tree)).containsExactly(1);
    assertThat(sizes(build("structure: 'sg', ", "A 1 1, B 9 1", ""), tree)).containsExactly(1);
  }

  @Test
  void aSkipStringThatIsTooShortCostsOnce() {
    // The points part at x = 4, after L of x = 8 and L of y = 8.
    Problem problem = build(SQUARE + "structure: 'compressed-pr', ", "A 1 1, B 7 1", "");
    String tree = "tree {skip:'%s',left:{points:['A']},right:{points:['B']}}";
    assertThat(sizes(problem, tree.formatted("LL"))).isEmpty();
    assertThat(messages(Marker.mark(problem, answer(tree.formatted("L")))))
        .singleElement()
        .asString()
        .contains("the string is LL", "after skipping L instead");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bucket|axis:0,cut:5,left:{points:['B']},right:{points:['A']}|/L",
        "sg|axis:0,splitter:[1,1],left:{points:['B']},right:{points:['A']}|/L",
        "compressed-pr|left:{points:['B']},right:{points:['A']}|/L",
        "quadtree|center:[8,8],children:{LL:{points:['B']},RL:{points:['A']}}|/LL",
      })
  void aLaterSearchRunsOnTheWrongTreeThatWasWritten(String structure, String tree, String leaf) {
    Problem problem =
        build(
            SQUARE + "structure: '" + structure + "', ",
            "A 1 1, B 9 1",
            ", {op: 'find', at: [1, 1]}");
    Marks marks =
        Marker.mark(problem, answer("tree {" + tree + "}", "visit / " + leaf + ", result"));
    assertThat(marks.operations().get(0).mistakes()).isNotEmpty();
    assertThat(marks.operations().get(1).mistakes()).isEmpty();
    assertThat(marks.operations().get(1).reference().effect().result())
        .isEqualTo(new Result.Labels(List.of()));
  }

  @Test
  void goingToAPointThatAnEarlierSlipMisplacedIsNoNewSlip() {
    Problem problem = build("", "A 5 5, B 2 2, C 8 8", ", {op: 'find', at: [8, 8]}");
    assertThat(sizes(problem, "tree A(B(-,C),-)", "visit A B C, result C")).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bucket", "pr", "compressed-pr", "sliding-midpoint", "quadtree", "sg"})
  void aBuildMayBeGivenAsItsSplitsAndAttachments(String structure) {
    Problem problem =
        build(
            SQUARE
                + "structure: '"
                + structure
                + "', conventions: {bucketSize: "
                + (structure.equals("sg") ? 1 : 2)
                + "}, ",
            "A 1 1, B 7 1, C 9 3, D 15 9, E 2 3",
            "");
    List<Step> steps = Solution.of(problem).operations().get(0).steps();
    assertThat(Cases.mark(problem, OperationTrace.BLANK.withSteps(steps)).score()).isEqualTo(1);
    assertThat(
            Cases.mark(problem, OperationTrace.BLANK.withSteps(steps.subList(0, steps.size() - 1)))
                .mistakes())
        .hasSize(1);
  }

  @Test
  void aWrongReplacementShowsInTheTreeWhenOnlyThatIsAsked() {
    Problem problem =
        problem(TREE, "operations: [{op: 'delete', label: 'A'}], ask: ['visits', 'tree']");
    Marks marks = Marker.mark(problem, answer("visit A, tree F(B(D,E),C(-,G(-,H)))"));
    assertThat(marks.mistakes()).extracting(Mistake::aspect).containsExactly(Aspect.TREE);
    // A visit, two replacements and an unlink are four items.
    assertThat(marks.score()).isEqualTo(0.75);
  }

  @Test
  void answersThatLeaveOutUnaskedOperationsAreMatchedToTheAskedOnes() {
    Problem problem =
        problem(
            TREE,
            "operations: [{op: 'find', at: [20, 60]}, {op: 'insert', label: 'I', at: [55, 90]}, {op: 'find', at: [55, 90]}], ask: ['result']");
    assertThat(Marker.mark(problem, answer("result B", "result I")).score()).isEqualTo(1);
    assertThat(Marker.mark(problem, answer("result B", "", "result I")).score()).isEqualTo(1);
    assertThat(Marker.mark(problem, answer("result B")).score()).isEqualTo(0.5);
  }
}
