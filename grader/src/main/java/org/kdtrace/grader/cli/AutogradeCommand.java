package org.kdtrace.grader.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.autograder.Autograder;
import org.kdtrace.grader.autograder.Target;
import org.kdtrace.grader.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "autograde",
    description =
        "Mark one submission as a platform expects. The scripts that package writes call this.",
    footer = "%nExample:%n  kdtrace autograde vpl/kdtrace-assignment.zip answers.json --for vpl")
final class AutogradeCommand implements Callable<Integer> {
  @Mixin Common common;

  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "The kdtrace-assignment.zip of a package.")
  Path assignment;

  @Parameters(index = "1", paramLabel = "SUBMISSION", description = "One student's file or folder.")
  Path submission;

  @Option(
      names = "--for",
      required = true,
      paramLabel = "PLATFORM",
      description = "One of: ${COMPLETION-CANDIDATES}.")
  Target target;

  @Option(
      names = "--context",
      paramLabel = "FILE",
      description = "Gradescope's submission_metadata.json or PrairieLearn's data.json.")
  @Nullable Path context;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the result here, not to standard output.")
  @Nullable Path out;

  @Override
  public Integer call() {
    byte[] result = Autograder.grade(target, assignment, submission, context, System.getenv());
    if (out == null) {
      common.out().print(new String(result, StandardCharsets.UTF_8));
    } else {
      Outputs.replace(out, result);
    }
    return 0;
  }
}
