package org.kdtrace.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A position on one axis: an exact decimal, or text on an axis of names. */
public abstract sealed class Coordinate implements Comparable<Coordinate> {
  /** The whole numbers that exercises use, shared so that each is turned into text only once. */
  private static final Decimal[] USUAL = new Decimal[256];

  static {
    Arrays.setAll(USUAL, value -> new Decimal(BigDecimal.valueOf(value)));
  }

  private Coordinate() {}

  public static Coordinate of(BigDecimal value) {
    BigDecimal normal = Decimals.normal(value);
    return Decimal.isSmall(normal) ? of(normal.longValue()) : new Decimal(normal);
  }

  public static Coordinate of(long value) {
    return value >= 0 && value < USUAL.length
        ? USUAL[(int) value]
        : new Decimal(BigDecimal.valueOf(value));
  }

  /** The value on an axis of numbers. Problems are validated so that text never gets here. */
  public BigDecimal number() {
    throw new IllegalStateException(this + " is not a number");
  }

  /** This less another, rounded. The subtraction is exact, so 40-digit neighbours stay apart. */
  public double minus(Coordinate other) {
    return this instanceof Decimal a && other instanceof Decimal b && a.isSmall && b.isSmall
        ? a.small - b.small
        : number().subtract(other.number()).doubleValue();
  }

  @Override
  public int compareTo(Coordinate other) {
    if (this instanceof Decimal a && other instanceof Decimal b) {
      return a.isSmall && b.isSmall
          ? Integer.compare(a.small, b.small)
          : a.number.compareTo(b.number);
    }
    if (this instanceof Text a && other instanceof Text b) {
      return a.text.compareTo(b.text);
    }
    return this instanceof Decimal ? -1 : 1;
  }

  /** A number, normalised so that 4 and 4.0 are equal. */
  public static final class Decimal extends Coordinate {
    /** Sixteen squared gaps between whole numbers of this many digits fit in a long. */
    private static final int SMALL_DIGITS = 8;

    private final BigDecimal number;

    /** Whether the number is also in {@link #small}, with which arithmetic needs no objects. */
    final boolean isSmall;

    final int small;
    private @Nullable String text;

    private Decimal(BigDecimal number) {
      this.number = number;
      this.isSmall = isSmall(number);
      this.small = isSmall ? number.intValue() : 0;
    }

    private static boolean isSmall(BigDecimal value) {
      return value.scale() == 0 && value.precision() <= SMALL_DIGITS;
    }

    @Override
    public BigDecimal number() {
      return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decimal decimal
          && (isSmall ? decimal.isSmall && small == decimal.small : number.equals(decimal.number));
    }

    @Override
    public int hashCode() {
      return isSmall ? 31 * small : number.hashCode();
    }

    @Override
    public String toString() {
      String known = text;
      if (known == null) {
        known = number.toPlainString();
        text = known;
      }
      return known;
    }
  }

  /** A name. Names are ordered letter by letter, capitals before small letters. */
  public static final class Text extends Coordinate {
    private final String text;

    public Text(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Text name && text.equals(name.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
