package org.kdtrace.grader.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.grader.cli.Main;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * Generating for a class against grading it, each in a new process as an instructor would run them.
 * Arguments: the set (default homework) and the number of students (default 300).
 */
public final class GenerateBenchmark {
  private static final String TIMED = "--timed";

  private record Cost(double seconds, double cpuSeconds) {}

  private GenerateBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0 && args[0].equals(TIMED)) {
      PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
      int status = Main.run(log, log, Arrays.copyOfRange(args, 1, args.length));
      System.out.println(
          ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis());
      System.exit(status);
    }
    String set = args.length > 0 ? args[0] : "homework";
    List<String> students =
        IntStream.range(0, args.length > 1 ? Integer.parseInt(args[1]) : 300)
            .mapToObj(i -> "s" + i)
            .toList();
    Path folder = Files.createTempDirectory("kdtrace-generate");
    try {
      Path roster =
          Files.writeString(folder.resolve("roster.csv"), "id\n" + String.join("\n", students));
      Path assignment = folder.resolve("assignment");
      Cost generating =
          timed("generate", set, "--roster", roster, "--out", assignment, "--seed", "benchmark");
      System.out.printf(
          Locale.ROOT,
          "generate, %d students: %.1f s (%.1f s of CPU)%n",
          students.size(),
          generating.seconds(),
          generating.cpuSeconds());
      for (boolean errs : List.of(true, false)) {
        Path submissions = Files.createDirectory(folder.resolve("submissions-" + errs));
        for (String student : students) {
          Files.writeString(
              submissions.resolve(student + ".json"), submission(assignment, student, errs));
        }
        Cost grading =
            timed("grade", assignment, submissions, "--out", folder.resolve("grades-" + errs));
        System.out.printf(
            Locale.ROOT,
            "grade, %s: %.1f s (%.1f s of CPU); generating takes %.1f times as long (%.1f in CPU); the target is at most 5%n",
            errs ? "simulated students who slip in a third of their answers" : "all answers right",
            grading.seconds(),
            grading.cpuSeconds(),
            generating.seconds() / grading.seconds(),
            generating.cpuSeconds() / grading.cpuSeconds());
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static String submission(Path assignment, String student, boolean errs)
      throws IOException {
    Random random = new Random(student.hashCode());
    List<Trace> answers = new ArrayList<>();
    try (Stream<Path> files = Files.list(assignment.resolve("students/" + student + "/problems"))) {
      for (Path file : files.sorted().toList()) {
        Problem problem = ProblemJson.read(Files.readString(file));
        Optional<Trace> slip =
            errs && random.nextInt(3) == 0
                ? SimulatedStudent.slipping(problem, random)
                : Optional.empty();
        answers.add(slip.orElseGet(() -> Solution.of(problem).answer()));
      }
    }
    return TraceJson.text(new Submission(null, student, answers));
  }

  private static Cost timed(Object... args) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String cpuMillis =
        NewJvm.run(
            GenerateBenchmark.class, Stream.concat(Stream.of(TIMED), Stream.of(args)).toList());
    return new Cost((System.nanoTime() - start) / 1e9, Long.parseLong(cpuMillis) / 1e3);
  }
}
