package org.kdtrace.grader.draw;

/**
 * How shapes are painted.
 *
 * @param fill a colour as 0xRRGGBB, or {@link #NONE}
 * @param dash the length of a dash, or 0 for a solid line
 * @param fontSize 0 unless the pen writes text; a stroke around text is a halo
 */
record Pen(int fill, int stroke, double width, int dash, int fontSize, boolean bold) {
  static final int NONE = -1;
  static final int WHITE = 0xffffff;
  static final int BLACK = 0x1c2430;
  static final int GREY = 0x55606e;
  static final int SILVER = 0x7c8694;
  static final int BLUE = 0x1456a8;
  static final int ORANGE = 0xb45309;
  static final int RED = 0xb3261e;
  static final int GREEN = 0x17663a;
  static final int PURPLE = 0x7a1fa2;

  static Pen fill(int colour) {
    return new Pen(colour, NONE, 0, 0, 0, false);
  }

  static Pen line(int colour, double width) {
    return new Pen(NONE, colour, width, 0, 0, false);
  }

  static Pen text(int colour, int size) {
    return new Pen(colour, NONE, 0, 0, size, false);
  }

  Pen filled(int colour) {
    return new Pen(colour, stroke, width, dash, fontSize, bold);
  }

  Pen dashed(int length) {
    return new Pen(fill, stroke, width, length, fontSize, bold);
  }

  Pen inBold() {
    return new Pen(fill, stroke, width, dash, fontSize, true);
  }

  Pen withHalo() {
    return new Pen(fill, WHITE, 3, dash, fontSize, bold);
  }
}
