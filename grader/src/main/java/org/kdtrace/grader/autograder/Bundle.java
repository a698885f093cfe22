package org.kdtrace.grader.autograder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/**
 * The one file in which a package holds its assignment: the papers and whose they are. It has no
 * keys and no seed, since the grader solves each problem itself.
 *
 * @param students one for each paper; none if the papers are a pool of variants
 */
public record Bundle(Path file, String assignment, String stamp, int size, List<Student> students) {
  public static final String NAME = "kdtrace-assignment.zip";
  public static final String INDEX = "index.json";
  private static final String FORMAT = "kdtrace-autograder/1";

  public static String paperName(int index) {
    return "papers/" + index + ".json";
  }

  /** The content of {@link #INDEX}. */
  public static String index(String assignment, String stamp, int size, List<Student> students) {
    return Json.compact(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", FORMAT);
          out.writeStringField("assignment", assignment);
          out.writeStringField("stamp", stamp);
          out.writeNumberField("size", size);
          out.writeArrayFieldStart("students");
          for (Student student : students) {
            out.writeStartObject();
            out.writeStringField("id", student.id());
            out.writeStringField("name", student.name());
            out.writeStringField("email", student.email());
            out.writeArrayFieldStart("aliases");
            for (String alias : student.aliases()) {
              out.writeString(alias);
            }
            out.writeEndArray();
            out.writeEndObject();
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  static Bundle open(Path file) {
    Field index = Json.parse(read(file, INDEX));
    index.get("format").oneOf(List.of(FORMAT));
    return new Bundle(
        file,
        index.get("assignment").text(),
        index.get("stamp").text(),
        index.get("size").integer(1, Integer.MAX_VALUE),
        index
            .get("students")
            .list(
                student ->
                    new Student(
                        student.get("id").text(),
                        student.get("name").text(),
                        student.get("email").text(),
                        student.get("aliases").list(Field::text),
                        "")));
  }

  Paper paper(int index) {
    return PaperJson.read(read(file, paperName(index)));
  }

  private static String read(Path file, String name) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new IOException("it has no " + name);
      }
      return new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new InvalidInputException(
          file
              + ": this is not a packed assignment ("
              + e.getMessage()
              + "). Name the "
              + NAME
              + " that kdtrace package wrote.");
    }
  }
}
