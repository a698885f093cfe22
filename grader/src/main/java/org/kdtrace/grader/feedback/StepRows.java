package org.kdtrace.grader.feedback;

import freemarker.core.Environment;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The directive {@code <@part.stepRows; finding>}, which writes the rows of a table of steps and
 * runs its body for each mistake in them. A class has millions of rows, too many to interpret a
 * template for.
 */
public final class StepRows implements TemplateDirectiveModel {
  private final OperationReview review;

  StepRows(OperationReview review) {
    this.review = review;
  }

  @Override
  @SuppressWarnings("rawtypes") // FreeMarker's signature.
  public void execute(
      Environment environment,
      Map parameters,
      @Nullable TemplateModel[] loop,
      @Nullable TemplateDirectiveBody body)
      throws IOException, TemplateException {
    Writer out = environment.getOut();
    for (Row row : review.rows()) {
      out.write("<tbody><tr>");
      if (review.showsYours()) {
        out.write("<td class=\"yours\">");
        entry(row.yours(), out);
        out.write("<td class=\"mark ");
        out.write(row.mark().toString());
        out.write("\">");
        out.write(row.mark().toString());
      }
      if (review.showsRight()) {
        out.write("<td class=\"due\">");
        entry(row.right(), out);
        out.write("<td class=\"why\">");
        text(row.why(), out);
      }
      for (int i = 0; body != null && i < row.findings().size(); i++) {
        if (loop.length > 0) {
          loop[0] = Rendering.wrap(row.findings().get(i));
        }
        body.render(out);
      }
      out.write("</tbody>\n");
    }
  }

  private static void entry(Row.@Nullable Entry entry, Writer out)
      throws IOException, TemplateException {
    if (entry == null) {
      return;
    }
    if (entry.number() != 0) {
      out.write("<b>");
      out.write(Integer.toString(entry.number()));
      out.write("</b> ");
    }
    if (entry.heap().isEmpty()) {
      text(entry.text(), out);
      return;
    }
    out.write("<span class=\"heap\">heap ");
    for (Row.Item item : entry.heap()) {
      out.write(item.differs() ? "<mark>" : "<i>");
      text(item.name(), out);
      out.write(item.differs() ? "</mark> " : "</i> ");
    }
    out.write("</span>");
  }

  private static void text(String text, Writer out) throws IOException, TemplateException {
    HTMLOutputFormat.INSTANCE.output(text, out);
  }
}
