package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.OperationKind;

/**
 * An operation of a random problem. The arguments that are null are left to the generator.
 *
 * @param count k of a kNearest, or the count of an incremental search
 * @param byPlace whether a delete names its point by coordinates, not by label
 * @param contains the cases that this very operation has to contain
 */
public record Request(
    OperationKind kind,
    @Nullable Integer count,
    @Nullable Condition until,
    @Nullable Integer axis,
    @Nullable BigDecimal radius,
    boolean byPlace,
    List<Case> contains) {

  public boolean addsPoint() {
    return kind == OperationKind.INSERT && !contains.contains(Case.DUPLICATE);
  }

  public boolean removesPoint() {
    return kind == OperationKind.DELETE && !contains.contains(Case.ABSENT);
  }

  Request containing(Case more) {
    return new Request(
        kind,
        count,
        until,
        axis,
        radius,
        byPlace,
        Stream.concat(contains.stream(), Stream.of(more)).distinct().toList());
  }
}
