package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.Set;

/** Puts each point, step and tree node on a line of its own, and no more. */
final class Layout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;
  private static final Set<String> ONE_LINE_ITEMS = Set.of("points", "steps");
  private static final Set<String> LISTS =
      Set.of("operations", "answers", "steps", "mistakes", "diagnoses", "problems", "students");

  /** Indenting without end would make a deep tree's text grow with the square of its depth. */
  private static final int DEEPEST_INDENT = 24;

  private static boolean breaks(JsonStreamContext context) {
    JsonStreamContext parent = context.getParent();
    if (context.inArray()) {
      String name = parent.inObject() ? parent.getCurrentName() : "";
      return breaks(parent)
          && (LISTS.contains(name) || Boolean.TRUE.equals(context.getCurrentValue()));
    }
    for (JsonStreamContext above = parent; above != null; above = above.getParent()) {
      if (above.inArray()) {
        JsonStreamContext owner = above.getParent();
        return !owner.inObject() || !ONE_LINE_ITEMS.contains(owner.getCurrentName());
      }
    }
    return true;
  }

  private static void gap(JsonGenerator out, int less, String otherwise) throws IOException {
    JsonStreamContext context = out.getOutputContext();
    out.writeRaw(
        breaks(context)
            ? "\n" + "  ".repeat(Math.min(DEEPEST_INDENT, context.getNestingDepth() - less))
            : otherwise);
  }

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    gap(out, 0, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    gap(out, 0, " ");
  }

  @Override
  public void writeEndObject(JsonGenerator out, int entries) throws IOException {
    if (entries > 0) {
      gap(out, 1, "");
    }
    out.writeRaw('}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    gap(out, 0, "");
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    writeObjectEntrySeparator(out);
  }

  @Override
  public void writeEndArray(JsonGenerator out, int values) throws IOException {
    if (values > 0) {
      gap(out, 1, "");
    }
    out.writeRaw(']');
  }
}
