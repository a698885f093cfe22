package org.kdtrace.geometry;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Adds up squared gaps exactly. Small whole numbers, the usual case, are added without objects. */
final class SquareSum {
  private long whole;
  private @Nullable BigDecimal rest;

  void add(Coordinate from, Coordinate to) {
    if (from instanceof Coordinate.Decimal a
        && to instanceof Coordinate.Decimal b
        && a.isSmall
        && b.isSmall) {
      long gap = (long) a.small - b.small;
      whole += gap * gap;
    } else {
      BigDecimal gap = from.number().subtract(to.number());
      rest = rest == null ? gap.multiply(gap) : rest.add(gap.multiply(gap));
    }
  }

  BigDecimal total() {
    return rest == null ? BigDecimal.valueOf(whole) : rest.add(BigDecimal.valueOf(whole));
  }
}
