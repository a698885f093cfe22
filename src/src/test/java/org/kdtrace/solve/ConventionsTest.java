package org.kdtrace.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.geometry.Point;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Node;

/** Each rule in which courses differ, on the smallest problem that shows it. */
class ConventionsTest {
  private static Solution solve(String points, String rest) {
    String list =
        Arrays.stream(points.split(", ", -1))
            .map(point -> point.split(" ", 2))
            .map(parts -> "{label: '" + parts[0] + "', at: [" + parts[1].replace(' ', ',') + "]}")
            .collect(Collectors.joining(","));
    return Solution.of(ProblemJson.read("{points: [" + list + "], " + rest + "}"));
  }

  private static String steps(String points, String conventions, String operation) {
    WorkedOperation worked =
        solve(points, "conventions: {" + conventions + "}, operations: [{" + operation + "}]")
            .operations()
            .get(0);
    return worked.steps().stream().map(Step::toString).collect(Collectors.joining(", "))
        + (worked.effect().result() == null ? "" : " -> " + worked.effect().result());
  }

  /** The tree after the last operation, as divider(left right) with labels for points. */
  private static String tree(String points, String rest) {
    List<WorkedOperation> operations =
        solve(
                points,
                rest.contains("operations")
                    ? rest
                    : rest + ", operations: [{op: 'findMin', axis: 0}]")
            .operations();
    return draw(operations.get(operations.size() - 1).effect().tree().root());
  }

  private static String draw(Node node) {
    if (node == null || node.height() == 0) {
      return node == null ? "-" : String.join("", Point.labels(node.points()));
    }
    String head =
        node.isPivot() ? node.points().get(0).label() : node.divider().describe(List.of("x", "y"));
    return head
        + node.children().stream()
            .map(ConventionsTest::draw)
            .collect(Collectors.joining(" ", "[", "]"));
  }

  @Test
  void theContractsOwnExample() {
    assertThat(steps("A 30 40, B 5 25, C 70 70", "", "op: 'nearest', query: [60, 60]"))
        .isEqualTo("visit A, best A, visit C, best C, prune B -> C");
  }

  @Test
  void tiesAreDecidedInDecimals() {
    // 0.3 - 0.2 and 0.2 - 0.1 differ as doubles, so the line would not be exactly as far as B.
    String points = "A 0.3 9, B 0.1 0, C 0.5 0";
    assertThat(steps(points, "", "op: 'nearest', query: [0.2, 0]")).contains("prune C");
    assertThat(steps(points, "preset: 'kingsford'", "op: 'nearest', query: [0.2, 0]"))
        .contains("visit C");
  }

  @Test
  void eachPruningRuleSkipsMoreThanTheLast() {
    // The best is B at 25. The line of C is at 16 and the cell of D at 9 + 16; the box of C and D
    // is at 65.
    String points = "A 3 50, B 0 -5, C 7 4, D 8 9";
    String query = "op: 'nearest', query: [0, 0]";
    assertThat(steps(points, "pruneBy: 'line'", query)).endsWith("visit C, visit D -> B");
    assertThat(steps(points, "pruneBy: 'cell'", query)).endsWith("visit C, prune D -> B");
    assertThat(steps(points, "pruneBy: 'box'", query)).endsWith("prune C -> B");
  }

  @Test
  void aQueryOnTheLineSearchesTheTieSideFirstAndAnEqualPointDoesNotReplaceTheBest() {
    String points = "A 5 50, B 4 0, C 6 0";
    assertThat(steps(points, "", "op: 'nearest', query: [5, 0]"))
        .isEqualTo("visit A, best A, visit C, best C, visit B -> C");
    assertThat(steps(points, "ties: 'left'", "op: 'nearest', query: [5, 0]"))
        .isEqualTo("visit A, best A, visit B, best B, visit C -> B");
  }

  @Test
  void aCircleThatTouchesTheLineReachesOnlyTheTieSide() {
    String points = "A 5 9, B 4 0, C 5 0";
    assertThat(steps(points, "preset: 'opendsa'", "op: 'radius', center: [3, 0], radius: 2"))
        .isEqualTo("visit A, visit B, visit C -> B, C");
    assertThat(steps(points, "preset: 'opendsa'", "op: 'radius', center: [7, 0], radius: 2"))
        .isEqualTo("visit A, prune B, visit C -> C");
    assertThat(steps(points, "", "op: 'radius', center: [7, 0], radius: 2"))
        .isEqualTo("visit A, visit B, visit C -> C");
  }

  @Test
  void aRangeThatTouchesTheLineReachesBothSides() {
    assertThat(
            steps(
                "A 5 9, B 4 0, C 5 0", "preset: 'cs223'", "op: 'range', low: [5, 0], high: [5, 1]"))
        .isEqualTo("visit A, visit B, visit C -> C");
  }

  @Test
  void aSubtreeIsTakenWholeWhenItsCellLiesInsideTheRange() {
    Solution solution =
        solve(
            "A 5 5, B 2 2, C 8 8, D 9 9",
            "bounds: {low: [0, 0], high: [10, 10]}, operations: [{op: 'rangeCount', low: [4, 0], high: [10, 10]}]");
    assertThat(solution.operations().get(0).steps()).hasToString("[visit A, visit B, take C]");
    assertThat(solution.operations().get(0).effect().result()).isEqualTo(new Result.Count(3));
  }

  @Test
  void findMinPrefersTheLeftThenTheRightThenTheNode() {
    assertThat(steps("A 5 1, B 2 1, C 8 1", "", "op: 'findMin', axis: 1")).endsWith("-> B");
    assertThat(steps("A 5 1, B 2 2, C 8 1", "", "op: 'findMin', axis: 1")).endsWith("-> C");
    assertThat(steps("A 5 1, B 2 1, C 8 1", "", "op: 'findMax', axis: 1")).endsWith("-> C");
    assertThat(steps("A 5 1, B 2 1, C 8 1", "", "op: 'findMax', axis: 0"))
        .isEqualTo("visit A, prune B, visit C -> C");
  }

  @Test
  void deletionMovesTheOnlySubtreeToTheTieSide() {
    String delete = "operations: [{op: 'delete', label: 'A'}]";
    assertThat(tree("A 5 5, B 3 5, C 1 9", delete)).isEqualTo("C[- B]");
    assertThat(tree("A 5 5, B 7 5, C 9 9", "conventions: {ties: 'left'}, " + delete))
        .isEqualTo("C[B -]");
  }

  @Test
  void heapsAreGivenFrontFirst() {
    String points = "A 0 0, B 3 0, C 5 0";
    assertThat(steps(points, "", "op: 'kNearest', query: [5, 0], k: 2"))
        .isEqualTo("visit A, heap A, visit B, heap A B, visit C, heap B C -> C, B");
    assertThat(steps(points, "", "op: 'incremental', query: [5, 0], count: 2"))
        .isEqualTo("heap /R A, heap /RR B A, heap C B A, heap B A, heap A -> C, B");
  }

  @ParameterizedTest
  @CsvSource({
    "price < 3.25, C",
    "price <= 3.25, B",
    "price = 3.25, B",
    "price != 3.5, B",
    "price > 3.5, D",
    "price >= 3.5, A"
  })
  void anIncrementalSearchStopsAtTheFirstPointThatMeetsItsCondition(String until, String last) {
    Problem problem =
        ProblemJson.read(
            "{points: [{label: 'A', at: [1], data: {price: 3.50}}, {label: 'N', at: [2]}, {label: 'B', at: [3], data: {price: 3.25}},"
                + "{label: 'C', at: [4], data: {price: 3}}, {label: 'D', at: [5], data: {price: 4}}], operations: [{op: 'incremental', query: [0], until: '"
                + until
                + "'}]}");
    assertThat(
            ((Result.Labels) Solution.of(problem).operations().get(0).effect().result()).labels())
        .startsWith("A")
        .endsWith(last);
  }

  @Test
  void aMedianKeepsRepeatedCoordinatesOnTheTieSide() {
    String points = "A 1 0, B 2 1, C 2 2, D 2 3, E 3 4";
    assertThat(tree(points, "conventions: {split: 'median'}")).isEqualTo("B[A D[C E]]");
    assertThat(tree(points, "conventions: {split: 'median', ties: 'left'}"))
        .isEqualTo("D[B[A C] E]");
  }

  @Test
  void textIsOrderedBesideNumbers() {
    String students = "A 'Mia' 25, B 'Cy' 30, C 'Tom' 29, D 'Di' 9";
    assertThat(tree(students, "axes: ['name', 'age']")).isEqualTo("A[B[D -] C]");
    assertThat(steps(students, "", "op: 'range', low: ['D', 0], high: ['N', 26]"))
        .endsWith("-> A, D");
    assertThat(steps(students, "", "op: 'findMin', axis: 0")).endsWith("-> B");
  }

  @Test
  void eachLeafStructureSplitsInItsOwnWay() {
    String points = "A 9 1, B 11 3";
    String bounds = "bounds: {low: [0, 0], high: [16, 16]}, structure: ";
    assertThat(tree(points, bounds + "'pr'"))
        .isEqualTo("x = 8[- y = 8[x = 12[y = 4[x = 10[A B] -] -] -]]");
    assertThat(tree(points, bounds + "'compressed-pr'"))
        .isEqualTo("x = 10 after skipping RLLL[A B]");
    assertThat(tree(points, bounds + "'quadtree'"))
        .isEqualTo(
            "the centre (8, 8)[- - the centre (12, 4)[the centre (10, 2)[A - - B] - - -] -]");
    assertThat(tree(points, bounds + "'sliding-midpoint'")).isEqualTo("x = 9[A B]");
    assertThat(tree(points, bounds + "'sliding-midpoint', conventions: {slide: 'clamp'}"))
        .isEqualTo("x = 9[- y = 3[A B]]");
    assertThat(tree(points, bounds + "'bucket'")).isEqualTo("x = 10[A B]");
    assertThat(tree(points, bounds + "'sg'")).isEqualTo("x with splitter (9, 1)[A B]");
  }

  @Test
  void aScapegoatTreeKeepsItsBoundThroughDeletions() {
    Solution solution =
        solve(
            "A 1 0, B 2 0, C 3 0, D 4 0",
            "structure: 'sg', operations: [{op: 'delete', label: 'A'}, {op: 'delete', label: 'B'},"
                + "{op: 'insert', label: 'E', at: [5, 0]}, {op: 'delete', label: 'C'}]");
    // 2n < m first holds at the last deletion: n = 2 and m = 5.
    assertThat(solution.operations())
        .extracting(worked -> worked.effect().tree().m())
        .containsExactly(4, 4, 5, 2);
    assertThat(solution.operations())
        .extracting(worked -> worked.steps().contains(new Step.Rebuild("/")))
        .containsExactly(false, false, false, true);
    assertThat(TraceJson.text(solution)).contains("\"n\": 3", "\"m\": 5");
  }

  @Test
  void theLineRuleNeverPrunesTheNearSide() {
    assertThat(steps("A 5 5, B 2 2, C 8 8", "pruneBy: 'line'", "op: 'nearest', query: [5, 5]"))
        .isEqualTo("visit A, best A, visit C, prune B -> A");
    assertThat(steps("A 5 5, B 2 2, C 8 8", "", "op: 'nearest', query: [5, 5]"))
        .isEqualTo("visit A, best A, prune C, prune B -> A");
  }

  @Test
  void findMinPrunesInTreesWithLeavesToo() {
    String rest =
        "bounds: {low: [0, 0], high: [8, 8]}, operations: [{op: 'findMin', axis: 1}], structure: ";
    assertThat(solve("A 1 1, B 1 7, C 7 2, D 7 7", rest + "'quadtree'").operations().get(0).steps())
        .hasToString("[visit /, visit /LL, prune /LR, visit /RL, prune /RR]");
    assertThat(solve("A 1 1, B 1 7", rest + "'pr'").operations().get(0).steps())
        .hasToString("[visit /, visit /L, visit /LL, prune /LR]");
  }

  @Test
  void clampingPassesOverAnAxisOnWhichThePointsAgree() {
    assertThat(
            tree(
                "A 0 1, B 0 3",
                "bounds: {low: [0, 0], high: [16, 4]}, structure: 'sliding-midpoint', conventions: {slide: 'clamp', axisRule: 'longestCellSide'}"))
        .isEqualTo("y = 2[A B]");
  }

  @Test
  void theScapegoatIsTheFirstNodeWithAChildOfMoreThanTwoThirds() {
    String inserts =
        IntStream.rangeClosed(2, 80)
            .mapToObj(i -> "{op: 'insert', label: 'P" + i + "', at: [" + i + ", 0]}")
            .collect(Collectors.joining(","));
    Set<String> scapegoats = new HashSet<>();
    for (WorkedOperation worked :
        solve("P1 1 0", "structure: 'sg', operations: [" + inserts + "]").operations()) {
      // Each new point goes all the way right, and adds one to every size on its way.
      String path = "/";
      Node node = worked.task().tree().root();
      while (!node.isLeaf() && (node.child(1).size() + 1.0) / (node.size() + 1) <= 2 / 3.0) {
        node = node.child(1);
        path += "R";
      }
      for (Step step : worked.steps()) {
        if (step instanceof Step.Rebuild rebuild) {
          assertThat(rebuild.node()).isEqualTo(path);
          scapegoats.add(path);
        }
      }
    }
    assertThat(scapegoats).contains("/", "/R");
  }

  @Test
  void largeWholeNumbersStayExact() {
    assertThat(steps("A 9999999999 0, B 0 9999999998", "", "op: 'nearest', query: [0, 0]"))
        .endsWith("-> B");
  }

  @Test
  void aLineOnACutMeetsBothCells() {
    assertThat(steps("A 5 5, B 2 2, C 8 8", "", "op: 'stab', axis: 0, value: 5"))
        .isEqualTo("visit A, visit B, visit C -> A, B, C");
    assertThat(steps("A 5 5, B 2 2, C 8 8", "", "op: 'stab', axis: 0, value: 6"))
        .isEqualTo("visit A, prune B, visit C -> A, C");
  }
}
