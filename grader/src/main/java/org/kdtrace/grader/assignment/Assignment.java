package org.kdtrace.grader.assignment;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.worksheet.Variants;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.ProblemCheck;
import org.kdtrace.solve.Solution;

/**
 * An assignment folder, opened for reading. Problems are read when they are asked for. Safe to
 * share between threads.
 *
 * <p>Marking needs only {@code assignment.json}, {@code keys/roster.json} (if there is a roster)
 * and the files under {@code students/ID/problems}.
 */
public final class Assignment {
  private final Layout layout;
  private final Manifest manifest;
  private final List<Seat> seats;
  private final List<String> problemFiles;
  private final Map<String, Seat> byId = new HashMap<>();
  private final Roster roster;

  Assignment(Layout layout, Manifest manifest, List<Seat> seats) {
    this.layout = layout;
    this.manifest = manifest;
    this.seats = List.copyOf(seats);
    this.problemFiles = Layout.problemFiles(manifest.scheme().problemIds());
    this.roster =
        Roster.of(
            manifest.variants() == 0 ? seats.stream().map(Seat::student).toList() : List.of());
    seats.forEach(seat -> byId.put(seat.id(), seat));
  }

  public static boolean isAt(Path folder) {
    return Files.isRegularFile(new Layout(folder).manifest());
  }

  public static Assignment open(Path folder) {
    if (!isAt(folder)) {
      throw new InvalidInputException(
          folder
              + (Files.exists(folder)
                  ? ": this is not an assignment, as it has no assignment.json."
                  : ": there is no such folder.")
              + " Name the folder that kdtrace generate wrote.");
    }
    Layout layout = new Layout(folder);
    Manifest manifest = Inputs.parse(layout.manifest(), Manifest::read);
    return new Assignment(
        layout,
        manifest,
        manifest.variants() > 0
            ? IntStream.range(0, manifest.variants()).mapToObj(Seat::variant).toList()
            : Inputs.parse(layout.roster(), SeatsJson::read));
  }

  /** An id as it is compared when it does not match exactly. */
  public static String fold(String id) {
    return Normalizer.normalize(id.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public String id() {
    return manifest.id();
  }

  public String title() {
    return manifest.title();
  }

  /** Tells this assignment from another that was generated from the same set. */
  public String stamp() {
    return manifest.stamp();
  }

  public Scheme scheme() {
    return manifest.scheme();
  }

  public FeedbackLevel feedback() {
    return scheme().feedback();
  }

  public BigDecimal maximum() {
    return scheme().maximum();
  }

  public Layout layout() {
    return layout;
  }

  Manifest manifest() {
    return manifest;
  }

  /** Whether papers belong to students. If not, any id maps to a variant. */
  public boolean hasRoster() {
    return manifest.variants() == 0;
  }

  /** The roster, in its order. Empty if the assignment has variants instead. */
  public List<Student> students() {
    return roster.students();
  }

  public Roster roster() {
    return roster;
  }

  /** The pool: a seat for each variant, or else for each student. */
  public List<Seat> seats() {
    return seats;
  }

  /** The seat of an id, or of anything else that {@link Roster#find} knows a student by. */
  public Optional<Seat> seatOf(String studentId) {
    if (!hasRoster()) {
      return Optional.of(seats.get(Variants.indexOf(id(), studentId, seats.size())));
    }
    return Optional.ofNullable(byId.get(studentId))
        .or(() -> roster.find(studentId).map(student -> byId.get(student.id())));
  }

  /** A student's paper. None if there is a roster and the id is not on it. */
  public Optional<Paper> paperFor(String studentId) {
    return seatOf(studentId).map(this::paper);
  }

  public Paper paper(Seat seat) {
    return paper(seat, (solution, points) -> new Question(solution.problem(), points));
  }

  /**
   * The paper with the solutions that reading it has found. Only marking needs them all at once.
   */
  public Paper solvedPaper(Seat seat) {
    return paper(seat, Question::new);
  }

  private Paper paper(Seat seat, BiFunction<Solution, BigDecimal, Question> question) {
    List<Question> questions = new ArrayList<>();
    List<Path> files = problemFiles(seat);
    for (Scheme.Item item : scheme().items()) {
      Solution solution = Inputs.parse(files.get(questions.size()), text -> solve(item, text));
      questions.add(question.apply(solution, item.points()));
    }
    return new Paper(id(), title(), feedback(), questions);
  }

  /** A full-marks submission, as its file. A variant's names no student. */
  String key(Seat seat, Paper paper) {
    return TraceJson.text(paper.key(hasRoster() ? seat.id() : null));
  }

  /** The files of a seat's problems, in their order. */
  public List<Path> problemFiles(Seat seat) {
    return Lists.map(problemFiles, layout.problems(seat)::resolve);
  }

  private static Solution solve(Scheme.Item item, String text) {
    Field file = Json.parse(text).only(ProblemJson.KEYS);
    Problem stored = ProblemJson.unchecked(file);
    if (!stored.id().equals(item.id())) {
      throw file.get("id")
          .fault("answers name this problem \"" + item.id() + "\". Restore that id.");
    }
    return ProblemCheck.solve(item.apply(stored));
  }

  /** The same problems under another scheme. Nothing is written. */
  Assignment under(Scheme scheme) {
    return new Assignment(layout, manifest.with(scheme), seats);
  }
}
