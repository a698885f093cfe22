package org.kdtrace.problem;

import java.util.Locale;
import org.kdtrace.InvalidInputException;

/** The sizes past which input is refused. */
public enum Limit {
  POINTS(10_000, "points in a problem"),
  DIMENSIONS(16, "dimensions"),
  QUADTREE_DIMENSIONS(8, "dimensions in a quadtree"),
  OPERATIONS(1_000, "operations in a problem"),
  DEPTH(400, "levels in a tree"),
  DIGITS(40, "digits on either side of a coordinate's decimal point"),
  /** Halving a cell adds a digit a level, so a cut can be far longer than a coordinate. */
  ANSWER_DIGITS(480, "digits on either side of the decimal point of a number in an answer"),
  TEXT(200, "characters in a label, name or id"),
  TRACE_ITEMS(1_000_000, "steps, heap items and tree nodes in a trace"),
  NESTING(900, "levels of nesting in a file");

  private final int most;
  private final String what;

  Limit(int most, String what) {
    this.most = most;
    this.what = what;
  }

  public int most() {
    return most;
  }

  public String what() {
    return what;
  }

  /** Refuses a count past this limit, and says what to do about it. */
  public void check(long count, String mend) {
    if (count > most) {
      throw new InvalidInputException(refusal(mend));
    }
  }

  public String refusal(String mend) {
    return refusal(most, what, mend);
  }

  /** The wording for every limit, here or in an application. */
  public static String refusal(long most, String what, String mend) {
    return String.format(Locale.ROOT, "past the limit of %,d %s. %s", most, what, mend);
  }
}
