package org.kdtrace.grader.draw;

/** A piece of a scene, in whole pixels, with y growing downwards. */
sealed interface Shape {
  record Line(int x1, int y1, int x2, int y2) implements Shape {}

  record Disc(int x, int y, int radius) implements Shape {}

  /** Text centred on x, with its baseline at y. */
  record Label(int x, int y, String text) implements Shape {}

  /** A rectangle whose corners have the given radius. */
  record Box(int x, int y, int width, int height, int corner) implements Shape {
    Box(int x, int y, int width, int height) {
      this(x, y, width, height, 0);
    }

    static Box around(int x, int y, int reach) {
      return new Box(x - reach, y - reach, 2 * reach, 2 * reach);
    }

    int right() {
      return x + width;
    }

    int bottom() {
      return y + height;
    }

    int middle() {
      return x + width / 2;
    }

    Box grown(int by) {
      return new Box(
          x - by, y - by, width + 2 * by, height + 2 * by, corner == 0 ? 0 : corner + by);
    }

    boolean contains(Box other) {
      return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
    }
  }
}
