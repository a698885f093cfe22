package org.kdtrace.grader.set;

import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.json.Field;
import org.kdtrace.problem.Limit;

/** The sizes past which a set is refused. A server's bounds for an upload are tighter. */
public enum SetLimit {
  CHARACTERS(4_000_000, 200_000, "characters in a set, with its aliases expanded"),
  VALUES(200_000, 20_000, "values in a set, with its aliases expanded"),
  LINE(500_000, 200_000, "characters on one line of a set"),
  NESTING(40, 40, "levels of nesting in a set"),
  PROBLEMS((int) InputLimit.SET_PROBLEMS.most(), 20, "problems in a set"),
  RANDOM_POINTS(64, 32, "points in a random problem"),
  RANDOM_OPERATIONS(24, 12, "operations in a random problem"),
  RANDOM_DIMENSIONS(8, 8, "dimensions in a random problem"),
  DATA_FIELDS(8, 8, "fields of data in a random problem"),
  CSV_ROWS(Limit.POINTS.most(), 1_000, "rows in a file of points"),
  FIXED_POINTS(Limit.POINTS.most(), 100, "points in a fixed problem"),
  FIXED_OPERATIONS(Limit.OPERATIONS.most(), 30, "operations in a fixed problem"),
  FIXED_STEPS(Limit.TRACE_ITEMS.most(), 500, "steps in a fixed problem's trace");

  private final int most;
  private final int mostUploaded;
  private final String what;

  SetLimit(int most, int mostUploaded, String what) {
    this.most = most;
    this.mostUploaded = mostUploaded;
    this.what = what;
  }

  public int most(boolean isUploaded) {
    return isUploaded ? mostUploaded : most;
  }

  public String what() {
    return what;
  }

  void check(long count, boolean isUploaded, String mend) {
    if (count > most(isUploaded)) {
      throw new InvalidInputException(refusal(isUploaded, mend));
    }
  }

  void check(long count, boolean isUploaded, Field at, String mend) {
    if (count > most(isUploaded)) {
      throw at.fault(refusal(isUploaded, mend));
    }
  }

  private String refusal(boolean isUploaded, String mend) {
    boolean isTighter = isUploaded && mostUploaded < most;
    return Limit.refusal(most(isUploaded), what + (isTighter ? " (for an upload)" : ""), mend);
  }
}
