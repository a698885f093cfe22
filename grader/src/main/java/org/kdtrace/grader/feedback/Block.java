package org.kdtrace.grader.feedback;

import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.utility.StringUtil;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.io.Utf8Writer;

/**
 * A directive that writes its part of a page in Java. Figures and rows of steps are nine tenths of
 * a page, and a class has millions of them: too many to interpret a template for.
 */
public abstract class Block implements TemplateDirectiveModel {
  /** Runs the directive's body, which is in the template, on a view model. */
  interface Body {
    void render(Record view) throws IOException, TemplateException;
  }

  abstract void write(Utf8Writer out, Body body) throws IOException, TemplateException;

  /** Writes text, escaped as a template would. */
  static void text(String text, Utf8Writer out) {
    if (!out.putIfPlain(text)) {
      out.write(StringUtil.XHTMLEnc(text));
    }
  }

  @Override
  @SuppressWarnings("rawtypes") // FreeMarker's signature.
  public final void execute(
      Environment environment,
      Map parameters,
      @Nullable TemplateModel[] loop,
      @Nullable TemplateDirectiveBody nested)
      throws IOException, TemplateException {
    // A template that captures the output has a writer of its own.
    boolean isCaptured = !(environment.getOut() instanceof Utf8Writer);
    Utf8Writer out = isCaptured ? new Utf8Writer() : (Utf8Writer) environment.getOut();
    write(
        out,
        view -> {
          if (loop.length > 0) {
            loop[0] = Rendering.wrap(view);
          }
          if (nested != null) {
            nested.render(out);
          }
        });
    if (isCaptured) {
      environment.getOut().write(out.toString());
    }
  }
}
