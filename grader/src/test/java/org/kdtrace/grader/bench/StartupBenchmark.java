package org.kdtrace.grader.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.marking.RandomProblems;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;

/** One answer marked and drawn in a new process, against a JVM that only starts. Argument: runs. */
public final class StartupBenchmark {
  private StartupBenchmark() {}

  /** The JVM that only starts. */
  public static final class Nothing {
    private Nothing() {}

    public static void main(String[] args) {}
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    Path folder = Files.createTempDirectory("kdtrace-startup");
    Problem problem = new RandomProblems("point", new Random(1), 100).next(OperationKind.NEAREST);
    Path problemFile = Files.writeString(folder.resolve("problem.json"), ProblemJson.text(problem));
    Path answer =
        Files.writeString(
            folder.resolve("answer.json"),
            TraceJson.text(SimulatedStudent.slipping(problem, new Random(1)).orElseThrow()));
    Path page = folder.resolve("page.html");
    List<String> floor =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            Cli.ROOT.resolve("grader/target/test-classes").toString(),
            Nothing.class.getName());
    List<String> check =
        List.of(
            Cli.ROOT.resolve("bin/kdtrace").toString(),
            "check",
            problemFile.toString(),
            answer.toString(),
            "--json",
            "--html",
            page.toString());
    millis(check);
    double[] floors = new double[runs];
    double[] checks = new double[runs];
    for (int i = 0; i < runs; i++) {
      floors[i] = millis(floor);
      checks[i] = millis(check);
    }
    System.out.printf(
        Locale.ROOT,
        "medians of %d runs: JVM %.0f ms, check --html %.0f ms: %.1f times (target: at most 9)%n",
        runs,
        Timing.median(floors),
        Timing.median(checks),
        Timing.median(checks) / Timing.median(floors));
    for (Path file : List.of(problemFile, answer, page, folder)) {
      Files.delete(file);
    }
  }

  private static double millis(List<String> command) throws IOException, InterruptedException {
    return 1000 * Timing.seconds(new ProcessBuilder(command));
  }
}
