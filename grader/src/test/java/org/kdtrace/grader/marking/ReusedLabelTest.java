package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Trace;

/**
 * A problem deletes F and inserts a new F. A student who deletes the wrong point then has two
 * points called F, and pays for that once.
 */
class ReusedLabelTest {
  private static final String POINTS = "A 7 3, B 1 3, C 2 4, D 2 3, E 0 7, F 1 4";

  private static Problem problem(String query) {
    return Cases.problem(
        POINTS,
        "operations: [{op: 'delete', label: 'F'}, {op: 'insert', label: 'F', at: [0, 2]}, "
            + query
            + "]");
  }

  private static List<Mistake> mistakesInQuery(String query, UnaryOperator<OperationTrace> change) {
    Problem problem = problem(query);
    List<Operation> done = new ArrayList<>(problem.operations());
    done.set(0, new Operation.Delete(null, "C"));
    Problem misread =
        new Problem(
            problem.id(),
            problem.structure(),
            problem.conventions(),
            problem.space(),
            problem.points(),
            done,
            problem.ask(),
            "");
    List<OperationTrace> written = new ArrayList<>(Solution.of(misread).answer().operations());
    written.set(2, change.apply(written.get(2)));
    Marks marks = Marker.mark(problem, new Trace(null, written));
    assertThat(marks.operations().get(0).mistakes()).isNotEmpty();
    return marks.operations().get(2).mistakes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{op: 'nearest', query: [0, 1]}",
        "{op: 'kNearest', query: [0, 3], k: 4}",
        "{op: 'incremental', query: [0, 3], count: 4}",
        "{op: 'range', low: [0, 0], high: [1, 5]}"
      })
  void rightWorkOnTheOwnTreeCostsNothing(String query) {
    assertThat(mistakesInQuery(query, UnaryOperator.identity())).isEmpty();
  }

  /** From (2, 6), E and the old F are both at squared distance 5, and the new F at 20. */
  @ParameterizedTest
  @ValueSource(strings = {"E", "F"})
  void aTiedResultMayNameEitherPoint(String label) {
    assertThat(mistakesInQuery("{op: 'nearest', query: [2, 6]}", withResult(label))).isEmpty();
  }

  /** From (0, 0) the new F is at 4, B at 10, D at 13 and the old F at 17. */
  @Test
  void aResultMayNameTheLabelOnceForEachPointAndNoMoreOften() {
    String query = "{op: 'kNearest', query: [0, 0], k: 4}";
    assertThat(mistakesInQuery(query, withResult("F", "B", "D", "F"))).isEmpty();
    assertThat(mistakesInQuery(query, withResult("F", "F", "F", "B"))).hasSize(1);
  }

  private static UnaryOperator<OperationTrace> withResult(String... labels) {
    return work ->
        new OperationTrace(work.op(), work.steps(), new Result.Labels(List.of(labels)), null, null);
  }
}
