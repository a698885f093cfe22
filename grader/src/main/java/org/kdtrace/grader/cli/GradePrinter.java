package org.kdtrace.grader.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.GradesLayout;
import org.kdtrace.grader.grading.Grading;
import org.kdtrace.grader.grading.Move;
import org.kdtrace.grader.grading.Points;
import org.kdtrace.grader.grading.Status;
import org.kdtrace.grader.grading.StudentSummary;
import org.kdtrace.run.Words;

/** Says what a run of grading found. */
record GradePrinter(PrintWriter out, PrintWriter err, GradesLayout folder) {
  private static final int MOST_CASES = 10;
  private static final int MOST_MOVES = 50;
  private static final int WIDEST_NAME = 40;

  void graded(Grading.Outcome outcome) {
    ClassSummary summary = outcome.summary();
    warn(outcome);
    out.println(tally(summary));
    if (outcome.kept() > 0) {
      out.println(
          "The work of "
              + Words.count((int) outcome.kept(), "student")
              + " is from an earlier run.");
    }
    if (!outcome.moves().isEmpty()) {
      out.println(Words.count(outcome.moves().size(), "grade") + " changed:");
      moves(outcome, MOST_MOVES);
    }
    out.println("  Grades:    " + folder.grades());
    out.println("  Feedback:  " + folder.feedback());
    out.println("  Report:    " + folder.report());
    if (!outcome.upload().isEmpty()) {
      out.println("For the LMS, in " + folder.upload() + ":");
      outcome.upload().forEach(line -> out.println("  " + line));
    }
  }

  static String tally(ClassSummary summary) {
    return Words.count(summary.students().size(), "student")
        + ": "
        + Stream.of(Status.GRADED, Status.FLAGGED, Status.UNREADABLE, Status.MISSING)
            .map(status -> summary.with(status).size() + " " + status)
            .collect(Collectors.joining(", "))
        + ".";
  }

  void previewed(Grading.Outcome outcome) {
    outcome.warnings().forEach(err::println);
    if (outcome.maximumBefore() == null) {
      out.println(folder.root() + " has no grades yet to compare with.");
    } else {
      long up = outcome.moves().stream().filter(move -> move.change().signum() > 0).count();
      long down = outcome.moves().stream().filter(move -> move.change().signum() < 0).count();
      out.println(
          outcome.moves().size()
              + " of "
              + Words.count(outcome.summary().students().size(), "student")
              + " would move: "
              + up
              + " up, "
              + down
              + " down.");
      moves(outcome, Integer.MAX_VALUE);
    }
    out.println("Nothing was replaced. Add --apply to replace the grades.");
  }

  private void moves(Grading.Outcome outcome, int most) {
    BigDecimal before = outcome.maximumBefore();
    BigDecimal after = outcome.summary().maximum();
    if (before != null && before.compareTo(after) != 0) {
      out.println(
          "  The maximum goes from " + Points.text(before) + " to " + Points.text(after) + ".");
    }
    List<Move> moves = outcome.moves().stream().limit(most).toList();
    int width =
        Math.min(WIDEST_NAME, moves.stream().mapToInt(move -> who(move).length()).max().orElse(1));
    for (Move move : moves) {
      out.println(
          String.format(
              Locale.ROOT,
              "  %s%s %7s -> %-7s %7s  %s%s",
              who(move),
              " ".repeat(Math.max(0, width - who(move).length())),
              Points.text(move.before()),
              Points.text(move.after()),
              (move.change().signum() > 0 ? "+" : "") + Points.text(move.change()),
              move.cause(),
              move.statusBefore() == move.statusAfter() ? "" : ", now " + move.statusAfter()));
    }
    if (outcome.moves().size() > most) {
      out.println("  and " + (outcome.moves().size() - most) + " more");
    }
  }

  private static String who(Move move) {
    return printable((move.student() + " " + move.name()).strip());
  }

  private void warn(Grading.Outcome outcome) {
    List<String> cases = new ArrayList<>();
    outcome.summary().students().stream()
        .filter(StudentSummary::needsPerson)
        .forEach(
            student ->
                cases.add(
                    student.id() + ": " + student.status() + ". " + student.concerns().get(0)));
    outcome
        .summary()
        .unmatched()
        .forEach(file -> cases.add(file.name() + ": not marked. " + file.note()));
    cases.stream().limit(MOST_CASES).map(GradePrinter::printable).forEach(err::println);
    if (cases.size() > MOST_CASES) {
      err.println("The report lists " + (cases.size() - MOST_CASES) + " more that need a person.");
    }
    outcome.warnings().forEach(err::println);
  }

  /** A student's text must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
