package org.kdtrace.grader.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.AssignmentWriter;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.demo.Role;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.json.TraceJson;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * Times {@code bin/kdtrace grade} on a simulated class, against the floor: parsing the same files
 * with Jackson and writing the same number of bytes, on as many threads. Each run has a new
 * process. The argument is the size of the class, 10000 by default.
 */
public final class GradeBenchmark {
  private static final Workers WORKERS = Workers.allCores();
  private static final Templates TEMPLATES = Templates.bundled();
  private static final String LAUNCHER = Cli.ROOT.resolve("bin/kdtrace").toString();
  private static final int ROUNDS = 5;

  /** Times are in seconds. */
  private record Round(double grading, double floor, double floorOnOneThread, long bytes) {}

  private GradeBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int students = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    // The launcher makes its class-data archive on its first run.
    Timing.seconds(new ProcessBuilder(LAUNCHER, "--version"));
    Path root = Files.createTempDirectory("kdtrace-bench");
    try {
      List<Round> tenth = rounds(root.resolve("tenth"), Math.max(1, students / 10));
      List<Round> whole = rounds(root.resolve("whole"), students);
      System.out.printf(
          Locale.ROOT,
          "%d students, %d threads, 512 MB heap, %d MB written. The target is 5 times the floor.%n",
          students,
          WORKERS.threads(),
          whole.get(0).bytes() >> 20);
      print("medians", whole);
      whole.forEach(round -> print("  one round", List.of(round)));
      System.out.printf(
          Locale.ROOT,
          "Ten times the class takes %.1f times as long (target: 10).%n",
          median(whole, Round::grading) / median(tenth, Round::grading));
    } finally {
      Folders.delete(root);
    }
  }

  private static List<Round> rounds(Path root, int students)
      throws IOException, InterruptedException {
    Path folder = root.resolve("assignment");
    Path submissions = root.resolve("submissions");
    Path out = root.resolve("out");
    simulate(folder, submissions, students);
    ProcessBuilder grade =
        new ProcessBuilder(
            LAUNCHER, "grade", folder.toString(), submissions.toString(), "--out", out.toString());
    grade.environment().put("KDTRACE_JAVA_OPTS", "-Xmx512m");
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < ROUNDS) {
      double grading = Timing.seconds(grade);
      long bytes = size(out);
      Folders.delete(out);
      rounds.add(
          new Round(
              grading,
              new GradeFloor(root, bytes, WORKERS.threads()).secondsInNewProcess(),
              new GradeFloor(root, bytes, 1).secondsInNewProcess(),
              bytes));
    }
    return rounds;
  }

  private static long size(Path path) {
    return Files.isDirectory(path)
        ? Folders.list(path).stream().mapToLong(GradeBenchmark::size).sum()
        : path.toFile().length();
  }

  private static void print(String when, List<Round> rounds) {
    double grading = median(rounds, Round::grading);
    double floor = median(rounds, Round::floor);
    double alone = median(rounds, Round::floorOnOneThread);
    System.out.printf(
        Locale.ROOT,
        "%s: grading %.1f s, floor %.2f s: %.1f times. (The floor on one thread: %.2f s, %.1f times.)%n",
        when,
        grading,
        floor,
        grading / floor,
        alone,
        grading / alone);
  }

  private static double median(List<Round> rounds, ToDoubleFunction<Round> time) {
    return Timing.median(rounds.stream().mapToDouble(time).toArray());
  }

  /** The demo's mix of students, all handing in JSON so that the floor can parse it. */
  private static void simulate(Path folder, Path submissions, int students) {
    List<Integer> numbers = IntStream.range(0, students).boxed().toList();
    Assignment assignment =
        new AssignmentWriter(TEMPLATES, WORKERS)
            .forRoster(
                folder,
                BundledSets.get("homework"),
                "benchmark",
                numbers.stream().map(i -> Student.of("s" + i, "Simulated " + i, "")).toList());
    WORKERS.map(
        "",
        numbers,
        i -> {
          Role role = Role.CAST.get(i % Role.CAST.size());
          List<Trace> answers =
              role.answers(assignment.paperFor("s" + i).orElseThrow(), new Random(31L * i * i));
          Folders.write(
              submissions.resolve("s" + i + ".json"),
              TraceJson.text(new Submission(assignment.id(), "s" + i, answers)));
          return i;
        });
  }
}
