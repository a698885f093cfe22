package org.kdtrace.grader.set;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kdtrace.InvalidInputException;
import org.kdtrace.json.Spelling;

/** A CSV file as a spreadsheet saves it: any separator, a title above, empty rows and columns. */
record Table(List<String> header, List<Row> rows) {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\A\"?sep=.\"?");

  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?totals?:?");

  /** A row, and the line of the file that it ends on. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  static Table read(String text, boolean isUploaded) {
    if (text.indexOf(0) >= 0 || text.startsWith("PK\3\4")) {
      throw new InvalidInputException(
          "this is not a CSV file. In the spreadsheet, save it as CSV.");
    }
    String body = SEPARATOR_LINE.matcher(text).replaceFirst("");
    List<Row> best = List.of();
    int width = 0;
    // Commas come last, as they can be decimal marks in a file with another separator.
    for (char separator : "\t;|,".toCharArray()) {
      List<Row> rows = rows(body, separator, isUploaded);
      int usual = usualWidth(rows);
      if (usual > width && width < 2) {
        best = rows;
        width = usual;
      }
    }
    int top = 0;
    while (top < best.size() && best.get(top).filled() < Math.min(2, width)) {
      top++;
    }
    if (top + 1 >= best.size()) {
      throw new InvalidInputException(
          "there are no points here. Give a row of headings, such as label,x,y, then a row for each point, and close every quote.");
    }
    List<String> header = best.get(top).cells();
    List<Row> rows =
        best.subList(top + 1, best.size()).stream()
            .filter(row -> !row.cells().equals(header) && !TOTAL.matcher(row.cell(0)).matches())
            .toList();
    for (Row row : rows) {
      if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new InvalidInputException(
                "this row has more values than there are headings. Put a value that has a comma in quotes.")
            .within("line " + row.line());
      }
    }
    return new Table(header, rows);
  }

  private static int usualWidth(List<Row> rows) {
    int[] widths = rows.stream().mapToInt(Row::filled).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  /** The rows that hold anything; none if the text cannot be read with this separator. */
  private static List<Row> rows(String text, char separator, boolean isUploaded) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Row row = new Row(parser.getCurrentLineNumber(), record.stream().map(Table::tidy).toList());
        if (row.filled() > 0 && !(row.cell(0).startsWith("#") && row.filled() == 1)) {
          SetLimit.CSV_ROWS.check(rows.size(), isUploaded, "Use fewer.");
          rows.add(row);
        }
      }
      return rows;
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static String tidy(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFC)
        .replaceAll("[\\u200B\\uFEFF]", "")
        .replaceAll("[\\h\\v]+", " ")
        .strip();
  }

  /** The column with a heading, whatever its letter case. */
  int column(String heading) {
    int[] found =
        IntStream.range(0, header.size())
            .filter(i -> header.get(i).equalsIgnoreCase(heading))
            .toArray();
    if (found.length > 1) {
      throw new InvalidInputException("two columns are headed \"" + heading + "\". Rename one.");
    }
    if (found.length == 0) {
      throw new InvalidInputException(
          "there is no column \"" + heading + "\". " + Spelling.suggest(heading, header));
    }
    return found[0];
  }
}
