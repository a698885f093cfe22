package org.kdtrace.grader.grading;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kdtrace.grader.assignment.FileNames;
import org.kdtrace.grader.assignment.Folders;

/** What is owed to the output of an earlier run when a new one takes its place. */
record Succession(
    GradesLayout out,
    GradesLayout draft,
    Optional<GradeRecord> earlier,
    GradeRecord record,
    List<Move> moves) {

  /** Completes the draft, and returns warnings. */
  List<String> prepare() {
    List<String> warnings = new ArrayList<>();
    Folders.make(draft.feedback());
    if (!Files.exists(out.overrides())) {
      Folders.write(draft.overrides(), Overrides.HEADER);
    }
    if (Files.isRegularFile(out.grades())) {
      byte[] grades = Folders.bytes(out.grades());
      String digest = FileNames.digest(grades);
      boolean isOurs =
          digest.equals(record.csv())
              || earlier.filter(then -> then.csv().equals(digest)).isPresent();
      if (!isOurs || !moves.isEmpty()) {
        int number = 1;
        while (Files.exists(out.replaced(number))) {
          number++;
        }
        Folders.write(draft.replaced(number), grades);
        warnings.add(
            isOurs
                ? "The earlier grades are kept as " + out.replaced(number) + "."
                : out.grades()
                    + " was not as kdtrace wrote it, and is kept as "
                    + out.replaced(number)
                    + ". Changes by hand belong in "
                    + out.overrides()
                    + ".");
      }
    }
    if (earlier.filter(then -> !then.csv().equals(record.csv())).isPresent()) {
      Folders.list(out.upload()).stream()
          .filter(file -> !Files.exists(draft.upload().resolve(file.getFileName())))
          .forEach(
              file ->
                  warnings.add(file + " is from an earlier run, and does not have these grades."));
    }
    return warnings;
  }

  /** Removes the page of a student who had it only for an override that is gone. */
  void tidy() {
    Set<String> gone =
        moves.stream()
            .filter(move -> move.statusAfter() == Status.MISSING)
            .map(Move::student)
            .collect(Collectors.toSet());
    record.students().stream()
        .filter(entry -> gone.contains(entry.id()))
        .forEach(entry -> Folders.delete(out.page(entry.file())));
  }
}
