package org.kdtrace.geometry;

import java.math.BigDecimal;

/** Exact decimal arithmetic, as a student does it on paper. */
public final class Decimals {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private Decimals() {}

  static BigDecimal normal(BigDecimal value) {
    if (value.scale() == 0) {
      return value;
    }
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** The number without an exponent or trailing zeros. */
  public static String plain(BigDecimal value) {
    return normal(value).toPlainString();
  }

  public static Coordinate midpoint(Coordinate a, Coordinate b) {
    return Coordinate.of(a.number().add(b.number()).multiply(HALF));
  }
}
