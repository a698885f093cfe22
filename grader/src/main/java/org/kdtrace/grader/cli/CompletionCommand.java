package org.kdtrace.grader.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = "%nExample:%n  source <(kdtrace completion)")
final class CompletionCommand implements Runnable {
  @Mixin Common common;

  @Override
  public void run() {
    common.out().print(AutoComplete.bash("kdtrace", common.command.root().commandLine()));
  }
}
