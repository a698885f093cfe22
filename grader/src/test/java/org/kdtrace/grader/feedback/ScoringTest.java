package org.kdtrace.grader.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;

class ScoringTest {
  @TempDir Path folder;

  /** Checks a range search of points on a line, P1 to Pn, whose tree is a chain to the right. */
  private String check(int size, double high, String answer) throws IOException {
    String points =
        IntStream.rangeClosed(1, size)
            .mapToObj(i -> "{\"label\": \"P" + i + "\", \"at\": [" + i + "]}")
            .collect(Collectors.joining(", "));
    String problem =
        "{\"id\": \"p\", \"points\": ["
            + points
            + "], \"operations\": [{\"op\": \"range\", \"low\": [0], \"high\": ["
            + high
            + "]}]}";
    return Cli.ok(
            "check",
            Files.writeString(folder.resolve("p.json"), problem),
            Files.writeString(folder.resolve("a.txt"), answer))
        .out();
  }

  @Test
  void aShortProblemStatesItsOwnSurcharge() throws IOException {
    assertThat(check(4, 2.5, "visit P1 P1 P2 P2 P3, prune P4, result P1 P2"))
        .contains("1 + 2 = 3", "and 1 more");
  }

  @Test
  void aCappedScoreIsTheOneExplained() throws IOException {
    String answer = "visit P1 P2 P3 P4 P5 P6 P7 P8 P9 P10, result P1 P2 P3 P4 P5 P6 P7 P8";
    assertThat(check(10, 8.5, answer)).contains("so it scores 50%", "50% of 1 gives 0.5");
  }
}
