package org.kdtrace.grader.draw;

import java.util.Arrays;

/**
 * Boxes that labels should avoid. A label tries many spots, so the boxes near it are picked out
 * once. Whether two boxes overlap is hard to predict, so nothing here branches on it.
 */
final class Obstacles {
  /** Four for each box: left, top, right and bottom. */
  private int[] edges = new int[4 * 20];

  private int size;

  /** Where the edges of each box in focus start. */
  private int[] focus = new int[20];

  private int near;

  void add(Shape.Box box) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, 2 * size);
      focus = new int[2 * focus.length];
    }
    edges[size] = box.x();
    edges[size + 1] = box.y();
    edges[size + 2] = box.right();
    edges[size + 3] = box.bottom();
    size += 4;
  }

  void clear() {
    size = 0;
  }

  /** Says where the next calls of {@link #under} will look. */
  void focusOn(Shape.Box region) {
    int count = 0;
    for (int at = 0; at < size; at += 4) {
      focus[count] = at;
      count += overlap(at, region.x(), region.y(), region.right(), region.bottom());
    }
    near = count;
  }

  /** How many lie under a box that is grown by so much on each side. */
  int under(Shape.Box box, int across, int up) {
    int count = 0;
    for (int i = 0; i < near; i++) {
      count +=
          overlap(
              focus[i], box.x() - across, box.y() - up, box.right() + across, box.bottom() + up);
    }
    return count;
  }

  /** 1 if all four gaps are negative, else 0. */
  private int overlap(int at, int left, int top, int right, int bottom) {
    return ((left - edges[at + 2])
            & (edges[at] - right)
            & (top - edges[at + 3])
            & (edges[at + 1] - bottom))
        >>> 31;
  }
}
