package org.kdtrace.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.kdtrace.grader.answer.TypedWriter;
import org.kdtrace.grader.feedback.SolutionPage;
import org.kdtrace.json.TraceJson;
import org.kdtrace.solve.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trace",
    description = "Print a problem's worked solution, as a JSON trace.",
    footer = "%nExample:%n  kdtrace trace nn-1.json --html solution.html")
final class TraceCommand implements Callable<Integer> {
  @Mixin Common common;
  @Mixin PageOption page;

  @Parameters(paramLabel = "PROBLEM", description = "The problem's JSON file.")
  Path problem;

  @Option(names = "--text", description = "Print a full-marks answer in the typed form instead.")
  boolean asText;

  @Override
  public Integer call() throws IOException {
    Solution solution = Solution.of(ProblemSources.file(problem));
    page.write(templates -> SolutionPage.render(templates, solution), problem);
    common
        .out()
        .print(
            asText
                ? TypedWriter.text(solution.answer(), solution.problem())
                : TraceJson.text(solution));
    return 0;
  }
}
