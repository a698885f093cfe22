package org.kdtrace.grader.lms;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.roster.Export;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Table;

/**
 * A column of an export that takes an assignment's grades.
 *
 * @param title the assignment's name in the LMS
 * @param id the LMS's number for the column, or empty
 * @param points what full marks are worth there, if the export says
 */
record GradeColumn(int index, String header, String title, String id, @Nullable BigDecimal points) {
  private static final Pattern CANVAS = Pattern.compile("(?s)(.*?)\\s*\\((\\d+)\\)");
  private static final Pattern BLACKBOARD =
      Pattern.compile("(?s)(.*?)\\s*(?:\\[([^\\[\\]]*)\\])?\\s*\\|\\s*(\\d+)");
  private static final Pattern BRIGHTSPACE =
      Pattern.compile("(?is)(.*?)\\s+Points Grade(?:\\s*<(.*)>)?");
  private static final Pattern POINTS = Pattern.compile(":\\s*(\\d(?:[\\d.,]*\\d)?)");
  private static final Pattern MAX_POINTS = Pattern.compile("(?i)Max ?Points" + POINTS.pattern());
  private static final Pattern BRACKETED = Pattern.compile(".*[(（](.+)[)）]");

  /** The column that the instructor names, or else the one that is plainly this assignment's. */
  static GradeColumn choose(
      Export export, Platform platform, @Nullable String wanted, List<String> titles) {
    List<GradeColumn> all =
        IntStream.range(0, export.table().header().size())
            .mapToObj(index -> at(export, platform, index))
            .flatMap(Optional::stream)
            .toList();
    if (wanted != null) {
      int named = export.table().column(wanted);
      boolean isFree = platform == Platform.MOODLE && named > 0;
      return only(
              all,
              column ->
                  column.header().equals(wanted.strip()) || column.id().equals(wanted.strip()))
          .or(() -> only(all, column -> Table.key(column.title()).equals(Table.key(wanted))))
          .or(
              () ->
                  isFree
                      ? Optional.of(moodle(export, named))
                      : only(all, column -> mentions(column.header(), wanted)))
          .orElseThrow(() -> unclear("no one column is called \"" + wanted + "\"", all));
    }
    // Many columns may be a "Quiz" or a "Homework", so one word alone is the weakest sign.
    List<String> telling = titles.stream().filter(title -> !title.matches("\\p{L}*")).toList();
    List<GradeColumn> onTopic = all.stream().filter(GradeColumn::isOnTopic).toList();
    List<GradeColumn> likely = onTopic.isEmpty() ? all : onTopic;
    return only(all, column -> true)
        .or(() -> only(all, column -> column.isCalled(telling)))
        .or(() -> only(all, column -> column.mentionsAny(telling)))
        .or(() -> only(onTopic, column -> true))
        .or(() -> only(likely, column -> column.isCalled(titles)))
        .or(
            () ->
                only(likely, column -> column.mentionsAny(titles))
                    .filter(column -> column.isOnTopic() || column.isBlank(export)))
        .orElseThrow(() -> unclear("it is not clear which column is this assignment's", all));
  }

  private boolean isCalled(List<String> names) {
    return names.stream().map(Table::key).anyMatch(Table.key(title)::equals);
  }

  private boolean mentionsAny(List<String> names) {
    return names.stream().anyMatch(name -> mentions(title, name));
  }

  private boolean isOnTopic() {
    return mentions(title, "kd") || Table.key(title).contains("kdtree");
  }

  /** Whether nobody has a grade here that a wrong choice would replace. */
  private boolean isBlank(Export export) {
    return export.lines().stream().allMatch(line -> Table.number(line.row().get(index)).isEmpty());
  }

  private static Optional<GradeColumn> only(
      List<GradeColumn> columns, Predicate<GradeColumn> test) {
    List<GradeColumn> passing = columns.stream().filter(test).toList();
    return passing.size() == 1 ? Optional.of(passing.get(0)) : Optional.empty();
  }

  /** By whole words, so that "Homework 1" is not in "Homework 10". */
  private static boolean mentions(String text, String phrase) {
    return !Table.key(phrase).isEmpty() && words(text).contains(words(phrase));
  }

  private static String words(String text) {
    return Arrays.stream(text.split("[^\\p{L}\\p{N}]+"))
        .map(Table::key)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" ", " ", " "));
  }

  private static InvalidInputException unclear(String fault, List<GradeColumn> all) {
    if (all.isEmpty()) {
      return new InvalidInputException(
          "there is no column for an assignment's points. Create the assignment in the LMS and export again; in a Moodle worksheet, name the grade column with --column.");
    }
    return new InvalidInputException(
        fault
            + ". Choose one of these with --column:"
            + all.stream()
                .map(column -> "\n  --column \"" + column.header() + "\"")
                .collect(Collectors.joining()));
  }

  private static Optional<GradeColumn> at(Export export, Platform platform, int index) {
    String header = export.table().header().get(index).strip();
    if (header.length() > 1000) {
      return Optional.empty();
    }
    return switch (platform) {
      case CANVAS ->
          matching(CANVAS, header)
              .map(
                  match ->
                      new GradeColumn(
                          index,
                          header,
                          match.group(1),
                          match.group(2),
                          pointsPossible(export, index)));
      case MOODLE ->
          isMoodleGrade(export.table(), index)
              ? Optional.of(moodle(export, index))
              : Optional.empty();
      case BLACKBOARD ->
          matching(BLACKBOARD, header)
              .filter(
                  match ->
                      !header.contains("up to")
                          && !Set.of("total", "weightedtotal", "overallgrade")
                              .contains(Table.key(match.group(1))))
              .map(
                  match ->
                      new GradeColumn(
                          index,
                          header,
                          match.group(1),
                          match.group(3),
                          points(POINTS, match.group(2))));
      case BRIGHTSPACE ->
          matching(BRIGHTSPACE, header)
              .map(
                  match ->
                      new GradeColumn(
                          index, header, match.group(1), "", points(MAX_POINTS, match.group(2))));
    };
  }

  private static Optional<Matcher> matching(Pattern pattern, String text) {
    return Optional.of(pattern.matcher(text)).filter(Matcher::matches);
  }

  private static @Nullable BigDecimal points(Pattern pattern, @Nullable String text) {
    Matcher match = pattern.matcher(Objects.requireNonNullElse(text, ""));
    return match.find()
        ? Table.number(match.group(1).replaceFirst("^(\\d{1,3}),(000)$", "$1$2")).orElse(null)
        : null;
  }

  /** From the row above Canvas's students. */
  private static @Nullable BigDecimal pointsPossible(Export export, int index) {
    int id = export.table().column("id");
    return export.table().rows().stream()
        .filter(row -> row.get(id).isEmpty())
        .flatMap(row -> Table.number(row.get(index)).stream())
        .findFirst()
        .orElse(null);
  }

  /** In any language, the grade's column is named again in "Last modified (grade)". */
  private static boolean isMoodleGrade(Table table, int index) {
    if (table.column("grade") >= 0) {
      return index == table.column("grade");
    }
    String key = Table.key(table.header().get(index));
    return table.header().stream()
        .flatMap(header -> matching(BRACKETED, header.strip()).stream())
        .anyMatch(match -> Table.key(match.group(1)).equals(key));
  }

  private static GradeColumn moodle(Export export, int index) {
    Table table = export.table();
    int maximum = table.column("maximum grade");
    if (maximum < 0 && index + 1 < table.header().size()) {
      maximum = index + 1;
    }
    int column = maximum;
    BigDecimal points =
        export.lines().stream()
            .flatMap(line -> Table.number(line.row().get(column)).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the worksheet has no maximum grade, as when an assignment is graded on a scale. In Moodle, set its grade type to Point, and download the worksheet again."));
    String header = table.header().get(index).strip();
    return new GradeColumn(index, header, header, "", points);
  }
}
