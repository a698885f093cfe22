package org.kdtrace.grader.feedback;

import java.util.List;
import java.util.function.Supplier;
import org.kdtrace.collect.Memo;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.draw.Key;
import org.kdtrace.grader.io.Utf8Writer;

/**
 * {@code <@part.routes/>} writes figures that stand together, with their legend and notes. They are
 * drawn only then, so that their shapes are still in the processor's cache.
 */
final class Panel extends Block {
  private static final Memo<List<Key>, byte[]> LEGENDS = new Memo<>(Panel::legend);

  private static final byte[] FIGURES = Utf8Writer.encode("<div class=\"figures\">");
  private static final byte[] END_FIGURES = Utf8Writer.encode("</div>\n");
  private static final byte[] SMALL = opening("s");
  private static final byte[] MEDIUM = opening("m");
  private static final byte[] LARGE = opening("l");
  private static final byte[] LARGEST = opening("xl");
  private static final byte[] FIXED = Utf8Writer.encode("</figcaption><div>");
  private static final byte[] SCROLLING =
      Utf8Writer.encode(
          "</figcaption><div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"");
  private static final byte[] END_FIGURE = Utf8Writer.encode("</div></figure>");

  private final Supplier<Figures> drawing;

  Panel(Supplier<Figures> drawing) {
    this.drawing = drawing;
  }

  /** The size says how far the style sheet lets a figure shrink before it scrolls. */
  private static byte[] opening(String size) {
    return Utf8Writer.encode("<figure class=\"" + size + "\"><figcaption>");
  }

  @Override
  void write(Utf8Writer out, Body body) {
    Figures shown = drawing.get();
    if (!shown.figures().isEmpty()) {
      out.put(FIGURES);
      for (Figure figure : shown.figures()) {
        figure(figure, out);
      }
      out.put(END_FIGURES);
    }
    if (!shown.legend().isEmpty()) {
      out.put(LEGENDS.get(shown.legend()));
    }
    for (String note : shown.notes()) {
      out.write("<p class=\"muted\">");
      text(note, out);
      out.write("</p>");
    }
  }

  private static void figure(Figure figure, Utf8Writer out) {
    int width = figure.width();
    boolean isSmall = width <= 480;
    out.put(isSmall ? SMALL : width <= 720 ? MEDIUM : width <= 1200 ? LARGE : LARGEST);
    text(figure.caption(), out);
    if (isSmall) {
      out.put(FIXED);
    } else {
      text(figure.caption(), out.put(SCROLLING));
      out.write("\">");
    }
    figure.writeSvg(out);
    out.put(END_FIGURE);
  }

  private static byte[] legend(List<Key> keys) {
    Utf8Writer out = new Utf8Writer();
    out.write("<ul class=\"legend\">");
    for (Key key : keys) {
      out.write("<li>" + key.svg());
      text(key.text(), out);
      out.write("</li>");
    }
    out.write("</ul>\n");
    return Utf8Writer.encode(out.toString());
  }
}
