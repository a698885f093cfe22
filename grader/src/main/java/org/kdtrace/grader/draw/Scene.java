package org.kdtrace.grader.draw;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;

/** A laid-out drawing: shapes by ink, with no knowledge of trees. */
final class Scene {

  /** The shapes in one ink, each with its cue. */
  static final class Layer {
    private final Ink ink;
    private Shape[] shapes = new Shape[16];
    private Cue[] cues = new Cue[16];
    private int size;

    private Layer(Ink ink) {
      this.ink = ink;
    }

    private void add(Shape shape, Cue cue) {
      if (size == shapes.length) {
        shapes = Arrays.copyOf(shapes, 4 * size);
        cues = Arrays.copyOf(cues, 4 * size);
      }
      shapes[size] = shape;
      cues[size++] = cue;
    }

    Ink ink() {
      return ink;
    }

    int size() {
      return size;
    }

    Shape shape(int index) {
      return shapes[index];
    }

    Cue cue(int index) {
      return cues[index];
    }
  }

  private final int width;
  private final int height;
  private final Shape.Box clip;
  private final Map<Ink, Layer> layers = new EnumMap<>(Ink.class);

  Scene(int width, int height) {
    this(width, height, new Shape.Box(0, 0, width, height));
  }

  Scene(int width, int height, Shape.Box clip) {
    this.width = width;
    this.height = height;
    this.clip = clip;
  }

  /** The same shapes, in a scene that can be added to. */
  Scene copy() {
    Scene copy = new Scene(width, height, clip);
    for (Layer layer : layers.values()) {
      Layer same = new Layer(layer.ink);
      same.shapes = layer.shapes.clone();
      same.cues = layer.cues.clone();
      same.size = layer.size;
      copy.layers.put(layer.ink, same);
    }
    return copy;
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
  Collection<Layer> layers() {
    return layers.values();
  }

  Scene add(Ink ink, Shape shape) {
    return add(ink, shape, Cue.ALWAYS);
  }

  Scene add(Ink ink, Shape shape, Cue cue) {
    Layer layer = layers.get(ink);
    if (layer == null) {
      layer = new Layer(ink);
      layers.put(ink, layer);
    }
    layer.add(shape, cue);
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
