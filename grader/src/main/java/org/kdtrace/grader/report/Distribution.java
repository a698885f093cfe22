package org.kdtrace.grader.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kdtrace.grader.grading.Points;

/**
 * The graded students' scores, in ten bins. The last bin includes full marks.
 *
 * @param mean in points, like the others
 */
public record Distribution(
    int students, String mean, String median, String lowest, String highest, List<Bin> bins) {
  private static final int BINS = 10;

  /**
   * A tenth of the range.
   *
   * @param from its lower end, in per cent of the maximum
   * @param height in per cent of the tallest bin
   */
  public record Bin(int from, int count, int height) {}

  /** Of at least one score. */
  static Distribution of(List<BigDecimal> scores, BigDecimal maximum) {
    List<BigDecimal> sorted = scores.stream().sorted().toList();
    int size = sorted.size();
    int[] counts = new int[BINS];
    for (BigDecimal score : sorted) {
      int bin =
          maximum.signum() == 0
              ? BINS
              : score
                  .multiply(BigDecimal.valueOf(BINS))
                  .divide(maximum, 0, RoundingMode.FLOOR)
                  .intValue();
      counts[Math.min(BINS - 1, bin)]++;
    }
    int tallest = Arrays.stream(counts).max().orElseThrow();
    return new Distribution(
        size,
        Points.text(mean(sorted)),
        Points.text(mean(sorted.subList((size - 1) / 2, size / 2 + 1))),
        Points.text(sorted.get(0)),
        Points.text(sorted.get(size - 1)),
        IntStream.range(0, BINS)
            .mapToObj(i -> new Bin(10 * i, counts[i], (100 * counts[i] + tallest - 1) / tallest))
            .toList());
  }

  static BigDecimal mean(List<BigDecimal> values) {
    return values.stream()
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(values.size()), 2, RoundingMode.HALF_UP);
  }
}
