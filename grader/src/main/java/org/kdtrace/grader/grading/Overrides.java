package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Scheme;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.roster.Table;
import org.kdtrace.json.Spelling;

/** The points that people gave by hand, from a CSV file that kdtrace reads and never replaces. */
final class Overrides {
  static final String HEADER = "student,problem,points,reason\n";

  private static final String[] STUDENT = {"student", "id", "studentid"};
  private static final String[] POINTS = {"points", "score", "grade"};

  private final Scheme scheme;
  private final Map<String, List<ScoreOverride>> byStudent = new HashMap<>();

  private Overrides(Scheme scheme) {
    this.scheme = scheme;
  }

  /** Reads the file, if there is one. Any doubtful row is refused, since it decides a grade. */
  static Overrides read(Path file, Scheme scheme, Roster roster) {
    Overrides overrides = new Overrides(scheme);
    if (!Files.exists(file) || Inputs.parse(file, String::isBlank)) {
      return overrides;
    }
    Table table =
        Table.read(
            file,
            null,
            keys ->
                !Collections.disjoint(keys, List.of(STUDENT))
                    && !Collections.disjoint(keys, List.of(POINTS)),
            "the columns student, problem, points and reason");
    Inputs.within(file, () -> requireKnownColumns(table));
    for (Table.Row row : table.rows()) {
      Inputs.within(file + ": line " + row.line(), () -> overrides.add(table, row, roster));
    }
    return overrides;
  }

  /** Without its problem, a row would silently set the total. */
  private static Table requireKnownColumns(Table table) {
    for (String name : table.header()) {
      if (table.column("problem") < 0
          && (Table.key(name).startsWith("question")
              || Spelling.nearest(Table.key(name), List.of("problem")).isPresent())) {
        throw new InvalidInputException("unknown column \"" + name + "\". Call it \"problem\".");
      }
    }
    return table;
  }

  private ScoreOverride add(Table table, Table.Row row, Roster roster) {
    Student student = student(row.get(table.column(STUDENT)), roster);
    String named = row.get(table.column("problem"));
    Scheme.Item item = named.isEmpty() ? null : item(named);
    ScoreOverride override =
        new ScoreOverride(
            item == null ? null : item.id(),
            points(row.get(table.column(POINTS)), item == null ? scheme.maximum() : item.points()),
            row.get(table.column("reason", "comment", "note")));
    List<ScoreOverride> theirs = byStudent.computeIfAbsent(student.id(), id -> new ArrayList<>());
    if (theirs.stream().anyMatch(other -> Objects.equals(other.problem(), override.problem()))) {
      throw new InvalidInputException(
          "an earlier line already sets "
              + (item == null ? "the total" : item.id())
              + " for "
              + student.id()
              + ". Keep one of them.");
    }
    theirs.add(override);
    return override;
  }

  private static Student student(String id, Roster roster) {
    // grades.csv puts an apostrophe before an id that looks like a formula.
    return roster
        .find(id)
        .or(() -> roster.find(id.replaceFirst("^'", "")))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no student \""
                        + Spelling.shortened(id)
                        + "\". Give the id as it is in grades.csv."));
  }

  private Scheme.Item item(String id) {
    return scheme.items().stream()
        .filter(item -> item.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no problem \""
                        + Spelling.shortened(id)
                        + "\". "
                        + Spelling.suggest(id, scheme.problemIds())
                        + " An empty cell sets the total."));
  }

  private static BigDecimal points(String cell, BigDecimal most) {
    return Table.number(cell)
        .filter(points -> points.signum() >= 0 && points.compareTo(most) <= 0)
        .filter(points -> points.stripTrailingZeros().scale() <= 2 && !cell.startsWith("+"))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "\""
                        + Spelling.shortened(cell)
                        + "\" cannot be the points here. Give the points that the student gets, from 0 to "
                        + Points.text(most)
                        + ", with at most two decimals."));
  }

  /** The problems of a student's whose points are given. */
  Set<String> problemsOf(String student) {
    return byStudent.getOrDefault(student, List.of()).stream()
        .map(ScoreOverride::problem)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /** A total settles a case, and so do points for a student who handed in nothing. */
  StudentSummary apply(StudentSummary student) {
    List<ScoreOverride> theirs = byStudent.get(student.id());
    if (theirs == null) {
      return student;
    }
    List<String> ids = scheme.problemIds();
    List<StudentSummary.Mark> marks = new ArrayList<>(student.marks());
    BigDecimal total = null;
    for (ScoreOverride override : theirs) {
      if (override.problem() == null) {
        total = override.points();
      } else {
        while (marks.size() < ids.size()) {
          marks.add(new StudentSummary.Mark(BigDecimal.ZERO, false));
        }
        marks.set(
            ids.indexOf(override.problem()), new StudentSummary.Mark(override.points(), true));
      }
    }
    boolean isSettled =
        total != null || !student.needsPerson() || problemsOf(student.id()).size() == ids.size();
    return new StudentSummary(
        student.id(),
        student.name(),
        isSettled ? Status.GRADED : Status.FLAGGED,
        total != null
            ? total
            : Points.sum(marks.stream().map(StudentSummary.Mark::earned).toList()),
        List.copyOf(marks),
        student.sightings(),
        student.concerns(),
        List.copyOf(theirs),
        student.page());
  }

  boolean has(String student) {
    return byStudent.containsKey(student);
  }
}
