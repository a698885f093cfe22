package org.kdtrace.grader.assignment;

import java.nio.file.Path;
import java.util.List;

/** Where things are in an assignment folder. */
public record Layout(Path root) {
  /** The staff's own files in {@code keys/}. No student's folder takes one of these names. */
  static final List<String> STAFF_FILES = List.of("roster.json", "seed.txt", "set.yaml");

  public Path manifest() {
    return root.resolve("assignment.json");
  }

  public Path classWorksheet() {
    return root.resolve("worksheet.html");
  }

  public Path students() {
    return root.resolve("students");
  }

  public Path keys() {
    return root.resolve("keys");
  }

  public Path roster() {
    return keys().resolve("roster.json");
  }

  public Path seed() {
    return keys().resolve("seed.txt");
  }

  public Path set() {
    return keys().resolve("set.yaml");
  }

  public Path worksheet(Seat seat) {
    return students().resolve(seat.folder()).resolve("worksheet.html");
  }

  public Path problems(Seat seat) {
    return students().resolve(seat.folder()).resolve("problems");
  }

  public Path key(Seat seat) {
    return keys().resolve(seat.folder()).resolve("answers.json");
  }

  /** The file names of some problems, in their order. */
  static List<String> problemFiles(List<String> ids) {
    FileNames names = new FileNames(List.of());
    return ids.stream().map(id -> names.claim(id) + ".json").toList();
  }
}
