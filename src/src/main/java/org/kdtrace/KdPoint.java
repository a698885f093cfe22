package org.kdtrace;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

/**
 * A labelled point.
 *
 * @param label the name that a trace gives it
 * @param at its exact coordinates, x first
 */
public record KdPoint(String label, List<BigDecimal> at) {
  /** Keeps a copy of the coordinates, in which 4 and 4.0 are equal. */
  public KdPoint {
    at = at.stream().map(value -> Coordinate.of(value).number()).toList();
  }

  /** A point whose coordinates are the decimals that these numbers print as. */
  public static KdPoint of(String label, Number... at) {
    return new KdPoint(label, Arrays.stream(at).map(KdPoint::decimal).toList());
  }

  static KdPoint of(Point point) {
    return new KdPoint(point.label(), decimals(point.at()));
  }

  static List<BigDecimal> decimals(Location at) {
    return at.coordinates().stream().map(KdPoint::decimal).toList();
  }

  static BigDecimal decimal(Coordinate value) {
    if (value instanceof Coordinate.Text) {
      throw new InvalidInputException(
          "the coordinate \""
              + value
              + "\" is text, not a number. Read it from the problem's JSON.");
    }
    return value.number();
  }

  static BigDecimal decimal(Number value) {
    try {
      return new BigDecimal(value.toString());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(value + " cannot be a coordinate. Give a finite number.");
    }
  }
}
