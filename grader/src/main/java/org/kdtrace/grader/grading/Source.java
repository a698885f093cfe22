package org.kdtrace.grader.grading;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Layout;
import org.kdtrace.grader.lms.Download;
import org.kdtrace.grader.lms.Gradebook;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/**
 * Where a run's submissions come from.
 *
 * @param submissions a folder, an LMS's zip or one file
 * @param gradebook the LMS's export, to be filled in
 */
public record Source(Path submissions, @Nullable Gradebook gradebook) {
  /** With variants, the class is whoever the gradebook lists or an earlier run has met. */
  Roster roster(Assignment assignment, List<GradeRecord.Entry> earlier) {
    if (assignment.hasRoster()) {
      return assignment.roster();
    }
    Roster listed = gradebook == null ? Roster.of(List.of()) : gradebook.roster();
    return Roster.of(
        Stream.concat(
                listed.students().stream(),
                earlier.stream()
                    .filter(entry -> listed.withId(entry.id()).isEmpty())
                    .map(entry -> Student.of(entry.id(), entry.name(), "")))
            .toList());
  }

  Download open(Assignment assignment, GradesLayout out) {
    Download download = Download.open(submissions, assignment.roster(), gradebook);
    if (download.platform().isPresent() && within(out.root()).isPresent()) {
      download.close();
      throw new InvalidInputException(
          out.root()
              + ": the feedback written here would be taken for submissions next time. Give --out a folder outside "
              + submissions
              + ".");
    }
    return download;
  }

  /**
   * Tells the files of the assignment and of its grades, should they lie among the submissions. The
   * keys are marked only when they are named as the submissions.
   */
  Predicate<String> ours(Layout assignment, GradesLayout out) {
    List<String> places =
        Stream.of(
                assignment.manifest(),
                assignment.classWorksheet(),
                assignment.students(),
                assignment.keys(),
                assignment.roster(),
                assignment.seed(),
                assignment.set(),
                out.grades(),
                out.report(),
                out.overrides(),
                out.feedback(),
                out.replaced(),
                out.own())
            .flatMap(path -> within(path).stream())
            .filter(place -> !place.isEmpty())
            .toList();
    return path ->
        places.stream().anyMatch(place -> path.equals(place) || path.startsWith(place + "/"));
  }

  /** A path as the download spells it, if it is inside the folder of submissions. */
  private Optional<String> within(Path path) {
    Path folder = real(submissions);
    Path place = real(path);
    return Files.isDirectory(folder) && place.startsWith(folder)
        ? Optional.of(folder.relativize(place).toString().replace(File.separatorChar, '/'))
        : Optional.empty();
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
