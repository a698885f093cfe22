package org.kdtrace.grader.assignment;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/** The roster as an assignment stores it. */
final class SeatsJson {
  private SeatsJson() {}

  static List<Seat> read(String text) {
    Field file = Json.parse(text);
    Manifest.checkFormat(file);
    return file.get("students").list(SeatsJson::seat);
  }

  private static Seat seat(Field field) {
    String id = field.get("id").text();
    String folder = field.get("folder").or(FileNames.of(id), Field::text);
    if (!FileNames.isSafe(folder)) {
      throw field
          .get("folder")
          .fault("this is not the name of a student's folder. Restore the file.");
    }
    return new Seat(
        new Student(
            id,
            field.get("name").or("", Field::text),
            field.get("email").or("", Field::text),
            field.get("aliases").list(Field::text),
            field.get("group").or("", Field::text)),
        folder);
  }

  private static void optional(JsonGenerator out, String key, String value) throws IOException {
    if (!value.isEmpty()) {
      out.writeStringField(key, value);
    }
  }

  static String text(List<Seat> seats) {
    return Json.pretty(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", Manifest.FORMAT);
          out.writeArrayFieldStart("students");
          for (Seat seat : seats) {
            out.writeStartObject();
            out.writeStringField("id", seat.id());
            optional(out, "name", seat.student().name());
            optional(out, "email", seat.student().email());
            optional(out, "group", seat.student().group());
            if (!seat.student().aliases().isEmpty()) {
              out.writeArrayFieldStart("aliases");
              for (String alias : seat.student().aliases()) {
                out.writeString(alias);
              }
              out.writeEndArray();
            }
            if (!seat.folder().equals(seat.id())) {
              out.writeStringField("folder", seat.folder());
            }
            out.writeEndObject();
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }
}
