package org.kdtrace.grader.autograder;

import static org.jsoup.nodes.Entities.escape;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/** Reads submission_metadata.json and writes results.json, with plain tags and PNG pictures. */
final class Gradescope {
  /** Gradescope states no limit. This is PrairieLearn's, with room to spare. */
  private static final int MOST_BYTES = 1_000_000;

  private Gradescope() {}

  static byte[] grade(Bundle bundle, Field metadata, Work work) {
    List<User> users =
        metadata
            .get("users")
            .list(
                user ->
                    new User(
                        text(user.get("email")),
                        text(user.get("sid")),
                        "",
                        text(user.get("name"))));
    if (users.stream().allMatch(user -> user.identifiers().isEmpty()) && !users.isEmpty()) {
      return results(
          new Outcome(
              null,
              List.of(
                  "Gradescope gives no e-mail address or student id for you, so nothing is marked. Please tell the course staff.")));
    }
    return results(Outcome.of(bundle, users, work));
  }

  private static String text(Field field) {
    return field.or("", Field::text).strip();
  }

  private static byte[] results(Outcome outcome) {
    return Report.of(outcome, Picture::png)
        .fit(
            MOST_BYTES,
            report ->
                Json.pretty(
                    out -> {
                      out.writeStartObject();
                      out.writeNumberField("score", outcome.earned());
                      out.writeStringField(
                          "output",
                          report.notes().stream()
                              .map(note -> "<p>" + escape(note) + "</p>")
                              .collect(Collectors.joining()));
                      out.writeStringField("output_format", "html");
                      out.writeStringField("visibility", "visible");
                      out.writeStringField("stdout_visibility", "hidden");
                      out.writeArrayFieldStart("tests");
                      for (Report.Part part : report.parts()) {
                        write(out, part);
                      }
                      out.writeEndArray();
                      out.writeEndObject();
                    }));
  }

  private static void write(JsonGenerator out, Report.Part part) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", part.name());
    out.writeStringField("name_format", "text");
    out.writeNumberField("score", part.question().earned());
    out.writeNumberField("max_score", part.question().question().points());
    out.writeStringField(
        "status", part.question().assessment().marks().mistakes().isEmpty() ? "passed" : "failed");
    out.writeStringField("output", html(part));
    out.writeStringField("output_format", "html");
    out.writeEndObject();
  }

  /** Indented lines become nested lists. */
  private static String html(Report.Part part) {
    StringBuilder html = new StringBuilder("<p>" + escape(part.lines().get(0)) + "</p>");
    int open = 0;
    for (String line : part.lines().subList(1, part.lines().size())) {
      int depth =
          Math.max(1, Math.min(open + 1, (line.length() - line.stripLeading().length()) / 2));
      html.append(depth > open ? "<ul>" : "</li>" + "</ul></li>".repeat(open - depth));
      html.append("<li>").append(escape(line.strip()));
      open = depth;
    }
    html.append("</li></ul>".repeat(open));
    for (Picture picture : part.pictures()) {
      html.append("<p>")
          .append(escape(picture.caption()))
          .append("<br><img src=\"")
          .append(picture.url())
          .append("\" alt=\"")
          .append(escape(picture.description()))
          .append("\"></p>");
    }
    if (!part.pictures().isEmpty() && !part.legend().isEmpty()) {
      html.append("<p>In the pictures, ").append(escape(part.legend())).append(".</p>");
    }
    return html.toString();
  }
}
