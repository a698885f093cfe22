package org.kdtrace.grader.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Folders;

/**
 * What release 1.0 stored must open in every later release and be marked the same. The files are
 * never generated again. The worksheets are left out, as nothing reads them back.
 */
class StoredFilesTest {
  private static final Path STORED = Cli.ROOT.resolve("grader/src/test/resources/release-1.0");

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> paths = Files.walk(STORED)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Folders.write(folder.resolve(STORED.relativize(file).toString()), Files.readAllBytes(file));
      }
    }
  }

  /**
   * Ada hands in her key. Ben omits one of 15 items in "nearest" and one of 21 in "pr", has
   * "delete" right, and leaves the rest.
   */
  private void hasTheSameGrades(String out) {
    assertThat(Folders.read(folder.resolve(out + "/grades.csv")).lines().skip(1))
        .containsExactly(
            "ada,Ada Sample,80,80,graded,10,10,10,10,10,10,10,10",
            "ben,Ben Sample,28.85,80,graded,9.33,10,0,9.52,0,0,0,0");
  }

  @Test
  void theSubmissionsAreMarkedTheSame() {
    Cli.ok(
        "grade",
        folder.resolve("assignment"),
        folder.resolve("submissions"),
        "--out",
        folder.resolve("new"));
    hasTheSameGrades("new");
  }

  @Test
  void workKeptWithEarlierGradesIsMarkedTheSame() throws IOException {
    Files.delete(folder.resolve("submissions/ben.txt"));
    Cli.ok(
        "grade",
        folder.resolve("assignment"),
        folder.resolve("submissions"),
        "--out",
        folder.resolve("grades"));
    hasTheSameGrades("grades");
  }

  @Test
  void theStoredSetRegradesAndServesALateStudent() throws IOException {
    Cli.ok(
        "grade",
        folder.resolve("assignment"),
        folder.resolve("submissions"),
        "--out",
        folder.resolve("grades"),
        "--regrade",
        "--apply");
    hasTheSameGrades("grades");
    Path roster = Files.writeString(folder.resolve("roster.csv"), "id\nada\nben\ncy\n");
    Cli.ok(
        "generate",
        folder.resolve("assignment/keys/set.yaml"),
        "--roster",
        roster,
        "--out",
        folder.resolve("assignment"),
        "--add");
    assertThat(folder.resolve("assignment/students/cy/problems/sg.json")).exists();
    assertThat(folder.resolve("assignment/students/ben/problems/sg.json"))
        .hasSameBinaryContentAs(STORED.resolve("assignment/students/ben/problems/sg.json"));
  }
}
