package org.kdtrace.grader.feedback;

import freemarker.template.TemplateScalarModel;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.io.Utf8Writer;

/**
 * A figure's SVG: a string of markup, or as {@code <@picture.svg/>} the same written with no copy.
 */
public final class Drawing extends Block implements TemplateScalarModel {
  private final Figure figure;

  Drawing(Figure figure) {
    this.figure = figure;
  }

  @Override
  public String getAsString() {
    return figure.svg();
  }

  @Override
  void write(Utf8Writer out, Body body) {
    figure.writeSvg(out);
  }
}
