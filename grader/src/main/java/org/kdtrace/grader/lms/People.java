package org.kdtrace.grader.lms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/**
 * Finds the students whom an LMS names. Its export, if there is one, is the bridge to a roster that
 * uses other ids.
 */
final class People {
  private final Roster roster;
  private final Roster listed;
  private final Map<Student, Student> own = new HashMap<>();
  private final Map<Student, Student> rows = new HashMap<>();

  People(Roster roster, @Nullable Roster export) {
    this.roster = roster;
    this.listed = export == null ? Roster.of(List.of()) : export;
    Function<Student, Optional<Student>> byId =
        row ->
            roster
                .withId(row.id())
                .filter(
                    student ->
                        !isAnothers(row.name(), student) && !differ(row.email(), student.email()));
    Function<Student, Optional<Student>> byAlias =
        row ->
            row.aliases().stream()
                .flatMap(alias -> roster.find(alias).stream())
                .filter(student -> !isAnothers(row.name(), student))
                .findFirst();
    // The surest evidence goes first, and nobody is matched twice.
    link(row -> roster.withId(row.id()).filter(student -> agree(row, student)));
    link(row -> roster.find(row.email()));
    // One kind of number may equal another kind by chance, so only the kind that fits best counts.
    link(matches(byId) >= matches(byAlias) ? byId : byAlias);
    link(
        row ->
            roster
                .find(row.id())
                .or(() -> byAlias.apply(row))
                .filter(student -> agree(row, student)));
    if (own.isEmpty()) {
      link(
          row ->
              Optional.of(roster.named(row.name()))
                  .filter(same -> same.size() == 1 && listed.named(row.name()).size() == 1)
                  .map(same -> same.get(0))
                  .filter(student -> !differ(row.email(), student.email())));
    }
  }

  private long matches(Function<Student, Optional<Student>> match) {
    return listed.students().stream().filter(row -> match.apply(row).isPresent()).count();
  }

  private void link(Function<Student, Optional<Student>> match) {
    for (Student row : listed.students()) {
      if (!own.containsKey(row)) {
        match
            .apply(row)
            .filter(student -> rows.putIfAbsent(student, row) == null)
            .ifPresent(student -> own.put(row, student));
      }
    }
  }

  private boolean agree(Student row, Student student) {
    return !differ(row.email(), student.email()) && roster.named(row.name()).contains(student);
  }

  private static boolean differ(String email, String other) {
    return !email.isEmpty() && !other.isEmpty() && !email.equalsIgnoreCase(other);
  }

  /** Whether a name is not this student's, but is some other student's. */
  boolean isAnothers(String name, Student student) {
    List<Student> named = roster.named(name);
    return !named.isEmpty() && !named.contains(student);
  }

  /** Whether there is no roster, so that anybody whom the LMS names is a student. */
  boolean isOpen() {
    return roster.students().isEmpty();
  }

  /** The student with this number in the LMS, which is never taken for some other number. */
  Optional<Student> withId(String id) {
    Optional<Student> row = listed.withId(id);
    return row.isPresent() ? row.map(own::get) : roster.withId(id);
  }

  /** The student with a username or any other identifier. */
  Optional<Student> find(String id) {
    Optional<Student> row = listed.find(id);
    return row.isPresent() ? row.map(own::get) : roster.find(id);
  }

  /** A student as the export lists them. */
  Optional<Student> row(Student student) {
    return Optional.ofNullable(rows.get(student));
  }

  List<Student> named(String name) {
    return either(listed.named(name), roster.named(name));
  }

  /** Whether the export has somebody of this name who is not on the roster. */
  boolean hasOutsider(String name) {
    return !listed.named(name).stream().allMatch(own::containsKey);
  }

  List<Student> group(String name) {
    return either(listed.group(name), roster.group(name));
  }

  private List<Student> either(List<Student> inExport, List<Student> inRoster) {
    List<Student> linked =
        inExport.stream()
            .filter(own::containsKey)
            .map(row -> Objects.requireNonNull(own.get(row)))
            .toList();
    return linked.isEmpty() ? inRoster : linked;
  }
}
