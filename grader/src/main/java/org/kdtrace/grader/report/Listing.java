package org.kdtrace.grader.report;

import java.util.ArrayList;
import java.util.List;

/**
 * A list that may be very long, in parts that a browser lays out only when they are opened.
 *
 * @param <T> a row
 */
public record Listing<T>(int size, List<Part<T>> parts) {
  private static final int SHOWN = 60;
  private static final int PART = 500;

  /**
   * A run of rows.
   *
   * @param label such as "501 to 1000"
   * @param <T> a row
   */
  public record Part<T>(String label, boolean open, List<T> rows) {}

  /** A short list is open. Of a long one, only the first rows are. */
  static <T> Listing<T> of(List<T> rows) {
    List<Part<T>> parts = new ArrayList<>();
    for (int from = 0; from < rows.size(); ) {
      int to = Math.min(rows.size(), from == 0 ? SHOWN : (from / PART + 1) * PART);
      parts.add(new Part<>((from + 1) + " to " + to, from == 0, rows.subList(from, to)));
      from = to;
    }
    return new Listing<>(rows.size(), parts);
  }
}
