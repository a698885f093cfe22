package org.kdtrace.grader.grading;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.kdtrace.grader.assignment.FileNames;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/**
 * What the last run gave each student, for the next run to compare with.
 *
 * @param stamp the assignment's stamp
 * @param csv the digest of {@code grades.csv} as it was written
 */
record GradeRecord(
    String assignment, String stamp, String csv, BigDecimal maximum, List<Entry> students) {
  static final String FORMAT = "kdtrace-grades/1";

  /**
   * One student's grade.
   *
   * @param file the name of the student's page and kept work, without an ending
   * @param work the digest of the kept work, or empty if there is none
   * @param marks the marker's points for each problem, before overrides; none if not marked
   */
  record Entry(
      String id,
      String name,
      String file,
      String work,
      List<BigDecimal> marks,
      BigDecimal score,
      Status status) {}

  static GradeRecord read(String text) {
    Field file = Json.parse(text);
    checkFormat(file);
    return new GradeRecord(
        file.get("assignment").text(),
        file.get("stamp").text(),
        file.get("csv").text(),
        file.get("max").decimal(),
        file.get("students").list(GradeRecord::entry));
  }

  static void checkFormat(Field file) {
    if (!file.get("format").name().equals(FORMAT)) {
      throw file.get("format").fault("this release reads \"" + FORMAT + "\". Upgrade kdtrace.");
    }
  }

  private static Entry entry(Field field) {
    String file = field.get("file").text();
    if (!FileNames.isSafe(file)) {
      throw field.get("file").fault("this is not a name that kdtrace gives. Restore the file.");
    }
    return new Entry(
        field.get("id").text(),
        field.get("name").text(),
        file,
        field.get("work").text(),
        field.get("marks").list(Field::decimal),
        field.get("score").decimal(),
        field.get("status").oneOf(Status.values()));
  }

  String text() {
    return Json.compact(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", FORMAT);
          out.writeStringField("assignment", assignment);
          out.writeStringField("stamp", stamp);
          out.writeStringField("csv", csv);
          out.writeNumberField("max", maximum);
          out.writeArrayFieldStart("students");
          for (Entry entry : students) {
            write(out, entry);
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  private static void write(JsonGenerator out, Entry entry) throws IOException {
    out.writeStartObject();
    out.writeStringField("id", entry.id());
    out.writeStringField("name", entry.name());
    out.writeStringField("file", entry.file());
    out.writeStringField("work", entry.work());
    out.writeArrayFieldStart("marks");
    for (BigDecimal mark : entry.marks()) {
      out.writeNumber(mark);
    }
    out.writeEndArray();
    out.writeNumberField("score", entry.score());
    out.writeStringField("status", entry.status().toString());
    out.writeEndObject();
  }
}
