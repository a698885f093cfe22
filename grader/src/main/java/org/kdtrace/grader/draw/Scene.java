package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A laid-out drawing: shapes by ink, with no knowledge of trees. */
final class Scene {

  /** The shapes in one ink, each with its cue. */
  static final class Layer {
    private final Ink ink;
    private Shape[] shapes;
    private Cue[] cues;
    private int size;

    /** The markup of a layer that scenes share, and that so never changes. */
    private byte @Nullable [] shared;

    private Layer(Ink ink, Shape[] shapes, Cue[] cues, int size) {
      this.ink = ink;
      this.shapes = shapes;
      this.cues = cues;
      this.size = size;
    }

    private Layer roomier() {
      return new Layer(ink, Arrays.copyOf(shapes, 3 * size), Arrays.copyOf(cues, 3 * size), size);
    }

    byte @Nullable [] shared() {
      return shared;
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

  private static final int INKS = Ink.values().length;
  private static final int USUAL_SHAPES = 16;

  private final int width;
  private final int height;
  private final Shape.Box clip;
  private final @Nullable Layer[] layers = new Layer[INKS];

  /** A bit for each ink that has a layer. */
  private long inks;

  Scene(int width, int height) {
    this(width, height, new Shape.Box(0, 0, width, height));
  }

  Scene(int width, int height, Shape.Box clip) {
    this.width = width;
    this.height = height;
    this.clip = clip;
  }

  /** Makes this scene the background of many, so that its markup is written only once. */
  Scene share(Function<Layer, byte[]> markup) {
    layers().forEach(layer -> layer.shared = markup.apply(layer));
    return this;
  }

  /** A scene that starts with the shapes of this shared one. */
  Scene copy() {
    Scene copy = new Scene(width, height, clip);
    System.arraycopy(layers, 0, copy.layers, 0, INKS);
    copy.inks = inks;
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
  List<Layer> layers() {
    List<Layer> used = new ArrayList<>(Long.bitCount(inks));
    for (long rest = inks; rest != 0; rest &= rest - 1) {
      used.add(Objects.requireNonNull(layers[Long.numberOfTrailingZeros(rest)]));
    }
    return used;
  }

  Scene add(Ink ink, Shape shape) {
    return add(ink, shape, Cue.ALWAYS);
  }

  @SuppressWarnings("EnumOrdinal") // The order of the inks is the painting order.
  Scene add(Ink ink, Shape shape, Cue cue) {
    int index = ink.ordinal();
    Layer layer = layers[index];
    if (layer == null || layer.size == layer.shapes.length || layer.shared != null) {
      layer =
          layer == null
              ? new Layer(ink, new Shape[USUAL_SHAPES], new Cue[USUAL_SHAPES], 0)
              : layer.roomier();
      layers[index] = layer;
      inks |= 1L << index;
    }
    layer.shapes[layer.size] = shape;
    layer.cues[layer.size++] = cue;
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
