package org.kdtrace.grader.roster;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;

/** A CSV file without its title and empty rows. Every row is as wide as the header. */
public record Table(List<String> header, List<Row> rows, Dialect dialect) {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,' \\u00A0\\u202F]{0,20}\\d");
  private static final Pattern EDGES =
      Pattern.compile(
          "^[\\s\\p{Z}\\u200B-\\u200F\\uFEFF]++|(?<![\\s\\p{Z}\\u200B-\\u200F\\uFEFF])[\\s\\p{Z}\\u200B-\\u200F\\uFEFF]++$");

  /** A row's cells exactly as they were saved, and the line on which it starts. */
  public record Row(long line, List<String> cells) {
    /** A cell without the space around it. Empty for column -1. */
    public String get(int column) {
      return column < 0 ? "" : trim(cells.get(column));
    }
  }

  /**
   * How a file was saved.
   *
   * @param unicode null for a legacy code page
   * @param isGuessed whether that code page was taken to be Windows-1252, as none was named
   */
  public record Dialect(
      @Nullable Charset unicode,
      boolean isGuessed,
      boolean hasMark,
      char delimiter,
      boolean quotesAll,
      String newline) {}

  /**
   * Reads a table, whatever its encoding and delimiter.
   *
   * @param legacy the code page of a file that is not Unicode, or null for Windows-1252
   * @param isHeader recognises the header, given the {@link #key} of each cell
   * @param expected what the header has, for the message when there is none
   */
  public static Table read(
      Path file, @Nullable Charset legacy, Predicate<List<String>> isHeader, String expected) {
    byte[] bytes = Inputs.bytes(file, InputLimit.FILE_BYTES);
    return Inputs.within(file, () -> TableParser.parse(bytes, legacy, isHeader, expected));
  }

  /** The column with the first of these names that the header has, or -1. */
  public int column(String... names) {
    List<String> keys = header.stream().map(Table::key).toList();
    return Arrays.stream(names)
        .mapToInt(name -> keys.indexOf(key(name)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The first column whose {@link #key} passes a test, or -1. */
  public int column(Predicate<String> test) {
    return IntStream.range(0, header.size())
        .filter(index -> test.test(key(header.get(index))))
        .findFirst()
        .orElse(-1);
  }

  /** Only the letters and digits of some text, in lower case and without accents. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** A number in any locale. As in Canvas, the last point or comma is the decimal mark. */
  public static Optional<BigDecimal> number(String cell) {
    String text = trim(cell);
    if (!NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    int places = mark < 0 ? 0 : text.substring(mark).replaceAll("\\D", "").length();
    return Optional.of(new BigDecimal(text.replaceAll("[^-\\d]", "")).movePointLeft(places));
  }

  static String trim(String cell) {
    return Normalizer.normalize(EDGES.matcher(cell).replaceAll(""), Normalizer.Form.NFC);
  }
}
