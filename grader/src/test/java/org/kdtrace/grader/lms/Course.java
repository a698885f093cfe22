package org.kdtrace.grader.lms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.kdtrace.grader.Cli;

/** An assignment of two problems: "own", each student's own for 6 points, and "nn-1" for 4. */
public record Course(Path folder) {
  /** The contract's worked answer to nn-1, which earns 4 of the 10 points. */
  public static final String PARTIAL =
      "problem nn-1\nvisit A, best A\nvisit C, best C\nprune B\nresult C\n";

  /** Visits B, which is out of reach, and takes it for the nearest. */
  public static final String WRONG =
      "problem nn-1\nvisit A, best A\nvisit C, best C\nvisit B, best B\nresult B\n";

  private static final String SET =
      """
      id: hw3
      title: KD Trees
      problems:
        - {id: own, points: 6, random: nearest}
        - id: nn-1
          points: 4
          problem:
            structure: point
            bounds: {low: [0, 0], high: [100, 100]}
            points: [{label: A, at: [30, 40]}, {label: B, at: [5, 25]}, {label: C, at: [70, 70]}]
            operations: [{op: nearest, query: [60, 60]}]
      """;

  /** Generates it with some options, such as a roster. */
  public static Course generate(Path scratch, Object... options) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "course").resolve("hw3");
    Path set = Files.writeString(scratch.resolve("set.yaml"), SET);
    Cli.ok(
        Stream.concat(
                Stream.of("generate", set, "--out", folder, "--seed", "fixed"),
                Arrays.stream(options))
            .toArray());
    return new Course(folder);
  }

  public String key(String id) throws IOException {
    return Files.readString(folder.resolve("keys").resolve(id).resolve("answers.json"));
  }
}
