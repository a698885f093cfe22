package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A laid-out drawing: shapes by ink, with no knowledge of trees. */
final class Scene {
  record Item(Shape shape, Cue cue) {}

  private final int width;
  private final int height;
  private final Shape.Box clip;
  private final Map<Ink, List<Item>> layers = new EnumMap<>(Ink.class);

  Scene(int width, int height) {
    this(width, height, new Shape.Box(0, 0, width, height));
  }

  Scene(int width, int height, Shape.Box clip) {
    this.width = width;
    this.height = height;
    this.clip = clip;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** The area that {@linkplain Ink#isClipped clipped} inks stay in. */
  Shape.Box clip() {
    return clip;
  }

  /** In painting order. */
  Map<Ink, List<Item>> layers() {
    return layers;
  }

  Scene add(Ink ink, Shape shape) {
    return add(ink, shape, Cue.ALWAYS);
  }

  Scene add(Ink ink, Shape shape, Cue cue) {
    layers.computeIfAbsent(ink, unused -> new ArrayList<>()).add(new Item(shape, cue));
    return this;
  }

  Scene cross(Ink ink, int x, int y) {
    return add(ink, new Shape.Line(x - 5, y - 5, x + 5, y + 5))
        .add(ink, new Shape.Line(x - 5, y + 5, x + 5, y - 5));
  }

  /** Diagonal lines across a box. They lie on one grid, so that neighbouring boxes join up. */
  Scene hatch(Shape.Box box, boolean rising, Cue cue) {
    int spacing = 12;
    int first = rising ? box.x() + box.y() : box.x() - box.bottom();
    int last = first + box.width() + box.height();
    for (int k = Math.floorDiv(first, spacing) * spacing + spacing; k < last; k += spacing) {
      int from = Math.max(box.x(), rising ? k - box.bottom() : k + box.y());
      int to = Math.min(box.right(), rising ? k - box.y() : k + box.bottom());
      add(
          Ink.YOUR_HATCH,
          rising
              ? new Shape.Line(from, k - from, to, k - to)
              : new Shape.Line(from, from - k, to, to - k),
          cue);
    }
    return this;
  }
}
