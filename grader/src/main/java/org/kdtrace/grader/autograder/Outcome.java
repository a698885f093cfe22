package org.kdtrace.grader.autograder;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.feedback.QuestionReview;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.worksheet.Variants;

/**
 * What an autograder has to report.
 *
 * @param marked null if there is no paper to mark
 * @param notes what the student should read first, in plain text
 */
record Outcome(@Nullable MarkedPaper marked, List<String> notes) {
  private static final int MOST_TROUBLES = 20;

  static Outcome of(Paper paper, Work work, List<String> notes) {
    Handin handin = work.read(paper);
    MarkedPaper marked = MarkedPaper.of(paper, handin);
    List<String> all = new ArrayList<>(notes);
    marked.troubles().stream()
        .limit(MOST_TROUBLES)
        .forEach(trouble -> all.add("Not read: " + trouble));
    boolean isBlank =
        marked.questions().stream()
            .allMatch(
                question ->
                    QuestionReview.of(question, FeedbackLevel.SCORE).status()
                        == QuestionReview.Status.UNANSWERED);
    if (isBlank && handin.troubles().isEmpty()) {
      all.add(
          "No answers were found. Hand in the file that the worksheet saves, or your typed answers.");
    }
    return new Outcome(marked, all);
  }

  /** Marks work on the paper of the signed-in student, or of a member of their group. */
  static Outcome of(Bundle bundle, List<User> users, Work work) {
    String stated = work.statedStudent().orElse(null);
    // Only staff, trying the autograder out, are nobody. Then the file says whose paper it is.
    List<User> signedIn =
        users.isEmpty() && stated != null ? List.of(new User("", stated, "", "")) : users;
    if (signedIn.isEmpty()) {
      return new Outcome(
          null,
          List.of(
              "Nobody is signed in, and no readable file names a student, so nothing is marked."));
    }
    return bundle.students().isEmpty()
        ? ofVariant(bundle, signedIn, stated, work)
        : ofRoster(bundle, signedIn, stated, work);
  }

  private static Outcome ofRoster(
      Bundle bundle, List<User> users, @Nullable String stated, Work work) {
    Roster roster = Roster.of(bundle.students());
    List<Student> members =
        users.stream()
            .flatMap(user -> user.on(roster).stream())
            .sorted(Comparator.comparing(Student::id))
            .toList();
    if (members.isEmpty()) {
      return new Outcome(
          null,
          List.of(
              "You ("
                  + String.join(", ", users.get(0).identifiers())
                  + ") are not on this assignment's roster, so nothing is marked and this is not your grade. Please tell the course staff."));
    }
    Optional<Student> author =
        Optional.ofNullable(stated).flatMap(roster::find).filter(members::contains);
    Student student = author.orElse(members.get(0));
    return of(
        bundle.paper(bundle.students().indexOf(student)),
        work,
        stated == null || author.isPresent() ? List.of() : anothers(stated, student.id()));
  }

  private static Outcome ofVariant(
      Bundle bundle, List<User> users, @Nullable String stated, Work work) {
    List<String> ids =
        users.stream()
            .sorted(Comparator.comparing(User::email).thenComparing(User::number))
            .flatMap(user -> user.identifiers().stream())
            .toList();
    Optional<String> author = ids.stream().filter(id -> id.equalsIgnoreCase(stated)).findFirst();
    String id = author.orElse(ids.get(0));
    List<String> notes =
        stated == null
            ? List.of(
                "Your file names no student, so it is marked on the problems of the id " + id + ".")
            : author.isPresent() ? List.of() : anothers(stated, id);
    return of(bundle.paper(Variants.indexOf(bundle.assignment(), id, bundle.size())), work, notes);
  }

  private static List<String> anothers(String stated, String own) {
    return List.of(
        "Your file answers the problems of "
            + stated
            + ", but it is marked on your own. Open the worksheet for the id "
            + own
            + ", and answer those.");
  }

  BigDecimal earned() {
    return marked == null ? BigDecimal.ZERO : marked.earned();
  }

  /** From 0 to 1. */
  BigDecimal fraction() {
    return marked == null || marked.paper().maximum().signum() == 0
        ? BigDecimal.ZERO
        : marked.earned().divide(marked.paper().maximum(), 8, RoundingMode.HALF_UP);
  }
}
