package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Space;

/**
 * The instructor's own points. Columns that are neither the label nor an axis become data.
 *
 * @param points with empty labels if the file has none
 */
record PointsFile(List<String> axes, List<Point> points) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d{1,40}(?:[.,]\\d{0,40})?|[.,]\\d{1,40})(?:[eE][+-]?\\d{1,2})?");
  private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final List<String> LABELS = List.of("label", "name", "id");

  /**
   * Reads the points of a table.
   *
   * @param wanted the axes' headings; if none, x, y and z, or else the columns of numbers
   * @param dimensions how many of those columns to take, or 0 for all
   */
  static PointsFile read(
      Table table, List<String> wanted, @Nullable String labelHeading, int dimensions) {
    if (table.header().stream().filter(PointsFile::isNumber).count() * 2 >= table.header().size()) {
      throw new InvalidInputException(
          "the first row has to hold headings, such as label,x,y. Add it.");
    }
    List<Integer> axes = new ArrayList<>(wanted.stream().map(table::column).toList());
    int label = labelHeading != null ? table.column(labelHeading) : usualLabel(table, axes);
    List<Integer> rest =
        IntStream.range(0, table.header().size())
            .filter(column -> column != label && !table.header().get(column).isEmpty())
            .boxed()
            .toList();
    if (axes.isEmpty()) {
      usualAxes(table, rest).stream()
          .limit(dimensions > 0 ? dimensions : Limit.DIMENSIONS.most())
          .forEach(axes::add);
    }
    if (axes.isEmpty() || Set.copyOf(axes).size() < axes.size()) {
      throw new InvalidInputException(
          "name the columns that hold the coordinates under \"axes\", each once.");
    }
    List<Integer> data =
        rest.stream()
            .filter(column -> !axes.contains(column))
            .limit(SetLimit.DATA_FIELDS.most(false))
            .toList();
    List<String> names =
        wanted.isEmpty()
            ? axes.stream()
                .map(table.header()::get)
                .map(name -> name.length() == 1 ? name.toLowerCase(Locale.ROOT) : name)
                .toList()
            : wanted;
    return new PointsFile(names, points(table, label, axes, data));
  }

  private static int usualLabel(Table table, List<Integer> axes) {
    List<Integer> free =
        IntStream.range(0, table.header().size())
            .filter(column -> !axes.contains(column))
            .boxed()
            .toList();
    Stream<Integer> named =
        LABELS.stream()
            .flatMap(
                name ->
                    free.stream()
                        .filter(column -> table.header().get(column).equalsIgnoreCase(name)));
    Stream<Integer> distinctText =
        free.stream()
            .filter(column -> !holdsNumbers(table, column))
            .filter(
                column ->
                    table.rows().stream().map(row -> row.cell(column)).distinct().count() * 2
                        > table.rows().size());
    return Stream.concat(named, distinctText).findFirst().orElse(-1);
  }

  private static List<Integer> usualAxes(Table table, List<Integer> columns) {
    List<Integer> lettered =
        Space.defaultAxes(3).stream()
            .flatMap(
                name ->
                    columns.stream()
                        .filter(column -> table.header().get(column).equalsIgnoreCase(name)))
            .toList();
    return lettered.size() > 1
        ? lettered
        : columns.stream().filter(column -> holdsNumbers(table, column)).toList();
  }

  /** Whether most of a column is numbers, so that the rest are faults, not names. */
  private static boolean holdsNumbers(Table table, int column) {
    return table.rows().stream()
                .filter(
                    row ->
                        row.cell(column).matches("[^\\p{L}]*\\d[^\\p{L}]*")
                            || isNumber(row.cell(column)))
                .count()
            * 2
        > table.rows().stream().filter(row -> !row.cell(column).isEmpty()).count();
  }

  private static List<Point> points(
      Table table, int label, List<Integer> axes, List<Integer> data) {
    Set<Integer> numeric = new HashSet<>();
    Stream.concat(axes.stream(), data.stream())
        .filter(column -> holdsNumbers(table, column))
        .forEach(numeric::add);
    checkDecimalMarks(table, axes.stream().filter(numeric::contains).toList());
    Map<Object, Long> seen = new HashMap<>();
    List<Point> points = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      String place = "line " + row.line();
      Location at =
          new Location(
              axes.stream()
                  .map(
                      column ->
                          Inputs.within(
                              place + ", " + table.header().get(column),
                              () -> value(row.cell(column), numeric.contains(column))))
                  .toList());
      Map<String, Coordinate> fields = new LinkedHashMap<>();
      for (int column : data) {
        String cell = row.cell(column);
        if (!cell.isEmpty()) {
          fields.put(
              table.header().get(column),
              Inputs.within(place, () -> value(cell, numeric.contains(column) && isNumber(cell))));
        }
      }
      String name = label < 0 ? "" : row.cell(label);
      if (label >= 0
          && (name.isEmpty() || name.startsWith("/") || name.length() > Limit.TEXT.most())) {
        throw new InvalidInputException("give this point a short label that does not start with /.")
            .within(place);
      }
      Long twin = seen.putIfAbsent(at, row.line());
      twin =
          twin != null || label < 0
              ? twin
              : seen.putIfAbsent(name.toLowerCase(Locale.ROOT), row.line());
      if (twin != null) {
        throw new InvalidInputException(
                "this point has the label or the place of the one on line "
                    + twin
                    + ". Remove or change one.")
            .within(place);
      }
      points.add(new Point(name, at, fields));
    }
    return points;
  }

  /** Where commas mark decimals, the point in 1.200 may well mark thousands. */
  private static void checkDecimalMarks(Table table, List<Integer> axes) {
    boolean hasDecimalCommas =
        table.rows().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> cell.contains(",") && isNumber(cell));
    for (Table.Row row : table.rows()) {
      for (int column : axes) {
        String cell = plain(row.cell(column));
        if (hasDecimalCommas && THOUSANDS_OR_DECIMAL.matcher(cell.replace('.', ',')).matches()) {
          throw notPlain(cell).within("line " + row.line() + ", " + table.header().get(column));
        }
      }
    }
  }

  private static InvalidInputException notPlain(String cell) {
    return new InvalidInputException(
        "\""
            + Spelling.shortened(cell)
            + "\" is not a plain number. Write it like 1250.5, with no unit and no mark for thousands.");
  }

  private static String plain(String cell) {
    return cell.replace('\u2212', '-').replaceFirst("^'|^=\"(.*)\"$", "$1");
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  private static Coordinate value(String cell, boolean isNumeric) {
    if (cell.isEmpty()) {
      throw new InvalidInputException("the value is missing. Fill it in, or remove the row.");
    }
    Limit.TEXT.check(cell.length(), "Shorten it.");
    if (!isNumeric) {
      return new Coordinate.Text(cell);
    }
    if (!isNumber(cell) || THOUSANDS_OR_DECIMAL.matcher(plain(cell)).matches()) {
      throw notPlain(cell);
    }
    BigDecimal number = Coordinate.of(new BigDecimal(plain(cell).replace(',', '.'))).number();
    Limit.DIGITS.check(
        Math.max(number.scale(), number.precision() - number.scale()),
        "Round or rescale the number.");
    return Coordinate.of(number);
  }
}
