package org.kdtrace.grader.draw;

import static org.kdtrace.grader.io.Utf8Writer.encode;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.kdtrace.grader.io.Token;
import org.kdtrace.grader.io.Utf8Writer;

/**
 * Writes a scene as SVG that needs no style sheet, no style attribute and no id, so that any number
 * of figures can stand in any page. Figures are most of a page, so their markup is kept as bytes.
 */
final class Svg {
  private static final Map<Ink, byte[]> GROUPS = new EnumMap<>(Ink.class);

  static {
    for (Ink ink : Ink.values()) {
      GROUPS.put(ink, encode(group(ink)));
    }
  }

  private static final byte[] FONT =
      encode("\" font-family=\"Arial,Helvetica,sans-serif\" text-anchor=\"middle\"");
  private static final byte[] IMAGE =
      encode(" xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"");
  private static final Token SVG = Token.of("<svg width=\"");
  private static final Token INNER_SVG = Token.of("<svg x=\"");
  private static final Token END_SVG = Token.of("</svg>");
  private static final Token MOVE = Token.of("M");
  private static final Token SPACE = Token.of(" ");
  private static final Token PATH = Token.of("<path d=\"");
  private static final Token RECT = Token.of("<rect x=\"");
  private static final Token CIRCLE = Token.of("<circle cx=\"");
  private static final Token TEXT = Token.of("<text x=\"");
  private static final Token END_TEXT = Token.of("</text>");
  private static final Token END_GROUP = Token.of("</g>");

  // Each of these closes the attribute before it.
  private static final Token Y = Token.of("\" y=\"");
  private static final Token CY = Token.of("\" cy=\"");
  private static final Token R = Token.of("\" r=\"");
  private static final Token RX = Token.of("\" rx=\"");
  private static final Token WIDTH = Token.of("\" width=\"");
  private static final Token HEIGHT = Token.of("\" height=\"");
  private static final Token VIEW_BOX = Token.of("\" viewBox=\"");
  private static final Token YOURS = Token.of("\" data-yours=\"");
  private static final Token RIGHT = Token.of("\" data-right=\"");
  private static final Token HIDDEN = Token.of("\" display=\"none");
  private static final Token END_EMPTY = Token.of("\"/>");
  private static final Token END_START = Token.of("\">");

  /** Room for the tokens of any one element. */
  private static final int ELEMENT = 9 * Token.ROOM;

  private final Utf8Writer out;

  private Svg(Utf8Writer out) {
    this.out = out;
  }

  /** An image with a description, or a decoration if that is empty. */
  static String of(Scene scene, String description) {
    Utf8Writer text = new Utf8Writer();
    write(scene, description, text);
    return text.toString();
  }

  static void write(Scene scene, String description, Utf8Writer out) {
    Svg svg = new Svg(out);
    svg.frame(SVG, new Shape.Box(0, 0, scene.width(), scene.height()));
    out.put(FONT);
    if (description.isEmpty()) {
      out.write(" aria-hidden=\"true\">");
    } else {
      out.put(IMAGE);
      svg.text(description).put(END_START);
    }
    for (Scene.Layer layer : scene.layers()) {
      byte[] shared = layer.shared();
      if (shared != null) {
        out.put(shared);
      } else {
        svg.layer(scene, layer);
      }
    }
    out.put(END_SVG);
  }

  static byte[] of(Scene scene, Scene.Layer layer) {
    Utf8Writer text = new Utf8Writer();
    new Svg(text).layer(scene, layer);
    return encode(text.toString());
  }

  private static String group(Ink ink) {
    Pen pen = ink.pen();
    StringBuilder tag = new StringBuilder("<g fill=\"").append(colour(pen.fill())).append('"');
    if (pen.stroke() != Pen.NONE) {
      tag.append(" stroke=\"").append(colour(pen.stroke()));
      tag.append("\" stroke-width=\"").append(pen.width()).append('"');
      tag.append(pen.fontSize() > 0 ? " paint-order=\"stroke\" stroke-linejoin=\"round\"" : "");
    }
    if (pen.dash() > 0) {
      tag.append(" stroke-dasharray=\"").append(pen.dash()).append(" 3\"");
    }
    if (pen.fontSize() > 0) {
      tag.append(" font-size=\"").append(pen.fontSize()).append('"');
      tag.append(pen.bold() ? " font-weight=\"700\"" : "");
    }
    return tag.append('>').toString();
  }

  private static String colour(int rgb) {
    return rgb == Pen.NONE ? "none" : "#".concat(Integer.toHexString(1 << 24 | rgb).substring(1));
  }

  private void frame(Token width, Shape.Box box) {
    out.put(width, box.width()).put(HEIGHT, box.height());
    out.put(VIEW_BOX, box.x()).put(SPACE, box.y()).put(SPACE, box.width()).put(SPACE, box.height());
  }

  private void layer(Scene scene, Scene.Layer layer) {
    // A nested viewport clips without a clipPath, which would need an id.
    if (layer.ink().isClipped()) {
      out.put(INNER_SVG, scene.clip().x()).put(Y, scene.clip().y());
      frame(WIDTH, scene.clip());
      out.put(END_START);
    }
    out.put(Objects.requireNonNull(GROUPS.get(layer.ink())));
    for (int i = 0; i < layer.size(); i++) {
      Shape shape = layer.shape(i);
      if (shape instanceof Shape.Label label) {
        label(label, layer.cue(i));
      } else if (shape instanceof Shape.Line line) {
        line(line, layer.cue(i), joins(layer, i - 1, i), joins(layer, i + 1, i));
      } else if (shape instanceof Shape.Box box) {
        box(box, layer.cue(i));
      } else if (shape instanceof Shape.Disc disc) {
        disc(disc, layer.cue(i));
      }
    }
    out.put(END_GROUP);
    if (layer.ink().isClipped()) {
      out.put(END_SVG);
    }
  }

  /** Whether a line's neighbour is part of the same path. */
  @SuppressWarnings("ReferenceEquality") // Lines that are added together share one cue.
  private static boolean joins(Scene.Layer layer, int neighbour, int line) {
    return neighbour >= 0
        && neighbour < layer.size()
        && layer.cue(neighbour) == layer.cue(line)
        && layer.shape(neighbour) instanceof Shape.Line;
  }

  private void line(Shape.Line line, Cue cue, boolean continues, boolean goesOn) {
    byte[] bytes = out.reserve(ELEMENT);
    int at = continues ? out.size() : PATH.put(bytes, out.size());
    at = SPACE.put(bytes, MOVE.put(bytes, at, line.x1()), line.y1());
    at = SPACE.put(bytes, SPACE.put(bytes, at, line.x2()), line.y2());
    out.advanceTo(goesOn ? at : END_EMPTY.put(bytes, cue(bytes, at, cue)));
  }

  private void label(Shape.Label label, Cue cue) {
    byte[] bytes = out.reserve(ELEMENT);
    int at = Y.put(bytes, TEXT.put(bytes, out.size(), label.x()), label.y());
    out.advanceTo(END_START.put(bytes, cue(bytes, at, cue)));
    text(label.text()).put(END_TEXT);
  }

  private void box(Shape.Box box, Cue cue) {
    byte[] bytes = out.reserve(ELEMENT);
    int at = Y.put(bytes, RECT.put(bytes, out.size(), box.x()), box.y());
    at = HEIGHT.put(bytes, WIDTH.put(bytes, at, box.width()), box.height());
    at = box.corner() > 0 ? RX.put(bytes, at, box.corner()) : at;
    out.advanceTo(END_EMPTY.put(bytes, cue(bytes, at, cue)));
  }

  private void disc(Shape.Disc disc, Cue cue) {
    byte[] bytes = out.reserve(ELEMENT);
    int at = CY.put(bytes, CIRCLE.put(bytes, out.size(), disc.x()), disc.y());
    at = R.put(bytes, at, disc.radius());
    out.advanceTo(END_EMPTY.put(bytes, cue(bytes, at, cue)));
  }

  private static int cue(byte[] bytes, int at, Cue cue) {
    if (cue.from() <= 0) {
      return at;
    }
    int end = cue.track().pick(YOURS, RIGHT).put(bytes, at, cue.from());
    return cue.lasts() ? end : HIDDEN.put(bytes, SPACE.put(bytes, end, cue.to()));
  }

  private Utf8Writer text(String text) {
    if (!out.putIfPlain(text)) {
      out.write(escape(text));
    }
    return out;
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '"' -> escaped.append("&quot;");
        // XML has no way to write control characters.
        default -> escaped.append(c < ' ' || c >= 0xfffe ? ' ' : c);
      }
    }
    return escaped.toString();
  }
}
