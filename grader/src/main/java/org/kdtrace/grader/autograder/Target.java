package org.kdtrace.grader.autograder;

import java.util.Locale;

/** A platform that runs the grader itself. Prints as its name on the command line. */
public enum Target {
  GRADESCOPE,
  PRAIRIELEARN,
  VPL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
