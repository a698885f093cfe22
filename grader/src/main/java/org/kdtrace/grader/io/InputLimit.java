package org.kdtrace.grader.io;

import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Limit;

/** The sizes past which a file is refused. The limits on its content are in {@link Limit}. */
public enum InputLimit {
  ANSWER_BYTES(16L << 20, "bytes in an answer or a submission"),
  FILE_BYTES(16L << 20, "bytes in a problem, set, roster or gradebook"),
  ANSWER_STEPS(200_000, "steps in an answer or a submission"),
  YAML_ALIASES(50, "aliases in a set"),
  SET_PROBLEMS(200, "problems in a set"),
  STUDENTS(100_000, "students in a roster"),
  ZIP_ENTRIES(200_000, "entries in a zip"),
  ZIP_BYTES(4L << 30, "unpacked bytes in a zip"),
  ZIP_DEPTH(2, "zips inside each other within a download");

  private final long most;
  private final String what;

  InputLimit(long most, String what) {
    this.most = most;
    this.what = what;
  }

  public long most() {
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
    return Limit.refusal(most, what, mend);
  }
}
