package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.collect.Memo;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;

/** Maps a line or a plane of numbers to pixels, and draws its axes. */
final class Viewport {
  /** Far enough outside any picture, and near enough for int arithmetic. */
  private static final int FAR = 100_000;

  private static final int TOP = 20;
  private static final int WIDEST_TICK = 72;

  /** One axis on the page: {@code scale} pixels to a unit, and {@code margin} at each end. */
  private record Ruler(Span span, double scale, int margin) {
    int pixels() {
      return (int) Math.round(span.length() * scale) + 2 * margin;
    }

    int place(Coordinate value) {
      int pixels = (int) Math.floor(span.offset(value) * scale + 0.5);
      return margin + Math.max(-FAR, Math.min(FAR, pixels));
    }

    boolean isLike(@Nullable Ruler other) {
      return other != null
          && scale == other.scale
          && margin == other.margin
          && span.low().equals(other.span.low())
          && span.high().equals(other.span.high());
    }

    List<Coordinate> ticks() {
      return span.ticks(margin / scale);
    }
  }

  /** All that a viewport depends on. */
  private record Frame(List<String> axes, Ruler across, @Nullable Ruler up) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Frame frame
          && axes.equals(frame.axes)
          && across.isLike(frame.across)
          && (up == null ? frame.up == null : up.isLike(frame.up));
    }

    @Override
    public int hashCode() {
      return 31 * across.span.high().hashCode() + (up == null ? 0 : up.span.high().hashCode());
    }
  }

  /** A class's problems have a few frames between them. */
  private static final Memo<Frame, Viewport> KNOWN = new Memo<>(Viewport::new);

  private final Ruler across;
  private final @Nullable Ruler up;
  private final List<Coordinate> upTicks;
  private final Shape.Box area;
  private final Scene axes;

  private Viewport(Frame frame) {
    this.across = frame.across();
    this.up = frame.up();
    List<Coordinate> ticks = up == null ? List.of() : up.ticks();
    int widest = 0;
    for (Coordinate tick : ticks) {
      widest = Math.max(widest, width(tick.toString()));
    }
    this.upTicks = widest > WIDEST_TICK ? List.of() : ticks;
    int left = widest > WIDEST_TICK ? 8 : widest + 8;
    this.area =
        new Shape.Box(left, up == null ? 4 : TOP, across.pixels(), up == null ? 120 : up.pixels());
    Scene drawn = axes(frame.axes());
    this.axes = drawn.share(layer -> Svg.of(drawn, layer));
  }

  /** Null above two dimensions, and with an axis of text. */
  static @Nullable Viewport of(Problem problem, List<Target> targets) {
    Space space = problem.space();
    if (space.dimensions() > 2) {
      return null;
    }
    List<Point> points = problem.allPoints();
    List<Span> spans = new ArrayList<>();
    double longest = 0;
    for (int axis = 0; axis < space.dimensions(); axis++) {
      Span span = Span.of(problem, points, targets, axis);
      if (span == null) {
        return null;
      }
      spans.add(span);
      longest = Math.max(longest, span.length());
    }
    boolean measures = Lists.any(problem.operations(), each -> each.kind().measuresDistance());
    for (int axis = 0; axis < spans.size(); axis++) {
      double near = 1.5 * (measures ? longest : spans.get(axis).length());
      spans.set(axis, reaching(spans.get(axis), targets, axis, near));
    }
    int side = points.size() > 24 ? 520 : 320;
    int margin = space.bounds() == null ? 26 : 14;
    double wide = spans.get(0).length();
    if (spans.size() == 1) {
      return KNOWN.get(
          new Frame(
              space.axes(), ruler(spans.get(0), side / (wide > 0 ? wide : 1), margin, side), null));
    }
    // Circles have to be round. Otherwise each axis may have a scale of its own.
    double tall = spans.get(1).length();
    double most = Math.max(wide, tall) > 0 ? Math.max(wide, tall) : 1;
    boolean sameScale = measures || Math.min(wide, tall) > most / 2 || Math.min(wide, tall) == 0;
    return KNOWN.get(
        new Frame(
            space.axes(),
            ruler(spans.get(0), side / (sameScale ? most : wide), margin, side),
            ruler(spans.get(1), side / (sameScale ? most : tall), margin, side / 2)));
  }

  /** A target far from the points is left out, or the points would shrink to a dot. */
  private static Span reaching(Span span, List<Target> targets, int axis, double near) {
    Span grown = span;
    for (Target target : targets) {
      for (Coordinate value : target.extent(axis)) {
        double offset = span.offset(value);
        if (near == 0 || (offset >= -near && offset <= span.length() + near)) {
          grown = grown.with(value);
        }
      }
    }
    return grown;
  }

  /** A short span gets wider margins, to leave room for labels. */
  private static Ruler ruler(Span span, double scale, int margin, int shortest) {
    return new Ruler(span, scale, Math.max(margin, (int) (shortest - span.length() * scale) / 2));
  }

  private static int width(String text) {
    return Lettering.width(text, Ink.SMALL_TEXT.pen());
  }

  Shape.Box area() {
    return area;
  }

  boolean isLine() {
    return up == null;
  }

  /** The pixel of a coordinate on an axis. It may lie outside the area. */
  int place(int axis, Coordinate value) {
    return axis == 0 || up == null
        ? area.x() + across.place(value)
        : area.bottom() - up.place(value);
  }

  int x(Location at) {
    return place(0, at.get(0));
  }

  int y(Location at) {
    return up == null ? area.y() + area.height() / 2 : place(1, at.get(1));
  }

  boolean shows(Location at) {
    return area.contains(Shape.Box.around(x(at), y(at), 0));
  }

  /** The part of a cell that lies in the area. */
  Shape.Box box(Cell cell) {
    return box(cell, area);
  }

  /** The part of a cell that lies in a frame. */
  Shape.Box box(Cell cell, Shape.Box frame) {
    int left = end(0, cell.low(0), frame.x(), frame);
    int right = end(0, cell.high(0), frame.right(), frame);
    int top = up == null ? area.y() + 8 : end(1, cell.high(1), frame.y(), frame);
    int bottom = up == null ? area.bottom() - 8 : end(1, cell.low(1), frame.bottom(), frame);
    return new Shape.Box(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  private int end(int axis, @Nullable Coordinate value, int unbounded, Shape.Box frame) {
    int pixel = value == null ? unbounded : place(axis, value);
    return axis == 0
        ? Math.max(frame.x(), Math.min(frame.right(), pixel))
        : Math.max(frame.y(), Math.min(frame.bottom(), pixel));
  }

  /** A cut across a cell, as a box with no thickness. */
  Shape.Box cut(Cell cell, int axis, Coordinate at) {
    Shape.Box box = box(cell);
    int pixel = end(axis, at, 0, area);
    return axis == 0
        ? new Shape.Box(pixel, box.y(), 0, box.height())
        : new Shape.Box(box.x(), pixel, box.width(), 0);
  }

  /** A circle, or on a line an interval. Null if it is too large to place. */
  @Nullable Shape ball(Location centre, double radius) {
    double reach = radius * across.scale();
    if (reach >= FAR || !area.grown(FAR / 2).contains(Shape.Box.around(x(centre), y(centre), 0))) {
      return null;
    }
    int pixels = (int) Math.round(reach);
    return up == null
        ? new Shape.Box(x(centre) - pixels, y(centre) - 32, 2 * pixels, 64, 4)
        : new Shape.Disc(x(centre), y(centre), pixels);
  }

  /** Faint lines at the ticks, for a plane that is to be drawn on by hand. */
  void grid(Scene scene) {
    for (Coordinate tick : across.ticks()) {
      int x = area.x() + across.place(tick);
      scene.add(Ink.OPEN_SPACE, new Shape.Line(x, area.y(), x, area.bottom()));
    }
    for (Coordinate tick : upTicks) {
      int y = place(1, tick);
      scene.add(Ink.OPEN_SPACE, new Shape.Line(area.x(), y, area.right(), y));
    }
  }

  /** An empty scene with the axes. */
  Scene scene() {
    return axes.copy();
  }

  private Scene axes(List<String> names) {
    String acrossName = Lettering.shortened(names.get(0));
    boolean isShort = acrossName.length() <= 2;
    Scene scene =
        new Scene(area.right() + (isShort ? 26 : 8), area.bottom() + (isShort ? 20 : 34), area);
    scene.add(Ink.OPEN_SPACE, area);
    scene.add(
        Ink.SMALL_TEXT,
        isShort
            ? new Shape.Label(area.right() + 13, area.bottom(), acrossName)
            : new Shape.Label(area.middle(), area.bottom() + 29, acrossName));
    int free = 0;
    for (Coordinate tick : across.ticks()) {
      String text = tick.toString();
      int x = area.x() + across.place(tick);
      int half = width(text) / 2 + 1;
      if (x - half >= free && x + half <= scene.width()) {
        scene.add(Ink.CUT, new Shape.Line(x, area.bottom(), x, area.bottom() + 4));
        scene.add(Ink.SMALL_TEXT, new Shape.Label(x, area.bottom() + 15, text));
        free = x + half + 6;
      }
    }
    if (up == null) {
      int middle = area.y() + area.height() / 2;
      return scene.add(Ink.BOUNDS, new Shape.Line(area.x(), middle, area.right(), middle));
    }
    String upName = Lettering.shortened(names.get(1));
    scene.add(Ink.SMALL_TEXT, new Shape.Label(area.x() + width(upName) / 2, TOP - 7, upName));
    for (Coordinate tick : upTicks) {
      String text = tick.toString();
      int y = area.bottom() - up.place(tick);
      scene.add(Ink.CUT, new Shape.Line(area.x() - 4, y, area.x(), y));
      scene.add(Ink.SMALL_TEXT, new Shape.Label(area.x() - 6 - width(text) / 2, y + 4, text));
    }
    return scene;
  }
}
