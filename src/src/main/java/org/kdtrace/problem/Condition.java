package org.kdtrace.problem;

import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;

/** A test on one field of a point's data, such as {@code price < 3.25}. */
public record Condition(String field, Comparison comparison, Coordinate value) {
  /** A point without the field does not meet the condition. */
  public boolean holds(Point point) {
    Coordinate actual = point.data().get(field);
    if (actual == null) {
      return false;
    }
    int order = actual.compareTo(value);
    return switch (comparison) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case AT_LEAST -> order >= 0;
      case MORE -> order > 0;
    };
  }

  @Override
  public String toString() {
    return field + " " + comparison + " " + value;
  }

  /** Prints as its symbol. */
  public enum Comparison {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("="),
    UNEQUAL("!="),
    AT_LEAST(">="),
    MORE(">");

    private final String symbol;

    Comparison(String symbol) {
      this.symbol = symbol;
    }

    @Override
    public String toString() {
      return symbol;
    }
  }
}
