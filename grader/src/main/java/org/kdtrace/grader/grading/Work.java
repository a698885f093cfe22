package org.kdtrace.grader.grading;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.assignment.FileNames;
import org.kdtrace.grader.lms.SubmittedFile;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/**
 * What one student handed in. A copy is kept with the grades, so that a later run can mark it again
 * although its download holds only the late submissions.
 *
 * @param concerns what is doubtful about whose it is, in sentences for the staff
 * @param team the ids of the group that handed it in, any of whose papers it may answer
 * @param isNewestFirst whether the parts are in a known order, so that the first answer counts
 */
record Work(List<Part> parts, List<String> concerns, List<String> team, boolean isNewestFirst) {
  /**
   * One file, as it came.
   *
   * @param fault why its bytes could not be had, or empty
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Part(String name, byte[] bytes, String fault) {
    static Part of(SubmittedFile file) {
      try {
        return new Part(file.path(), file.bytes(), "");
      } catch (InvalidInputException e) {
        return faulty(file.path(), String.valueOf(e.getMessage()));
      }
    }

    static Part faulty(String name, String fault) {
      return new Part(name, new byte[0], fault);
    }

    /** The name without the download's folders, for the student. */
    String shortName() {
      return name.substring(name.lastIndexOf('/') + 1);
    }
  }

  static Work read(String text) {
    Field file = Json.parse(text);
    GradeRecord.checkFormat(file);
    return new Work(
        file.get("files").list(Work::part),
        file.get("concerns").list(Field::text),
        file.get("team").list(Field::text),
        file.get("newestFirst").bool());
  }

  private static Part part(Field field) {
    byte[] bytes =
        Base64.getDecoder().decode(String.join("", field.get("base64").list(Field::text)));
    return new Part(field.get("name").text(), bytes, field.get("fault").or("", Field::text));
  }

  /** The same for the same bytes, whatever the files are called. */
  String digest() {
    List<String> digests = Lists.map(parts, part -> FileNames.digest(part.bytes()));
    Collections.sort(digests);
    return FileNames.digest(String.join("", digests).getBytes(StandardCharsets.UTF_8))
        .substring(0, 24);
  }

  void write(OutputStream file) throws IOException {
    // Large enough for a usual file to take one call of the system.
    Json.compact(
        new BufferedOutputStream(file, 1 << 15),
        out -> {
          out.writeStartObject();
          out.writeStringField("format", GradeRecord.FORMAT);
          write(out, "concerns", concerns);
          write(out, "team", team);
          out.writeBooleanField("newestFirst", isNewestFirst);
          out.writeArrayFieldStart("files");
          for (Part part : parts) {
            write(out, part);
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  private static void write(JsonGenerator out, String key, List<String> texts) throws IOException {
    out.writeArrayFieldStart(key);
    for (String text : texts) {
      out.writeString(text);
    }
    out.writeEndArray();
  }

  private static void write(JsonGenerator out, Part part) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", part.name());
    if (!part.fault().isEmpty()) {
      out.writeStringField("fault", part.fault());
    }
    // In pieces, as the parser limits the length of one string.
    int piece = 3 << 20;
    out.writeArrayFieldStart("base64");
    for (int at = 0; at < part.bytes().length; at += piece) {
      // The JDK's encoder is several times faster than Jackson's.
      byte[] encoded =
          Base64.getEncoder()
              .encode(ByteBuffer.wrap(part.bytes(), at, Math.min(piece, part.bytes().length - at)))
              .array();
      out.writeRawUTF8String(encoded, 0, encoded.length);
    }
    out.writeEndArray();
    out.writeEndObject();
  }
}
