package org.kdtrace.grader.assignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.generate.Twins;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.io.Outputs;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.grader.worksheet.WorksheetPage;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;

/**
 * Writes assignment folders. The same set, seed and students give the same bytes.
 *
 * @param warn is told of students who got the same problem
 */
public record AssignmentWriter(Templates templates, Workers workers, Consumer<String> warn) {
  private static final int STAMP = 16;

  public AssignmentWriter(Templates templates, Workers workers) {
    this(templates, workers, warning -> {});
  }

  /** A paper for each student. */
  public Assignment forRoster(Path folder, ProblemSet set, String seed, List<Student> students) {
    return create(folder, set, seed, 0, seats(students, List.of()));
  }

  /** A pool of papers, to one of which any id maps. */
  public Assignment forVariants(Path folder, ProblemSet set, String seed, int variants) {
    return create(
        folder, set, seed, variants, IntStream.range(0, variants).mapToObj(Seat::variant).toList());
  }

  private Assignment create(
      Path folder, ProblemSet set, String seed, int variants, List<Seat> seats) {
    requireVacant(new Layout(folder));
    String stamp =
        FileNames.digest((seed + "\n" + set.source()).getBytes(StandardCharsets.UTF_8))
            .substring(0, STAMP);
    Manifest manifest = new Manifest(set.id(), set.title(), stamp, variants, Scheme.of(set));

    NewFolder.write(
        folder,
        root -> {
          Layout layout = new Layout(root);
          Assignment draft = new Assignment(layout, manifest, seats);
          Folders.write(layout.seed(), Seeds.line(seed));
          Folders.write(layout.set(), set.source());
          if (draft.hasRoster()) {
            Folders.write(layout.roster(), SeatsJson.text(seats));
          }
          writePapers(draft, set, seed);
          writeClassWorksheet(draft, layout.classWorksheet());
          Folders.write(layout.manifest(), manifest.text());
        });
    return Assignment.open(folder);
  }

  private static void requireVacant(Layout layout) {
    if (Assignment.isAt(layout.root())) {
      throw new InvalidInputException(
          layout.root()
              + ": this folder already holds an assignment, which students may have, so it is not replaced."
              + " Give --out another folder, or use --add to add late students to it.");
    }
    List.of(layout.students(), layout.keys(), layout.classWorksheet())
        .forEach(NewFolder::requireAbsent);
  }

  /** Gives a paper to each student who has none yet, and returns those students. */
  public List<Student> add(Assignment assignment, List<Student> students) {
    Layout layout = assignment.layout();
    if (!assignment.hasRoster()) {
      throw new InvalidInputException(
          layout.root()
              + ": this assignment has variants, so every id has its problems already. There is nobody to add.");
    }
    Revision revision = Revision.of(assignment);
    if (!revision.changes().isEmpty()) {
      throw new InvalidInputException(
          layout.set()
              + ": this was edited ("
              + revision.changes().get(0)
              + "). Undo the edit, or apply it first with kdtrace grade --regrade --apply.");
    }
    List<Seat> late = seats(newcomers(assignment, students), assignment.seats());
    if (late.isEmpty()) {
      return List.of();
    }
    List<Seat> all = Stream.concat(assignment.seats().stream(), late.stream()).toList();
    try (Draft aside = new Draft(layout.root())) {
      Layout draft = new Layout(aside.root());
      writePapers(
          new Assignment(draft, assignment.manifest(), late),
          revision.set(),
          Seeds.read(layout.seed()));
      // The roster comes last: until it names them, the new folders are nobody's.
      Folders.merge(draft.students(), layout.students());
      Folders.merge(draft.keys(), layout.keys());
      writeClassWorksheet(
          new Assignment(layout, assignment.manifest(), all), draft.classWorksheet());
      Folders.merge(draft.classWorksheet(), layout.classWorksheet());
      Outputs.replace(layout.roster(), SeatsJson.text(all));
    }
    return late.stream().map(Seat::student).toList();
  }

  /** A spreadsheet may have changed an id's letter case, or dropped its leading zeros. */
  private static List<Student> newcomers(Assignment assignment, List<Student> students) {
    Set<String> listed = students.stream().map(Student::id).collect(Collectors.toSet());
    return students.stream()
        .filter(
            student ->
                assignment
                    .seatOf(student.id())
                    .filter(seat -> seat.id().equals(student.id()) || !listed.contains(seat.id()))
                    .isEmpty())
        .toList();
  }

  private static List<Seat> seats(List<Student> students, List<Seat> taken) {
    FileNames names =
        new FileNames(
            Stream.concat(Layout.STAFF_FILES.stream(), taken.stream().map(Seat::folder)).toList());
    return students.stream().map(student -> new Seat(student, names.claim(student.id()))).toList();
  }

  private void writePapers(Assignment draft, ProblemSet set, String seed) {
    String place = "the set " + set.id();
    Generator generator = Inputs.within(place, () -> Generator.of(set));
    Twins twins = new Twins(set);
    workers.map(
        "Generating",
        draft.seats(),
        seat -> {
          Paper paper = Inputs.within(place, () -> generator.paper(draft.id(), seed, seat.id()));
          twins.note(paper);
          write(draft, seat, paper);
          return seat;
        });
    twins.warnings().forEach(warn);
  }

  private void write(Assignment draft, Seat seat, Paper paper) {
    List<String> ids = draft.scheme().problemIds();
    List<Path> files = draft.problemFiles(seat);
    for (Problem problem : paper.problems()) {
      Folders.write(files.get(ids.indexOf(problem.id())), ProblemJson.text(problem));
    }
    Folders.write(draft.layout().key(seat), draft.key(seat, paper));
    if (draft.hasRoster()) {
      Folders.write(
          draft.layout().worksheet(seat),
          WorksheetPage.forStudent(templates, paper, seat.id(), seat.student().name()));
    }
  }

  private void writeClassWorksheet(Assignment assignment, Path file) {
    try (Writer out = Files.newBufferedWriter(file);
        Progress.Bar bar = workers.progress().start("Class worksheet", assignment.seats().size())) {
      Function<Seat, Paper> paper =
          seat -> {
            bar.step();
            return assignment.paper(seat);
          };
      if (assignment.hasRoster()) {
        WorksheetPage.forClass(
            templates,
            assignment.id(),
            assignment.title(),
            assignment.seats().stream()
                .map(seat -> new WorksheetPage.Copy(seat.id(), paper.apply(seat)))
                .iterator(),
            out);
      } else {
        WorksheetPage.forVariants(templates, assignment.seats().stream().map(paper).toList(), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }
}
