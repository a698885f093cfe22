package org.kdtrace.grader.lms;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Entities;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Table;

/** Writes an export again with the grades filled in, and every other cell as it was. */
final class GradebookWriter {
  /** Starts each comment, so that a later run replaces its own and never a teacher's. */
  private static final String SIGNATURE = "Automatic feedback (kdtrace)";

  private static final int COMMENT_LENGTH = 6000;
  private static final int NAMES_SHOWN = 10;

  private final Gradebook gradebook;
  private final Table table;
  private final GradeColumn column;
  private final int comments;
  private final boolean hasDecimalComma;
  private final Map<Long, Result> byLine = new HashMap<>();
  private final Map<String, List<String>> exceptions = new LinkedHashMap<>();
  private int filled;
  private int replaced;

  GradebookWriter(Gradebook gradebook, People people, Collection<Result> results) {
    this.gradebook = gradebook;
    table = gradebook.table();
    column = gradebook.column();
    comments = commentColumn();
    hasDecimalComma = hasDecimalComma();
    for (Result result : results) {
      people
          .row(result.student())
          .ifPresentOrElse(
              listed -> byLine.put(gradebook.row(listed).line(), result),
              () -> except("Not in the export, so without a grade there", result));
    }
  }

  private int commentColumn() {
    List<String> keys = table.header().stream().map(Table::key).toList();
    return switch (gradebook.platform()) {
      case MOODLE ->
          IntStream.range(column.index() + 1, keys.size())
              .filter(
                  index ->
                      keys.get(index).matches(".*(feedback|comment|kommentar|comentario).*")
                          && !keys.get(index).matches(".*(submission|abgabe).*"))
              .reduce(-1, (first, last) -> last);
      // The columns of a comment follow their grade's.
      case BLACKBOARD ->
          IntStream.range(column.index() + 1, keys.size())
              .takeWhile(index -> !table.header().get(index).contains("|"))
              .filter(index -> keys.get(index).matches("feedbackto(learner|user)"))
              .findFirst()
              .orElse(-1);
      case CANVAS, BRIGHTSPACE -> -1;
    };
  }

  private boolean hasDecimalComma() {
    return table.rows().stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.matches("\\d+[.,]\\d\\d?"))
        .findFirst()
        .orElse("")
        .contains(",");
  }

  /** Canvas reads only commas and semicolons. */
  char delimiter() {
    char own = table.dialect().delimiter();
    return own == '|' || (own == '\t' && gradebook.platform() == Platform.CANVAS) ? ',' : own;
  }

  String fileName() {
    if (delimiter() != '\t' || gradebook.platform() == Platform.MOODLE) {
      return "gradebook.csv";
    }
    return gradebook.platform() == Platform.BLACKBOARD ? "gradebook.xls" : "gradebook.tsv";
  }

  boolean hasComments() {
    return comments >= 0;
  }

  void write(OutputStream bytes) throws IOException {
    // Only Blackboard exports UTF-16 itself. Elsewhere a spreadsheet did, and the LMS wants UTF-8.
    Charset own = table.dialect().unicode();
    Charset charset =
        gradebook.platform() == Platform.BLACKBOARD && StandardCharsets.UTF_16LE.equals(own)
            ? StandardCharsets.UTF_16LE
            : StandardCharsets.UTF_8;
    Writer out = new OutputStreamWriter(bytes, charset);
    if (table.dialect().hasMark() || !StandardCharsets.UTF_8.equals(own)) {
      out.write('\uFEFF');
    }
    out.write(line(table.header()));
    for (Table.Row row : table.rows()) {
      Result result = byLine.get(row.line());
      out.write(line(result == null ? row.cells() : filled(row, result)));
    }
    out.flush();
  }

  /** Not the CSV library's printer: it quotes Brightspace's {@code #}, which exports leave bare. */
  private String line(List<String> cells) {
    char delimiter = delimiter();
    boolean quotesAll =
        table.dialect().quotesAll()
            || (gradebook.platform() == Platform.BLACKBOARD && delimiter == ',');
    return cells.stream()
        .map(
            cell ->
                quotesAll
                        || cell.chars()
                            .anyMatch(c -> c == delimiter || c == '"' || c == '\n' || c == '\r')
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining(String.valueOf(delimiter), "", table.dialect().newline()));
  }

  private List<String> filled(Table.Row row, Result result) {
    String old = row.get(column.index());
    if (old.matches("(?i)EX|Excused|Exempt")) {
      except("Excused, so left as they were", result);
      return row.cells();
    }
    if (old.equals("N/A") && gradebook.platform() == Platform.CANVAS) {
      except(
          "N/A in Canvas (not assigned, or anonymous and not yet posted), so left as they were",
          result);
      return row.cells();
    }
    if (row.get(
            table.column(
                "grade can be changed",
                "bewertung kann geändert werden",
                "la note peut être modifiée"))
        .matches("No|Nein|Non")) {
      except("Locked in Moodle, so left as they were", result);
      return row.cells();
    }
    BigDecimal score = result.score();
    if (score == null) {
      except("Not graded, so left as they were", result);
      return row.cells();
    }
    List<String> cells = new ArrayList<>(row.cells());
    BigDecimal grade = scaled(score, result);
    Optional<BigDecimal> before = Table.number(old);
    if (before.isEmpty() || before.get().compareTo(grade) != 0) {
      cells.set(column.index(), grade.toPlainString().replace('.', hasDecimalComma ? ',' : '.'));
      replaced += before.isPresent() ? 1 : 0;
    }
    filled++;
    if (hasComments()) {
      comment(cells, result);
    }
    return cells;
  }

  private BigDecimal scaled(BigDecimal score, Result result) {
    BigDecimal points = column.points();
    if (points == null || points.signum() <= 0 || result.maximum().signum() == 0) {
      return score.setScale(2, RoundingMode.HALF_UP);
    }
    BigDecimal grade = score.multiply(points).divide(result.maximum(), 2, RoundingMode.HALF_UP);
    if (grade.compareTo(points) > 0 && gradebook.platform() == Platform.MOODLE) {
      if (score.compareTo(result.maximum()) > 0) {
        except("Cut to the maximum, as Moodle skips a higher grade", result);
      }
      return points;
    }
    return grade;
  }

  private void comment(List<String> cells, Result result) {
    String old = cells.get(comments);
    if (!old.isBlank() && !old.replaceFirst("^<p>", "").startsWith(SIGNATURE)) {
      except("The comment already there is kept", result);
      return;
    }
    String text = result.text().get();
    if (text.length() > COMMENT_LENGTH) {
      text =
          text.substring(0, text.lastIndexOf('\n', COMMENT_LENGTH) + 1)
              + "(The rest is on your feedback page.)";
    }
    cells.set(comments, html(SIGNATURE + "\n" + text));
    if (comments + 1 < cells.size()
        && Table.key(table.header().get(comments + 1)).equals("feedbackformat")) {
      cells.set(comments + 1, "SMART_TEXT");
    }
  }

  /** One line of HTML. Backslashes are entities too, as PHP's CSV reader trips on them. */
  private static String html(String text) {
    return "<p>"
        + Entities.escape(text.strip())
            .replace("\\", "&#92;")
            .replace('\t', ' ')
            .replaceAll("\\R", "<br>")
        + "</p>";
  }

  private void except(String what, Result result) {
    exceptions.computeIfAbsent(what, unused -> new ArrayList<>()).add(result.student().label());
  }

  /** What was written, and for whom not. */
  List<String> summary() {
    BigDecimal points = column.points();
    List<String> lines = new ArrayList<>();
    lines.add(
        "It has "
            + filled
            + (filled == 1 ? " grade" : " grades")
            + " in the column \""
            + column.header()
            + "\", "
            + (points == null || points.signum() <= 0
                ? "not scaled, as the export gives the column no points"
                : "out of " + points.stripTrailingZeros().toPlainString())
            + (replaced == 0 ? "." : "; " + replaced + " of them in place of another grade."));
    if (table.dialect().isGuessed()) {
      lines.add(
          "The export was not Unicode, so it was read as Windows-1252. Check the accents before you upload.");
    }
    exceptions.forEach((what, who) -> lines.add(listed(what, who)));
    return lines;
  }

  static String listed(String what, List<String> who) {
    return what
        + ": "
        + String.join("; ", who.subList(0, Math.min(who.size(), NAMES_SHOWN)))
        + (who.size() > NAMES_SHOWN ? "; and " + (who.size() - NAMES_SHOWN) + " more." : ".");
  }
}
