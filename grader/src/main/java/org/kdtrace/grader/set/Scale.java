package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.problem.Limit;

/**
 * The values that a coordinate, or a field of a point's data, is drawn from.
 *
 * @param values in ascending order
 */
public record Scale(String name, List<Coordinate> values) {
  static final int MOST_VALUES = 2001;

  private static final List<String> NAMES =
      List.of(
          ("Abel Ada Bao Bea Cal Cleo Dev Dora Eli Esme Finn Fay Gus Gwen Hal Hana Ian Iris Jo Jude"
                  + " Kai Kim Lars Lena Max Mina Ned Nia Olga Omar Pam Pia Quinn Ravi Rosa Sam Sol"
                  + " Tess Tom Uma Uri Vera Vic Wes Wren Xena Yara Yuki Zane Zoe")
              .split(" "));

  public Scale {
    values = values.stream().distinct().sorted().toList();
  }

  static Scale numbers(String name, BigDecimal from, BigDecimal to, BigDecimal step) {
    if (to.subtract(from).compareTo(step.multiply(BigDecimal.valueOf(MOST_VALUES))) >= 0) {
      throw new InvalidInputException(
          Limit.refusal(MOST_VALUES, "values on an axis", "Give " + name + " a larger step."));
    }
    List<Coordinate> values = new ArrayList<>();
    for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
      values.add(Coordinate.of(value));
    }
    return new Scale(name, values);
  }

  /** Made-up first names. */
  static Scale names(String name) {
    return new Scale(name, NAMES.stream().<Coordinate>map(Coordinate.Text::new).toList());
  }

  /** A power of ten that gives at most 200 steps; whole numbers wherever there are ten of them. */
  static BigDecimal usualStep(BigDecimal extent) {
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(extent.precision() - extent.scale() - 3);
    if (extent.compareTo(step.multiply(BigDecimal.valueOf(200))) > 0) {
      step = step.scaleByPowerOfTen(1);
    }
    return extent.compareTo(BigDecimal.TEN) >= 0 ? step.max(BigDecimal.ONE) : step;
  }

  public int size() {
    return values.size();
  }

  public Coordinate get(int index) {
    return values.get(index);
  }

  public Coordinate first() {
    return values.get(0);
  }

  public Coordinate last() {
    return values.get(values.size() - 1);
  }

  public boolean isText() {
    return first() instanceof Coordinate.Text;
  }

  /** The index of a value, or of the next one above it. */
  public int indexOf(Coordinate value) {
    int found = Collections.binarySearch(values, value);
    return Math.min(values.size() - 1, found >= 0 ? found : -found - 1);
  }
}
