package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.run.Words;

/** The reasons why a person should look at a marked script, in sentences for the staff. */
final class Concerns {
  private static final int MOST_TROUBLES = 5;
  private static final double GOOD_FIT = 0.75;

  /** What students attach to show their working. No answer is expected in it. */
  private static final Pattern ATTACHMENT =
      Pattern.compile("(?is).*\\.(?:pdf|png|jpe?g|heic|gif|webp|java|py|cpp|c|h|class)");

  private Concerns() {}

  /** The files name another assignment or another student. */
  static List<String> aboutOwner(Assignment assignment, Script script) {
    Set<String> concerns = new LinkedHashSet<>(script.work().concerns());
    for (Handin file : script.files()) {
      String named = file.submission().assignment();
      if (named != null
          && !named.isBlank()
          && !named.equals(assignment.id())
          && !Assignment.fold(named).equals(Assignment.fold(assignment.id()))
          && !Assignment.fold(named).equals(Assignment.fold(assignment.title()))
          && !fitsItsPaper(script.marked())) {
        concerns.add(
            "The file is for the assignment \"" + named + "\", not \"" + assignment.id() + "\".");
      }
      Optional.ofNullable(file.submission().student())
          .filter(student -> assignment.hasRoster())
          .flatMap(assignment::seatOf)
          .filter(seat -> !seat.equals(script.seat()) && !script.work().team().contains(seat.id()))
          .ifPresent(
              seat ->
                  concerns.add(
                      "The file says that it answers the problems of "
                          + seat.student().label()
                          + "."));
    }
    return List.copyOf(concerns);
  }

  /** Answers this good are for these problems, whatever the file calls the assignment. */
  private static boolean fitsItsPaper(MarkedPaper marked) {
    return marked.questions().stream()
            .filter(MarkedQuestion::isAnswered)
            .mapToDouble(question -> question.assessment().score())
            .average()
            .orElse(0)
        >= GOOD_FIT;
  }

  static String lookalike(Lookalikes.Match match) {
    return "The "
        + (match.problems().size() == 1 ? "answer to " : "answers to ")
        + Words.list(match.problems())
        + (match.problems().size() == 1 ? " fits" : " fit")
        + " the problems of "
        + match.seat().student().label()
        + " far better than the student’s own.";
  }

  /**
   * Some of the work was not read, or not fully marked.
   *
   * @param settled the problems whose points a person has given
   */
  static List<String> aboutAnswers(Script script, Set<String> settled) {
    List<Handin.Trouble> troubles = new ArrayList<>(script.handin().troubles());
    troubles.removeAll(harmless(script));
    troubles.removeIf(trouble -> trouble.problem() != null && settled.contains(trouble.problem()));
    List<String> concerns = new ArrayList<>();
    for (Handin.Trouble trouble : troubles.subList(0, Math.min(MOST_TROUBLES, troubles.size()))) {
      concerns.add(
          (trouble.problem() == null ? "" : "Problem " + trouble.problem() + ": ")
              + trouble.message());
    }
    if (troubles.size() > MOST_TROUBLES) {
      concerns.add("The feedback page lists " + (troubles.size() - MOST_TROUBLES) + " more.");
    }
    for (MarkedQuestion question : script.marked().questions()) {
      String id = question.question().id();
      if (question.assessment().marks().needsReview() && !settled.contains(id)) {
        concerns.add(
            "Problem " + id + ": the answer is so far from any run that its marks may be too low.");
      }
    }
    return concerns;
  }

  /** An unreadable file beside a complete set of answers cannot have cost anything. */
  private static List<Handin.Trouble> harmless(Script script) {
    if (script.handin().troubles().isEmpty()) {
      return List.of();
    }
    MarkedPaper marked = script.marked();
    boolean isFull = marked.earned().compareTo(marked.paper().maximum()) == 0;
    boolean isComplete = marked.questions().stream().allMatch(MarkedQuestion::isAnswered);
    List<Handin.Trouble> harmless = new ArrayList<>();
    for (int i = 0; i < script.files().size() && isComplete; i++) {
      Handin file = script.files().get(i);
      if (file.isUnreadable()
          && (isFull || ATTACHMENT.matcher(script.work().parts().get(i).name()).matches())) {
        harmless.addAll(file.troubles());
      }
    }
    return harmless;
  }
}
