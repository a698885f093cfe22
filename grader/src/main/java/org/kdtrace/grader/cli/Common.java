package org.kdtrace.grader.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command mixes in: {@code --help}, and the two streams. */
final class Common {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** For results. */
  PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** For progress, warnings and errors. */
  PrintWriter err() {
    return command.commandLine().getErr();
  }
}
