package org.kdtrace.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;

class ListAndInitTest {
  @TempDir Path folder;

  @Test
  void listNamesEverythingThatASetCanUse() {
    assertThat(Cli.ok("list").out())
        .contains("compressed-pr", "rangeCount", "line-not-cell", "replacement-chain", "homework");
    assertThat(Cli.ok("list", "structures").out().lines().map(line -> line.split(" ", -1)[0]))
        .containsExactlyInAnyOrder(
            "point", "bucket", "pr", "compressed-pr", "sliding-midpoint", "quadtree", "sg");
    Cli mistyped = Cli.run("list", "set");
    assertThat(mistyped.status()).isEqualTo(2);
    assertThat(mistyped.err()).contains("Did you mean \"sets\"?");
  }

  @Test
  void initWritesASetThatWorksAndNeverOverwrites() throws IOException {
    Path file = folder.resolve("new/week1.yaml");
    Cli.ok("init", file);
    assertThat(Cli.ok("list", "problems", file).out())
        .contains("contains replacement-chain", "left-first", "is the same for every student");
    Files.writeString(file, "mine");
    assertThat(Cli.run("init", file, "--from", "quiz").status()).isEqualTo(2);
    assertThat(file).hasContent("mine");
    assertThat(Cli.ok("init", "-", "--from", "quiz").out())
        .isEqualTo(Files.readString(Cli.ROOT.resolve("exercises/quiz.yaml")));
  }
}
