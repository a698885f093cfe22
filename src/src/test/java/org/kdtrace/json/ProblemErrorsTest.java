package org.kdtrace.json;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kdtrace.InvalidInputException;

/** A faulty problem is refused with the place and the mend. */
class ProblemErrorsTest {
  private static final String TWO = "points: [{label: 'A', at: [1, 2]}, {label: 'B', at: [3, 4]}]";
  private static final String NAMES =
      "axes: ['name', 'age'], points: [{label: 'A', at: ['Ann', 20]}]";
  private static final String FIND = "operations: [{op: 'find', at: [1, 2]}]";

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            TWO + ",\n opertions: []",
            "line 2, opertions: unknown key \"opertions\". Did you mean \"operations\"?"),
        Arguments.of(
            TWO + ", operations: [\n\n{op: 'nearst'}]",
            "line 3, operations[0].op: unknown value \"nearst\". Did you mean \"nearest\"?"),
        Arguments.of(
            TWO + ", operations: [{op: 'nearest'}]",
            "operations[0].query: give the coordinates as a list"),
        Arguments.of(TWO + " " + FIND, "line 1, column"),
        Arguments.of(TWO + ", " + TWO + ", " + FIND, "Duplicate field 'points'"),
        Arguments.of("format: 'kdtrace/2', " + FIND, "upgrade kdtrace"),
        Arguments.of(TWO, "operations: there is nothing to do"),
        Arguments.of(
            TWO + ", structure: 'pr', " + FIND,
            "a PR kd-tree halves its cells, so it needs bounds"),
        Arguments.of(TWO + ", conventions: {axisRule: 'longestCellSide'}, " + FIND, "needs bounds"),
        Arguments.of(TWO + ", conventions: {firstAxis: 2}, " + FIND, "there is no axis 2"),
        Arguments.of(
            TWO + ", conventions: {pruneOnEqual: 'maybe'}, " + FIND, "Use one of: true, false"),
        Arguments.of(
            TWO + ", conventions: 'algs4', " + FIND,
            "point A: (1, 2) lies outside the bounds [0, 1] × [0, 1]"),
        Arguments.of(
            TWO + ", structure: 'sg', conventions: {bucketSize: 2}, " + FIND, "Remove bucketSize"),
        Arguments.of(
            TWO + ", bounds: {low: [0, 9], high: [9, 9]}, " + FIND, "low is not below high in y"),
        Arguments.of(
            TWO + ", bounds: {low: [0, 0], high: [9]}, " + FIND, "bounds: (9) has 1 coordinate"),
        Arguments.of(
            TWO
                + ", bounds: {low: [0, 0], high: [9, 9]}, operations: [{op: 'insert', label: 'C', at: [10, 0]}]",
            "operation 1 (insert), point C: (10, 0) lies outside"),
        Arguments.of(TWO.replace("'B'", "'A'") + ", " + FIND, "the label is used twice"),
        Arguments.of(TWO.replace("'B'", "'/L'") + ", " + FIND, "marks a path"),
        Arguments.of(TWO.replace("3, 4", "1.0, 2") + ", " + FIND, "A is also at (1, 2)"),
        Arguments.of(
            TWO.replace("3, 4", "3") + ", " + FIND,
            "point B: (3) has 1 coordinate but the problem has 2 dimensions"),
        Arguments.of(TWO.replace("3, 4", "3, 'x'") + ", " + FIND, "the axis y has both"),
        Arguments.of(TWO.replace("3, 4", "3, '4,5'") + ", " + FIND, "Write decimals with a point"),
        Arguments.of(TWO.replace("3, 4", "3, 1e41") + ", " + FIND, "past the limit of 40 digits"),
        Arguments.of(TWO.replace("3, 4", "3, 1e-41") + ", " + FIND, "past the limit of 40 digits"),
        Arguments.of(
            NAMES + ", operations: [{op: 'nearest', query: ['Bob', 3]}]",
            "the axis name holds text (\"Ann\"), which has an order but no distances"),
        Arguments.of(
            NAMES + ", structure: 'bucket', operations: [{op: 'findMin', axis: 'age'}]",
            "use the structure point"),
        Arguments.of(
            NAMES
                + ", conventions: {axisRule: 'widestSpread'}, operations: [{op: 'findMin', axis: 0}]",
            "Use cycle"),
        Arguments.of(
            TWO + ", operations: [{op: 'build', " + TWO + "}]", "build needs an empty tree"),
        Arguments.of(
            TWO + ", operations: [{op: 'insert', label: 'A', at: [7, 7]}]",
            "already has a point labelled A"),
        Arguments.of(TWO + ", operations: [{op: 'delete'}]", "Give \"at\" or \"label\""),
        Arguments.of(
            TWO + ", operations: [{op: 'delete', label: 'A', at: [3, 4]}]",
            "A is not the point at (3, 4)"),
        Arguments.of(TWO + ", operations: [{op: 'findMin', axis: 2}]", "there is no axis 2"),
        Arguments.of(
            TWO + ", operations: [{op: 'kNearest', query: [0, 0], k: 0}]",
            "a whole number of 1 or more"),
        Arguments.of(
            TWO + ", operations: [{op: 'range', low: [5, 0], high: [4, 9]}]",
            "Give the smaller values as low"),
        Arguments.of(
            TWO + ", operations: [{op: 'radius', center: [0, 0], radius: -1}]",
            "the radius is negative"),
        Arguments.of(
            TWO + ", operations: [{op: 'incremental', query: [0, 0], until: 'cheap'}]",
            "such as \"price < 3.25\""),
        Arguments.of(
            TWO + ", operations: [{op: 'incremental', query: [0, 0], until: 'price < 3'}]",
            "no point has \"price\""),
        Arguments.of(
            TWO + ", " + FIND + ", ask: ['heap']",
            "no operation here has heap. Ask for some of visits and result"),
        Arguments.of(TWO + ", " + FIND + ", weights: {visits: 0}", "a weight is more than 0"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void isRefused(String keys, String message) {
    assertThatThrownBy(() -> ProblemJson.read("{" + keys + "}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
