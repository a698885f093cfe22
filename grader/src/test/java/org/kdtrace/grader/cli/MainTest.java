package org.kdtrace.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.set.SetLimit;
import org.kdtrace.problem.Limit;

class MainTest {
  private static List<String> commands() {
    String help = Cli.ok("--help").out();
    return help.substring(help.indexOf("Commands:"), help.indexOf("Example:"))
        .lines()
        .filter(line -> line.matches("  [a-z].*"))
        .map(line -> line.strip().split(" ", 2)[0])
        .toList();
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertThat(commands())
        .contains("demo", "trace", "check", "generate", "grade", "package", "serve", "completion")
        .allSatisfy(
            command ->
                assertThat(Cli.ok(command, "--help").out())
                    .containsPattern("Examples?:\\R.*kdtrace " + command));
  }

  @Test
  void unusableArgumentsExitWithTwoAndLeaveStandardOutputEmpty() {
    for (Cli run :
        List.of(
            Cli.run(),
            Cli.run("grdae"),
            Cli.run("trace"),
            Cli.run("trace", "no-such-file.json"),
            Cli.run("demo", "--otu", "x"))) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).isNotEmpty().doesNotContain("Exception", "\tat ");
    }
    assertThat(Cli.run("grdae").err()).contains("Did you mean", "grade");
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String manual = Files.readString(Cli.ROOT.resolve("docs/limits.md"));
    for (Limit limit : Limit.values()) {
      assertThat(manual)
          .contains(String.format(Locale.ROOT, "| %,d | %s |", limit.most(), limit.what()));
    }
    for (SetLimit limit : SetLimit.values()) {
      assertThat(manual)
          .contains(
              String.format(
                  Locale.ROOT,
                  "| %,d | %,d | %s |",
                  limit.most(false),
                  limit.most(true),
                  limit.what()));
    }
    for (InputLimit limit : InputLimit.values()) {
      assertThat(manual)
          .contains(String.format(Locale.ROOT, "| %,d | %s |", limit.most(), limit.what()));
    }
  }
}
