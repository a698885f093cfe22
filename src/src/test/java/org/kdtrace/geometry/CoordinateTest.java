package org.kdtrace.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Small whole numbers take a way of their own, which has to agree with exact arithmetic. */
class CoordinateTest {
  private static final List<BigDecimal> NUMBERS =
      Stream.of(
              "0",
              "0.0",
              "1",
              "4",
              "4.00",
              "0.5",
              "255",
              "256",
              "1E+2",
              "99999999",
              "100000000",
              "2147483648",
              "1E+39",
              "1E-40")
          .map(BigDecimal::new)
          .flatMap(number -> Stream.of(number, number.negate()))
          .toList();

  @Test
  void orderEqualityAndDifferenceAreThoseOfTheNumbers() {
    for (BigDecimal a : NUMBERS) {
      for (BigDecimal b : NUMBERS) {
        Coordinate first = Coordinate.of(a);
        Coordinate second = Coordinate.of(b);
        assertThat(Integer.signum(first.compareTo(second)))
            .as(a + " to " + b)
            .isEqualTo(a.compareTo(b));
        assertThat(new HashSet<>(List.of(first, second))).hasSize(a.compareTo(b) == 0 ? 1 : 2);
        assertThat(first.minus(second)).isEqualTo(a.subtract(b).doubleValue());
      }
    }
  }

  @Test
  void squaredDistancesAreExactInSixteenDimensions() {
    for (BigDecimal a : NUMBERS) {
      for (BigDecimal b : NUMBERS) {
        Location from = new Location(Collections.nCopies(16, Coordinate.of(a)));
        Location to = new Location(Collections.nCopies(16, Coordinate.of(b)));
        assertThat(from.squaredDistance(to))
            .isEqualByComparingTo(a.subtract(b).pow(2).multiply(BigDecimal.valueOf(16)));
      }
    }
  }
}
