package org.kdtrace;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.kdtrace.geometry.Location;
import org.kdtrace.problem.Operation;

/**
 * One of a problem's operations, for an implementation that carries it out by itself. Asking for an
 * argument that this operation does not have throws {@link IllegalStateException}.
 */
public final class KdOperation {
  private final Operation operation;

  KdOperation(Operation operation) {
    this.operation = operation;
  }

  /** The value of {@code op} in a file, such as {@code "nearest"}. */
  public String name() {
    return operation.kind().toString();
  }

  /** The points that a build or an insertion adds; none for any other operation. */
  public List<KdPoint> points() {
    return operation.added().stream().map(KdPoint::of).toList();
  }

  /** The label of the point to delete, if the deletion names one. Otherwise it has {@link #at}. */
  public Optional<String> label() {
    return Optional.ofNullable(as(Operation.Delete.class, "label").label());
  }

  /** The place that is looked for or measured from: {@code at}, {@code query} or {@code center}. */
  public List<BigDecimal> at() {
    Location at;
    if (operation instanceof Operation.Delete delete && delete.at() != null) {
      at = delete.at();
    } else if (operation instanceof Operation.Find find) {
      at = find.at();
    } else if (operation instanceof Operation.Nearest nearest) {
      at = nearest.query();
    } else if (operation instanceof Operation.KNearest nearest) {
      at = nearest.query();
    } else if (operation instanceof Operation.Incremental search) {
      at = search.query();
    } else {
      at = as(Operation.Radius.class, "place").center();
    }
    return KdPoint.decimals(at);
  }

  /** A range's lowest corner. */
  public List<BigDecimal> low() {
    return KdPoint.decimals(as(Operation.Range.class, "corners").low());
  }

  /** A range's highest corner. */
  public List<BigDecimal> high() {
    return KdPoint.decimals(as(Operation.Range.class, "corners").high());
  }

  /** The axis of findMin, findMax or stab; 0 is x. */
  public int axis() {
    return operation instanceof Operation.Stab stab
        ? stab.axis()
        : as(Operation.FindExtreme.class, "axis").axis();
  }

  /** How many neighbours are wanted: kNearest's {@code k}, or incremental's {@code count}. */
  public int count() {
    return operation instanceof Operation.Incremental search && search.count() != null
        ? search.count()
        : as(Operation.KNearest.class, "count").k();
  }

  /** The radius of a radius search, or the value that stab's line has on its axis. */
  public BigDecimal value() {
    return operation instanceof Operation.Stab stab
        ? KdPoint.decimal(stab.value())
        : as(Operation.Radius.class, "value").radius();
  }

  private <T> T as(Class<T> type, String argument) {
    if (!type.isInstance(operation)) {
      throw new IllegalStateException("this " + name() + " has no " + argument);
    }
    return type.cast(operation);
  }
}
