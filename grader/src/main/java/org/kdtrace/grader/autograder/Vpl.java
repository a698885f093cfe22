package org.kdtrace.grader.autograder;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.kdtrace.grader.roster.Table;

/** Reads Moodle VPL's environment, and writes a block of comments and then the grade. */
final class Vpl {
  /** VPL has cut its output at 32 KB, which would lose the grade. */
  private static final int MOST_BYTES = 30_000;

  private Vpl() {}

  static byte[] grade(Bundle bundle, Map<String, String> environment, Work work) {
    UnaryOperator<String> variable = name -> environment.getOrDefault(name, "").strip();
    User user =
        new User(
            variable.apply("MOODLE_USER_EMAIL"),
            "",
            variable.apply("MOODLE_USER_ID"),
            variable.apply("MOODLE_USER_NAME"));
    Outcome outcome =
        Outcome.of(bundle, user.identifiers().isEmpty() ? List.of() : List.of(user), work);
    BigDecimal least = Table.number(variable.apply("VPL_GRADEMIN")).orElse(BigDecimal.ZERO);
    BigDecimal grade =
        Table.number(variable.apply("VPL_GRADEMAX"))
            .map(
                most ->
                    least
                        .add(most.subtract(least).multiply(outcome.fraction()))
                        .setScale(2, RoundingMode.HALF_UP)
                        .min(most))
            .orElse(outcome.earned());
    return Report.of(outcome, null).fit(MOST_BYTES, report -> text(report, grade));
  }

  /** Every line starts with a marker of ours, so no student's words can start one. */
  private static String text(Report report, BigDecimal grade) {
    StringBuilder text = new StringBuilder("<|--\n");
    Consumer<String> preformatted =
        line ->
            Wrapping.lines(line)
                .forEach(piece -> text.append("> ").append(withoutMarkers(piece)).append('\n'));
    report.notes().forEach(preformatted);
    for (Report.Part part : report.parts()) {
      text.append('-').append(withoutMarkers(part.lines().get(0))).append('\n');
      part.lines().stream().skip(1).forEach(preformatted);
    }
    return text + "--|>\nGrade :=>>" + grade.stripTrailingZeros().toPlainString() + "\n";
  }

  private static String withoutMarkers(String line) {
    return line.replace(":=>>", ": =>>").replace("<|--", "< |--").replace("--|>", "--| >");
  }
}
