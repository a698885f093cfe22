package org.kdtrace.grader.draw;

import static org.kdtrace.grader.io.Utf8Writer.encode;

import java.util.Arrays;
import org.kdtrace.grader.io.Utf8Writer;
import org.kdtrace.grader.io.Utf8Writer.Token;

/**
 * Writes a scene as SVG that needs no style sheet, no style attribute and no id, so that any number
 * of figures can stand in any page. Figures are most of a page, so their markup is kept as bytes.
 */
final class Svg {
  private static final byte[][] GROUPS =
      Arrays.stream(Ink.values()).map(ink -> encode(group(ink))).toArray(byte[][]::new);
  private static final byte[] FONT =
      encode(" font-family=\"Arial,Helvetica,sans-serif\" text-anchor=\"middle\"");
  private static final byte[] IMAGE =
      encode(" xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"");
  private static final Token PATH = new Token("<path d=\"");
  private static final Token RECT = new Token("<rect x=\"");
  private static final Token CIRCLE = new Token("<circle cx=\"");
  private static final Token TEXT = new Token("<text x=\"");
  private static final Token END_TEXT = new Token("</text>");
  private static final Token END_GROUP = new Token("</g>");

  // Each of these closes the attribute before it.
  private static final Token Y = new Token("\" y=\"");
  private static final Token CY = new Token("\" cy=\"");
  private static final Token R = new Token("\" r=\"");
  private static final Token RX = new Token("\" rx=\"");
  private static final Token WIDTH = new Token("\" width=\"");
  private static final Token HEIGHT = new Token("\" height=\"");
  private static final Token VIEW_BOX = new Token("\" viewBox=\"");
  private static final Token YOURS = new Token("\" data-yours=\"");
  private static final Token RIGHT = new Token("\" data-right=\"");
  private static final Token HIDDEN = new Token("\" display=\"none");
  private static final Token END_EMPTY = new Token("\"/>");

  private static final Token END_START = new Token("\">");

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
    out.put("<svg width=\"");
    svg.frame(new Shape.Box(0, 0, scene.width(), scene.height()));
    out.put(FONT);
    if (description.isEmpty()) {
      out.put(" aria-hidden=\"true\">");
    } else {
      out.put(IMAGE).put(escape(description)).put("\">");
    }
    for (Scene.Layer layer : scene.layers()) {
      svg.layer(scene, layer);
    }
    out.put("</svg>");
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

  /** From the value of {@code width} to the end of the view box. */
  private void frame(Shape.Box box) {
    out.number(box.width()).put(HEIGHT).number(box.height());
    out.put(VIEW_BOX).number(box.x()).put(' ').number(box.y()).put(' ');
    out.number(box.width()).put(' ').number(box.height()).put('"');
  }

  private void layer(Scene scene, Scene.Layer layer) {
    // A nested viewport clips without a clipPath, which would need an id.
    if (layer.ink().isClipped()) {
      out.put("<svg x=\"").number(scene.clip().x()).put(Y).number(scene.clip().y()).put(WIDTH);
      frame(scene.clip());
      out.put('>');
    }
    out.put(GROUPS[layer.ink().ordinal()]);
    for (int i = 0; i < layer.size(); ) {
      if (layer.shape(i) instanceof Shape.Line) {
        i = path(layer, i);
      } else {
        shape(layer.shape(i), layer.cue(i));
        i++;
      }
    }
    out.put(END_GROUP);
    if (layer.ink().isClipped()) {
      out.put("</svg>");
    }
  }

  /** Writes a run of lines as one path, and returns the index after it. */
  @SuppressWarnings("ReferenceEquality") // Lines that are added together share one cue.
  private int path(Scene.Layer layer, int first) {
    Cue cue = layer.cue(first);
    out.put(PATH);
    int i = first;
    for (;
        i < layer.size() && layer.cue(i) == cue && layer.shape(i) instanceof Shape.Line line;
        i++) {
      out.put('M').number(line.x1()).put(' ').number(line.y1());
      out.put(' ').number(line.x2()).put(' ').number(line.y2());
    }
    cue(cue).put(END_EMPTY);
    return i;
  }

  private void shape(Shape shape, Cue cue) {
    if (shape instanceof Shape.Label label) {
      out.put(TEXT).number(label.x()).put(Y).number(label.y());
      cue(cue).put(END_START).put(escape(label.text())).put(END_TEXT);
    } else if (shape instanceof Shape.Box box) {
      out.put(RECT).number(box.x()).put(Y).number(box.y());
      out.put(WIDTH).number(box.width()).put(HEIGHT).number(box.height());
      if (box.corner() > 0) {
        out.put(RX).number(box.corner());
      }
      cue(cue).put(END_EMPTY);
    } else if (shape instanceof Shape.Disc disc) {
      out.put(CIRCLE).number(disc.x()).put(CY).number(disc.y()).put(R).number(disc.radius());
      cue(cue).put(END_EMPTY);
    }
  }

  private Utf8Writer cue(Cue cue) {
    if (cue.from() > 0) {
      out.put(cue.track().pick(YOURS, RIGHT)).number(cue.from());
      if (!cue.lasts()) {
        out.put(' ').number(cue.to()).put(HIDDEN);
      }
    }
    return out;
  }

  private static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isUnwritable(c) || c == '<' || c == '>' || c == '&' || c == '"') {
        return escapeEach(text);
      }
    }
    return text;
  }

  private static String escapeEach(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.append(isUnwritable(c) ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  /** XML has no way to write control characters. */
  private static boolean isUnwritable(char c) {
    return c < ' ' || c >= 0xfffe;
  }
}
