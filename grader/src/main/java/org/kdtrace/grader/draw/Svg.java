package org.kdtrace.grader.draw;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a scene as SVG that needs no style sheet, no style attribute and no id, so that any number
 * of figures can stand in any page.
 */
final class Svg {
  private static final Map<Ink, String> GROUPS = new EnumMap<>(Ink.class);

  static {
    for (Ink ink : Ink.values()) {
      GROUPS.put(ink, group(ink));
    }
  }

  private final StringBuilder out = new StringBuilder(8192);

  private Svg() {}

  /** An image with a description, or a decoration if that is empty. */
  static String of(Scene scene, String description) {
    Svg svg = new Svg();
    svg.out.append("<svg");
    svg.frame(new Shape.Box(0, 0, scene.width(), scene.height()));
    svg.out.append(" font-family=\"Arial,Helvetica,sans-serif\" text-anchor=\"middle\"");
    if (description.isEmpty()) {
      svg.out.append(" aria-hidden=\"true\">");
    } else {
      svg.out.append(" xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"");
      svg.escape(description);
      svg.out.append("\">");
    }
    scene.layers().forEach((ink, items) -> svg.layer(scene, ink, items));
    return svg.out.append("</svg>").toString();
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

  private void frame(Shape.Box box) {
    attribute(" width=\"", box.width());
    attribute(" height=\"", box.height());
    out.append(" viewBox=\"").append(box.x()).append(' ').append(box.y()).append(' ');
    out.append(box.width()).append(' ').append(box.height()).append('"');
  }

  private void layer(Scene scene, Ink ink, List<Scene.Item> items) {
    // A nested viewport clips without a clipPath, which would need an id.
    if (ink.isClipped()) {
      out.append("<svg");
      attribute(" x=\"", scene.clip().x());
      attribute(" y=\"", scene.clip().y());
      frame(scene.clip());
      out.append('>');
    }
    out.append(GROUPS.get(ink));
    for (int i = 0; i < items.size(); ) {
      Cue cue = items.get(i).cue();
      if (items.get(i).shape() instanceof Shape.Line) {
        out.append("<path d=\"");
        for (; i < items.size() && continuesPath(items.get(i), cue); i++) {
          Shape.Line line = (Shape.Line) items.get(i).shape();
          out.append('M').append(line.x1()).append(' ').append(line.y1());
          out.append(' ').append(line.x2()).append(' ').append(line.y2());
        }
        out.append('"');
        cue(cue).append("/>");
      } else {
        shape(items.get(i++).shape(), cue);
      }
    }
    out.append(ink.isClipped() ? "</g></svg>" : "</g>");
  }

  @SuppressWarnings("ReferenceEquality") // Lines that are added together share one cue.
  private static boolean continuesPath(Scene.Item item, Cue cue) {
    return item.shape() instanceof Shape.Line && item.cue() == cue;
  }

  private void shape(Shape shape, Cue cue) {
    if (shape instanceof Shape.Box box) {
      attribute("<rect x=\"", box.x());
      attribute(" y=\"", box.y());
      attribute(" width=\"", box.width());
      attribute(" height=\"", box.height());
      if (box.corner() > 0) {
        attribute(" rx=\"", box.corner());
      }
      cue(cue).append("/>");
    } else if (shape instanceof Shape.Disc disc) {
      attribute("<circle cx=\"", disc.x());
      attribute(" cy=\"", disc.y());
      attribute(" r=\"", disc.radius());
      cue(cue).append("/>");
    } else if (shape instanceof Shape.Label label) {
      attribute("<text x=\"", label.x());
      attribute(" y=\"", label.y());
      cue(cue).append('>');
      escape(label.text());
      out.append("</text>");
    }
  }

  private StringBuilder cue(Cue cue) {
    if (cue.from() > 0) {
      out.append(cue.track().pick(" data-yours=\"", " data-right=\"")).append(cue.from());
      if (!cue.lasts()) {
        out.append(' ').append(cue.to()).append("\" display=\"none");
      }
      out.append('"');
    }
    return out;
  }

  private void attribute(String opening, int value) {
    out.append(opening).append(value).append('"');
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        // XML has no way to write control characters.
        default -> out.append(c < ' ' || c >= 0xfffe ? ' ' : c);
      }
    }
  }
}
