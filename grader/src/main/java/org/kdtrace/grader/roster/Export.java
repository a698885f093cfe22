package org.kdtrace.grader.roster;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;

/**
 * A roster file, with the row that each student came from.
 *
 * @param platform null for a plain roster
 */
public record Export(
    Table table, @Nullable Platform platform, List<Line> lines, List<String> warnings) {
  private static final Pattern ROUNDED = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFFFD]");

  /** A student's row. */
  public record Line(Student student, Table.Row row) {}

  /** Reads a file, which is in the given code page unless it is Unicode. */
  public static Export read(Path file, @Nullable Charset legacy) {
    Table table =
        Table.read(
            file,
            legacy,
            Layout::isHeader,
            "a column named id (or the columns of a Canvas, Moodle, Blackboard or Brightspace export)");
    return Inputs.within(file, () -> of(table, file));
  }

  private static Export of(Table table, Path file) {
    Layout layout = Layout.of(table);
    List<Line> lines = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Map<String, Line> seen = new HashMap<>();
    int left = table.rows().size();
    for (Table.Row row : table.rows()) {
      Student student = layout.student(row);
      boolean isLast = --left == 0;
      // Canvas has rows for points and posting, in any language, above its students.
      boolean isPreamble =
          layout.platform() == Platform.CANVAS
              && student.id().isEmpty()
              && (student.name().isEmpty()
                  || row.cells().stream().map(Table::key).anyMatch("pointspossible"::equals)
                  || (lines.isEmpty()
                      && student.aliases().isEmpty()
                      && row.cells().get(0).startsWith(" ")));
      if (isPreamble || row.cells().equals(table.header())) {
        continue;
      }
      if (layout.isPreviewUser(student, isLast)) {
        warnings.add(
            file
                + ": line "
                + row.line()
                + ": left out the preview account "
                + student.label()
                + ".");
        continue;
      }
      if (!layout.fits(table, row)) {
        throw new InvalidInputException(
            "line "
                + row.line()
                + ": this is not a student's row as "
                + layout.platform()
                + " writes it. Remove it, or export again.");
      }
      Line line = new Line(student, row);
      check(line, seen.putIfAbsent(student.id().toLowerCase(Locale.ROOT), line));
      lines.add(line);
    }
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "there are no students. Add a row for each under the header.");
    }
    InputLimit.STUDENTS.check(lines.size(), "Split the class.");
    if (table.dialect().isGuessed()) {
      String sample =
          lines.stream()
              .map(line -> line.student().label())
              .filter(label -> label.chars().anyMatch(c -> c > 127))
              .findFirst()
              .map(label -> ", as in " + label)
              .orElse("");
      warnings.add(
          file
              + ": this is not Unicode, so it was read as Windows-1252"
              + sample
              + ". If names look wrong, name its code page with --encoding, or save it as CSV UTF-8.");
    }
    return new Export(table, layout.platform(), List.copyOf(lines), List.copyOf(warnings));
  }

  private static void check(Line line, @Nullable Line earlier) {
    String place = "line " + line.row().line() + ": ";
    String id = line.student().id();
    if (id.isEmpty()) {
      throw new InvalidInputException(place + "the id is empty. Fill it in, or remove the row.");
    }
    if (UNPRINTABLE.matcher(id).find()) {
      throw new InvalidInputException(
          place + "the id holds a line break or an unprintable character. Type it again.");
    }
    if (ROUNDED.matcher(id).matches()) {
      throw new InvalidInputException(
          place
              + "a spreadsheet has rounded the id to "
              + id
              + ". Use the export as it was downloaded, or format the column as text.");
    }
    if (earlier != null) {
      throw new InvalidInputException(
          place
              + "the id "
              + id
              + " is a duplicate of "
              + earlier.student().id()
              + " on line "
              + earlier.row().line()
              + ". Give each student one row and an id of their own.");
    }
  }

  public Roster roster() {
    return new Roster(lines.stream().map(Line::student).toList(), warnings);
  }
}
