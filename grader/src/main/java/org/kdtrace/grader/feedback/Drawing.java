package org.kdtrace.grader.feedback;

import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.io.Utf8Writer;

/** A figure's SVG in a template: a string of markup, or a directive that writes it with no copy. */
public final class Drawing implements TemplateScalarModel, TemplateDirectiveModel {
  private final Figure figure;

  Drawing(Figure figure) {
    this.figure = figure;
  }

  @Override
  public String getAsString() {
    return figure.svg();
  }

  @Override
  @SuppressWarnings("rawtypes") // FreeMarker's signature.
  public void execute(
      Environment environment,
      Map parameters,
      TemplateModel[] loop,
      @Nullable TemplateDirectiveBody body)
      throws IOException {
    if (environment.getOut() instanceof Utf8Writer page) {
      figure.writeSvg(page);
    } else {
      environment.getOut().write(getAsString());
    }
  }
}
