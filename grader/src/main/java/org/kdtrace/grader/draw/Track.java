package org.kdtrace.grader.draw;

/** One of the two traces in a drawing. They differ in shape and line style, not only in colour. */
enum Track {
  YOURS,
  RIGHT;

  <T> T pick(T yours, T right) {
    return this == YOURS ? yours : right;
  }
}
