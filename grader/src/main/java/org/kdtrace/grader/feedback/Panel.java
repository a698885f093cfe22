package org.kdtrace.grader.feedback;

import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.draw.Key;
import org.kdtrace.grader.io.Utf8Writer;

/**
 * {@code <@part.routes/>} and {@code <@part.after/>} write figures that stand together, with their
 * legend.
 */
final class Panel extends Block {
  private final Figures figures;

  Panel(Figures figures) {
    this.figures = figures;
  }

  @Override
  void write(Utf8Writer out, Body body) {
    if (!figures.figures().isEmpty()) {
      out.write("<div class=\"figures\">");
      figures.figures().forEach(figure -> figure(figure, out));
      out.write("</div>\n");
    }
    if (!figures.legend().isEmpty()) {
      out.write("<ul class=\"legend\">");
      for (Key key : figures.legend()) {
        out.write("<li>");
        out.write(key.svg());
        text(key.text(), out);
        out.write("</li>");
      }
      out.write("</ul>\n");
    }
    for (String note : figures.notes()) {
      out.write("<p class=\"muted\">");
      text(note, out);
      out.write("</p>\n");
    }
  }

  private static void figure(Figure figure, Utf8Writer out) {
    // How far the style sheet lets the figure shrink before it scrolls.
    int width = figure.width();
    String size = width <= 480 ? "s" : width <= 720 ? "m" : width <= 1200 ? "l" : "xl";
    out.write("<figure class=\"" + size + "\"><figcaption>");
    text(figure.caption(), out);
    if (size.equals("s")) {
      out.write("</figcaption><div>");
    } else {
      out.write("</figcaption><div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"");
      text(figure.caption(), out);
      out.write("\">");
    }
    figure.writeSvg(out);
    out.write("</div></figure>");
  }
}
