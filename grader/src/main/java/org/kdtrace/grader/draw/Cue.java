package org.kdtrace.grader.draw;

/**
 * When the player shows a shape: from one step of a trace to another, counted from 1. A still
 * picture shows the shapes that last to the end.
 */
record Cue(Track track, int from, int to) {
  /** After the last step. The player's script knows this number too. */
  static final int END = 9999;

  static final Cue ALWAYS = new Cue(Track.RIGHT, 0, END);

  static Cue since(Track track, int step) {
    return new Cue(track, step, END);
  }

  boolean lasts() {
    return to == END;
  }
}
