package org.kdtrace.grader.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.FileNames;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.lms.Submitter;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/**
 * A student who gets a row in the grades.
 *
 * @param file the name of the student's page and kept work, without an ending
 * @param work loads what the student handed in; null if nothing
 * @param isKept whether the work is from an earlier run
 * @param submitters where in the download the work is
 */
record Candidate(
    Student student,
    String file,
    @Nullable Supplier<Work> work,
    boolean isKept,
    List<Submitter> submitters) {
  /** The roster in its order, then by id whoever else has work. */
  static List<Candidate> all(
      Assignment assignment,
      Roster roster,
      Intake intake,
      List<GradeRecord.Entry> earlier,
      GradesLayout out) {
    Map<String, Intake.Pile> piles = new TreeMap<>();
    intake.piles().values().forEach(pile -> piles.put(pile.student().id(), pile));
    Map<String, GradeRecord.Entry> entries = new HashMap<>();
    earlier.forEach(entry -> entries.put(entry.id(), entry));
    FileNames names = new FileNames(earlier.stream().map(GradeRecord.Entry::file).toList());
    List<Candidate> all = new ArrayList<>();
    for (Student student :
        Stream.concat(roster.students().stream(), piles.values().stream().map(Intake.Pile::student))
            .distinct()
            .toList()) {
      GradeRecord.Entry entry = entries.remove(student.id());
      String file =
          assignment.hasRoster()
              ? assignment.seatOf(student.id()).orElseThrow().folder()
              : entry != null ? entry.file() : names.claim(student.id());
      Intake.Pile pile = piles.get(student.id());
      if (pile != null) {
        all.add(new Candidate(student, file, pile::load, false, pile.submitters()));
      } else if (entry != null && !entry.work().isEmpty()) {
        all.add(new Candidate(student, file, () -> kept(out.work(file)), true, List.of()));
      } else {
        all.add(new Candidate(student, file, null, false, List.of()));
      }
    }
    Optional<String> lost =
        entries.values().stream()
            .filter(entry -> entry.status() != Status.MISSING)
            .map(GradeRecord.Entry::id)
            .min(Comparator.naturalOrder());
    if (lost.isPresent()) {
      throw new InvalidInputException(
          out.root()
              + ": "
              + lost.get()
              + " has a grade here but is not on this assignment's roster. Give --out another folder.");
    }
    return all;
  }

  private static Work kept(Path file) {
    return Inputs.within(file, () -> Work.read(Folders.read(file)));
  }

  String id() {
    return student.id();
  }

  /** What the download says of a file, for the report. */
  String noteOn(String path) {
    if (isKept) {
      return "Kept from an earlier run.";
    }
    List<String> notes = new ArrayList<>();
    for (Submitter submitter : submitters) {
      if (Lists.any(submitter.files(), file -> file.path().equals(path))) {
        if (submitter.isLate()) {
          notes.add("Late.");
        }
        notes.addAll(submitter.notes());
      }
    }
    return String.join(" ", notes);
  }
}
