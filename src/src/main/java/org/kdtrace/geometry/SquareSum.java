package org.kdtrace.geometry;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Adds up squared gaps exactly. Small whole numbers, the usual case, are added without objects. */
final class SquareSum {
  /** Sixteen squared gaps between numbers of this many digits fit in a long. */
  private static final int SMALL_DIGITS = 8;

  private long whole;
  private @Nullable BigDecimal rest;

  void add(Coordinate from, Coordinate to) {
    BigDecimal a = from.number();
    BigDecimal b = to.number();
    if (isSmall(a) && isSmall(b)) {
      long gap = a.longValue() - b.longValue();
      whole += gap * gap;
    } else {
      BigDecimal gap = a.subtract(b);
      rest = rest == null ? gap.multiply(gap) : rest.add(gap.multiply(gap));
    }
  }

  private static boolean isSmall(BigDecimal value) {
    return value.scale() == 0 && value.precision() <= SMALL_DIGITS;
  }

  BigDecimal total() {
    return rest == null ? BigDecimal.valueOf(whole) : rest.add(BigDecimal.valueOf(whole));
  }
}
