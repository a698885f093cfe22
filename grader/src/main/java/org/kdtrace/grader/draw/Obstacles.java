package org.kdtrace.grader.draw;

import java.util.Arrays;

/**
 * Boxes that labels should avoid. A label tries many spots, so the boxes near it are picked out
 * once. A box is four edges of 16 bits in one long, and one subtraction compares them all.
 */
final class Obstacles {
  /** Added to each edge. No picture comes near this size. */
  private static final int BIAS = 1 << 14;

  /** The top bit of each edge, which stays set if the subtraction borrows nothing there. */
  private static final long GUARDS = 0x8000_8000_8000_8000L;

  private long[] boxes = new long[20];
  private int size;
  private long[] near = new long[boxes.length];
  private int nearCount;

  private static long pack(int a, int b, int c, int d) {
    return (long) (a + BIAS) << 48 | (long) (b + BIAS) << 32 | (long) (c + BIAS) << 16 | (d + BIAS);
  }

  /** What a box's edges have to reach, in the order of {@link #add}, to overlap a region. */
  private static long least(Shape.Box region, int across, int up) {
    return pack(
        region.x() - across + 1,
        -region.right() - across + 1,
        region.y() - up + 1,
        -region.bottom() - up + 1);
  }

  /** 1 or 0. Overlaps are hard to predict, so nothing branches on one. */
  private static int overlaps(long box, long least) {
    return Long.bitCount((box - least) & GUARDS) >> 2;
  }

  void add(Shape.Box box) {
    if (size == boxes.length) {
      boxes = Arrays.copyOf(boxes, 2 * size);
      near = new long[boxes.length];
    }
    boxes[size++] = pack(box.right(), -box.x(), box.bottom(), -box.y()) | GUARDS;
  }

  void clear() {
    size = 0;
  }

  /** Says where the next calls of {@link #under} will look. */
  void focusOn(Shape.Box region) {
    long least = least(region, 0, 0);
    int count = 0;
    for (int i = 0; i < size; i++) {
      near[count] = boxes[i];
      count += overlaps(boxes[i], least);
    }
    nearCount = count;
  }

  /** How many lie under a box that is grown by so much on each side. */
  int under(Shape.Box box, int across, int up) {
    long least = least(box, across, up);
    int count = 0;
    for (int i = 0; i < nearCount; i++) {
      count += overlaps(near[i], least);
    }
    return count;
  }
}
