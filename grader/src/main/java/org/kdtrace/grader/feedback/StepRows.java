package org.kdtrace.grader.feedback;

import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.io.Token;
import org.kdtrace.grader.io.Utf8Writer;

/**
 * {@code <@part.steps; finding>} writes the table of steps, and runs its body for each mistake in
 * it.
 */
final class StepRows extends Block {
  private static final byte[] YOURS_HEAD = head("<th>Your step</th><th>Mark</th>");
  private static final byte[] RIGHT_HEAD = head("<th>Step</th><th class=\"why\">Why</th>");
  private static final byte[] BOTH_HEAD =
      head("<th>Your step</th><th>Mark</th><th>Right step</th><th class=\"why\">Why</th>");
  private static final Token END_TABLE = Token.of("</table>\n");
  private static final Token ROW = Token.of("<tbody><tr>");
  private static final Token END_ROW = Token.of("</tbody>\n");
  private static final Token NUMBER = Token.of("<b>");
  private static final Token END_NUMBER = Token.of("</b> ");
  private static final Token SAME = Token.of("<i>");
  private static final Token END_SAME = Token.of("</i> ");
  private static final Token DIFFERENT = Token.of("<mark>");
  private static final Token END_DIFFERENT = Token.of("</mark> ");
  private static final Token END_HEAP = Token.of("</span>");
  private static final byte[] HEAP = Utf8Writer.encode("<span class=\"heap\">heap ");
  private static final byte[] YOURS = Utf8Writer.encode("<td class=\"yours\">");
  private static final Token DUE = Token.of("<td class=\"due\">");
  private static final Token WHY = Token.of("<td class=\"why\">");
  private static final Map<Row.Mark, byte[]> MARKS = new EnumMap<>(Row.Mark.class);

  static {
    for (Row.Mark mark : Row.Mark.values()) {
      MARKS.put(mark, Utf8Writer.encode("<td class=\"mark " + mark + "\">" + mark));
    }
  }

  private final OperationReview review;

  StepRows(OperationReview review) {
    this.review = review;
  }

  private static byte[] head(String cells) {
    return Utf8Writer.encode("<table class=\"steps\">\n<thead><tr>" + cells + "</tr></thead>\n");
  }

  @Override
  void write(Utf8Writer out, Body body) throws IOException, TemplateException {
    if (review.rows().isEmpty()) {
      return;
    }
    out.put(review.showsYours() ? review.showsRight() ? BOTH_HEAD : YOURS_HEAD : RIGHT_HEAD);
    for (Row row : review.rows()) {
      out.put(ROW);
      if (review.showsYours()) {
        entry(row.yours(), out.put(YOURS));
        out.put(Objects.requireNonNull(MARKS.get(row.mark())));
      }
      if (review.showsRight()) {
        entry(row.right(), out.put(DUE));
        text(row.why(), out.put(WHY));
      }
      for (int i = 0; i < row.findings().size(); i++) {
        out.write("<tr class=\"finding\"><td colspan=\"" + (review.showsRight() ? 4 : 2) + "\">");
        body.render(row.findings().get(i));
      }
      out.put(END_ROW);
    }
    out.put(END_TABLE);
  }

  private static void entry(Row.@Nullable Entry entry, Utf8Writer out) {
    if (entry == null) {
      return;
    }
    if (entry.number() != 0) {
      out.put(NUMBER, entry.number()).put(END_NUMBER);
    }
    if (entry.heap().isEmpty()) {
      text(entry.text(), out);
      return;
    }
    out.put(HEAP);
    for (Row.Item item : entry.heap()) {
      text(item.name(), out.put(item.differs() ? DIFFERENT : SAME));
      out.put(item.differs() ? END_DIFFERENT : END_SAME);
    }
    out.put(END_HEAP);
  }
}
