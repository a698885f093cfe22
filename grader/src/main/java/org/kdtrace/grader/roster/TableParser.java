package org.kdtrace.grader.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Text;

/** Finds a table's header, and from it the delimiter. */
final class TableParser {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int TITLE_LINES = 50;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(\r*+\n|\r|$)");

  private record Header(
      int start, int line, String text, String newline, char delimiter, int width) {}

  private TableParser() {}

  static Table parse(
      byte[] bytes, @Nullable Charset legacy, Predicate<List<String>> isHeader, String expected) {
    if (Text.startsWith(bytes, 'P', 'K', 3, 4) || Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          "this is a workbook or a zip, not a CSV file. In the spreadsheet, save it as CSV UTF-8.");
    }
    // DOS programs end a file with Ctrl-Z.
    String text =
        (legacy == null ? Text.decode(bytes) : Text.decode(bytes, legacy)).replace("\u001A", "");
    if (text.isBlank()) {
      throw new InvalidInputException(
          "the file is empty. It needs a header with " + expected + ".");
    }
    Header header = header(text, isHeader, expected);
    List<Table.Row> rows = rows(text.substring(header.start()), header);
    Charset unicode =
        (legacy == null ? Text.unicode(bytes) : Text.unicode(bytes, legacy)).orElse(null);
    boolean hasMark = unicode != null && (bytes[0] & 0xFF) >= 0xEF;
    boolean quotesAll =
        header.text().startsWith("\"")
            && header.text().endsWith("\"")
            && header.text().split("\"" + Pattern.quote("" + header.delimiter()) + "\"", -1).length
                >= header.width();
    List<String> names = rows.get(0).cells();
    return new Table(
        names,
        rows.stream().skip(1).map(row -> fitted(row, names.size())).toList(),
        new Table.Dialect(
            unicode,
            unicode == null && legacy == null,
            hasMark,
            header.delimiter(),
            quotesAll,
            header.newline().endsWith("\r\n") ? "\r\n" : "\n"));
  }

  /** The first line that can be the header. One of a single cell may be a title, so look on. */
  private static Header header(String text, Predicate<List<String>> isHeader, String expected) {
    Header best = null;
    Matcher line = LINE.matcher(text);
    for (int number = 1; number <= TITLE_LINES && line.find(); number++) {
      for (char delimiter : DELIMITERS) {
        List<String> keys = keys(line.group(1), delimiter);
        int width = (int) keys.stream().filter(key -> !key.isEmpty()).count();
        if (width > (best == null ? 0 : best.width()) && isHeader.test(keys)) {
          best = new Header(line.start(), number, line.group(1), line.group(2), delimiter, width);
        }
      }
      if (best != null && best.width() > 1) {
        break;
      }
    }
    if (best == null) {
      String first = text.strip().lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
      throw new InvalidInputException(
          "there is no header with "
              + expected
              + ". The file starts \""
              + first.substring(0, Math.min(first.length(), 60))
              + "\". Add the header as its first line.");
    }
    return best;
  }

  private static List<String> keys(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter).setLenientEof(true).get())) {
      return parser.stream().flatMap(CSVRecord::stream).map(Table::key).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter).setTrailingData(true);
  }

  private static List<Table.Row> rows(String text, Header header) {
    // Spaces matter in an export, but not in a file typed with one after each comma.
    boolean isSpaced =
        header.delimiter() != '\t'
            && text.contains(header.delimiter() + " \"")
            && !text.contains("Points Possible")
            && !text.contains(header.delimiter() + " \"\"");
    CSVFormat format = format(header.delimiter()).setIgnoreSurroundingSpaces(isSpaced).get();
    List<Table.Row> rows = new ArrayList<>();
    long line = header.line();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        // A table pasted from a chat or a README ends with its code fence.
        if (record.stream().anyMatch(cell -> !Table.trim(cell).isEmpty() && !cell.equals("```"))) {
          rows.add(new Table.Row(line, record.toList()));
          InputLimit.STUDENTS.check(rows.size() - TITLE_LINES, "Split the class.");
        }
        line = header.line() + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          "line "
              + line
              + ": a quotation mark is opened and never closed. Close it, or remove it.");
    }
    return rows;
  }

  private static Table.Row fitted(Table.Row row, int width) {
    List<String> cells = row.cells();
    if (cells.stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
      throw new InvalidInputException(
          "line "
              + row.line()
              + ": this row has "
              + cells.size()
              + " cells and the header has "
              + width
              + ". Put quotation marks around a cell that holds a comma, or name the extra column.");
    }
    // A view, so that short rows under a very wide header take no room.
    return new Table.Row(
        row.line(),
        new AbstractList<>() {
          @Override
          public String get(int index) {
            return Objects.checkIndex(index, width) < cells.size() ? cells.get(index) : "";
          }

          @Override
          public int size() {
            return width;
          }
        });
  }
}
