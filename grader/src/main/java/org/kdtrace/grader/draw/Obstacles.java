package org.kdtrace.grader.draw;

import java.util.Arrays;

/**
 * Boxes that labels should avoid. A label tries many spots, so the boxes near it are picked out
 * once.
 */
final class Obstacles {
  private Shape.Box[] boxes = new Shape.Box[24];
  private int size;

  /** So many boxes at the front are in focus. */
  private int near;

  void add(Shape.Box box) {
    if (size == boxes.length) {
      boxes = Arrays.copyOf(boxes, 2 * size);
    }
    boxes[size++] = box;
  }

  void clear() {
    size = 0;
  }

  /** Says where the next calls of {@link #under} will look. */
  void focusOn(Shape.Box region) {
    near = 0;
    for (int i = 0; i < size; i++) {
      Shape.Box box = boxes[i];
      if (region.overlaps(box)) {
        boxes[i] = boxes[near];
        boxes[near++] = box;
      }
    }
  }

  /** How many lie under a box that is grown by so much on each side. */
  int under(Shape.Box box, int across, int up) {
    Shape.Box grown =
        new Shape.Box(
            box.x() - across, box.y() - up, box.width() + 2 * across, box.height() + 2 * up);
    int count = 0;
    for (int i = 0; i < near; i++) {
      count += grown.overlaps(boxes[i]) ? 1 : 0;
    }
    return count;
  }
}
