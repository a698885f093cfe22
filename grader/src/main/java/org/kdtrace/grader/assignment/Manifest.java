package org.kdtrace.grader.assignment;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;

/**
 * The file that makes a folder an assignment. It holds nothing secret.
 *
 * @param stamp tells this assignment from another that was generated from the same set
 * @param variants the size of the pool, or 0 if there is a roster
 */
record Manifest(String id, String title, String stamp, int variants, Scheme scheme) {
  static final String FORMAT = "kdtrace-assignment/1";

  static Manifest read(String text) {
    Field file = Json.parse(text);
    checkFormat(file);
    return new Manifest(
        file.get("id").name(),
        file.get("title").text(),
        file.get("stamp").name(),
        file.get("variants").or(0, count -> count.integer(1, Integer.MAX_VALUE)),
        new Scheme(
            file.get("feedback").oneOf(FeedbackLevel.values()),
            file.get("problems").list(Manifest::item)));
  }

  static void checkFormat(Field file) {
    Field format = file.get("format");
    if (!format.name().equals(FORMAT)) {
      throw format.fault("this release reads \"" + FORMAT + "\". Upgrade kdtrace.");
    }
  }

  private static Scheme.Item item(Field field) {
    return new Scheme.Item(
        field.get("id").name(),
        field.get("points").decimal(),
        rules(field.get("issued")),
        field.get("revised").orNull(Manifest::rules));
  }

  private static Scheme.Rules rules(Field field) {
    return Scheme.Rules.of(ProblemJson.unchecked(field));
  }

  Manifest with(Scheme other) {
    return new Manifest(id, title, stamp, variants, other);
  }

  String text() {
    return Json.pretty(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", FORMAT);
          out.writeStringField("id", id);
          out.writeStringField("title", title);
          out.writeStringField("stamp", stamp);
          out.writeStringField("feedback", scheme.feedback().toString());
          if (variants > 0) {
            out.writeNumberField("variants", variants);
          }
          out.writeArrayFieldStart("problems");
          for (Scheme.Item item : scheme.items()) {
            write(out, item);
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  private static void write(JsonGenerator out, Scheme.Item item) throws IOException {
    out.writeStartObject();
    out.writeStringField("id", item.id());
    out.writeNumberField("points", item.points());
    out.writeFieldName("issued");
    ProblemJson.write(out, item.issued().asProblem(item.id()));
    if (item.revised() != null) {
      out.writeFieldName("revised");
      ProblemJson.write(out, item.current().asProblem(item.id()));
    }
    out.writeEndObject();
  }
}
