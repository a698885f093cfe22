package org.kdtrace.geometry;

import java.math.BigDecimal;

/** A position on one axis: an exact decimal, or text on an axis of names. */
public sealed interface Coordinate extends Comparable<Coordinate> {
  static Coordinate of(BigDecimal value) {
    return new Decimal(value);
  }

  static Coordinate of(long value) {
    return new Decimal(BigDecimal.valueOf(value));
  }

  /** The value on an axis of numbers. Problems are validated so that text never gets here. */
  default BigDecimal number() {
    throw new IllegalStateException(this + " is not a number");
  }

  @Override
  default int compareTo(Coordinate other) {
    if (this instanceof Decimal a && other instanceof Decimal b) {
      return a.number().compareTo(b.number());
    }
    if (this instanceof Text a && other instanceof Text b) {
      return a.text().compareTo(b.text());
    }
    return this instanceof Decimal ? -1 : 1;
  }

  /** A number, normalised so that 4 and 4.0 are equal. */
  record Decimal(BigDecimal number) implements Coordinate {
    public Decimal {
      number = Decimals.normal(number);
    }

    @Override
    public String toString() {
      return number.toPlainString();
    }
  }

  /** A name. Names are ordered letter by letter, capitals before small letters. */
  record Text(String text) implements Coordinate {
    @Override
    public String toString() {
      return text;
    }
  }
}
