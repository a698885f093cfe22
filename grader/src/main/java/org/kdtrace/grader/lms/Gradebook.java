package org.kdtrace.grader.lms;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.roster.Export;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.roster.Table;

/** An instructor's own export, and the column in it that takes this assignment's grades. */
public final class Gradebook {
  private static final Pattern MISREAD = Pattern.compile("\\P{ASCII}{4}|Ã\\P{ASCII}|\\uFFFD");

  private final Path file;
  private final Export export;
  private final Platform platform;
  private final GradeColumn column;
  private final Map<Student, Table.Row> rows = new HashMap<>();
  private final int status;

  private Gradebook(Path file, Export export, Platform platform, GradeColumn column) {
    this.file = file;
    this.export = export;
    this.platform = platform;
    this.column = column;
    export.lines().forEach(line -> rows.put(line.student(), line.row()));
    status =
        platform == Platform.MOODLE
            ? export.table().column("status", "statut", "estado", "stato")
            : -1;
  }

  /**
   * Reads an export and finds the assignment's column.
   *
   * @param legacy its code page if it is not Unicode, where the instructor names one
   * @param column the column's header, title or number, if the instructor names it
   * @param titles what the assignment may be called in the LMS
   */
  public static Gradebook read(
      Path file, @Nullable Charset legacy, @Nullable String column, List<String> titles) {
    Export export = Export.read(file, legacy);
    Platform platform = export.platform();
    if (platform == null) {
      throw new InvalidInputException(
          file
              + ": this is not a gradebook of Canvas, Blackboard or Brightspace, nor a grading worksheet of Moodle. Give --gradebook the file as the LMS exported it.");
    }
    // Uploading misread text would damage the names and comments in the LMS.
    if (export.table().dialect().isGuessed()
        && export.table().rows().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(MISREAD.asPredicate())) {
      throw new InvalidInputException(
          file
              + ": this is neither Unicode nor Windows-1252, so its text cannot be kept. Name its code page with --encoding, or save it as CSV UTF-8.");
    }
    return new Gradebook(
        file,
        export,
        platform,
        Inputs.within(file, () -> GradeColumn.choose(export, platform, column, titles)));
  }

  public Platform platform() {
    return platform;
  }

  /** The students as the export lists them. */
  public Roster roster() {
    return export.roster();
  }

  Path file() {
    return file;
  }

  Table table() {
    return export.table();
  }

  GradeColumn column() {
    return column;
  }

  Table.Row row(Student listed) {
    return Objects.requireNonNull(rows.get(listed));
  }

  /** What Moodle says of a student's submission. Empty on other platforms. */
  String status(Student listed) {
    return row(listed).get(status);
  }
}
