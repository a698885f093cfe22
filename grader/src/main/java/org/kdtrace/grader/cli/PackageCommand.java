package org.kdtrace.grader.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.autograder.Target;
import org.kdtrace.grader.autograder.pack.Packager;
import org.kdtrace.grader.paper.FeedbackLevel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "package",
    description = "Write what Gradescope, PrairieLearn or Moodle VPL needs to run the grader.",
    footer = "%nExample:%n  kdtrace package hw3 --for gradescope --out autograder.zip")
final class PackageCommand implements Callable<Integer> {
  @Mixin Common common;
  @Mixin TemplateOption templates;

  @Parameters(paramLabel = "DIR", description = "The assignment that generate wrote.")
  Path folder;

  @Option(
      names = "--for",
      required = true,
      paramLabel = "PLATFORM",
      description = "One of: ${COMPLETION-CANDIDATES}.")
  Target target;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "The zip for Gradescope; the folder for the others.")
  Path out;

  @Option(
      names = "--feedback",
      paramLabel = "LEVEL",
      description = "Show this in place of the set's level: ${COMPLETION-CANDIDATES}.")
  @Nullable FeedbackLevel feedback;

  @Override
  public Integer call() {
    Packager packager = new Packager(Assignment.open(folder), target, feedback, templates.load());
    packager.write(out).forEach(common.out()::println);
    packager.warnings().forEach(warning -> common.err().println("kdtrace: warning: " + warning));
    return 0;
  }
}
