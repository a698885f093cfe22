package org.kdtrace.grader.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.AssignmentWriter;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.demo.Role;
import org.kdtrace.grader.grading.Grading;
import org.kdtrace.grader.grading.Source;
import org.kdtrace.grader.report.ReportPage;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.json.TraceJson;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * Grades a simulated class on the bundled homework, against the floor: parsing the same files with
 * Jackson and writing the same number of bytes, on as many threads. Run it with {@code -Xmx512m}.
 * The argument is the size of the class, 10000 by default.
 */
public final class GradeBenchmark {
  private static final Workers WORKERS = Workers.allCores();
  private static final Templates TEMPLATES = Templates.bundled();
  private static final int ROUNDS = 3;

  private GradeBenchmark() {}

  public static void main(String[] args) throws IOException {
    int students = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    Path root = Files.createTempDirectory("kdtrace-bench");
    try {
      double tenth = measure(root.resolve("tenth"), Math.max(1, students / 10));
      double whole = measure(root.resolve("whole"), students);
      System.out.printf(
          Locale.ROOT,
          "Ten times the class takes %.1f times as long (target: 10).%n",
          whole / tenth);
    } finally {
      Folders.delete(root);
    }
  }

  /** Returns the median time of grading, in seconds. */
  private static double measure(Path root, int students) {
    Path submissions = root.resolve("submissions");
    Assignment assignment = simulate(root.resolve("assignment"), submissions, students);
    Grading grading =
        new Grading(TEMPLATES, WORKERS, summary -> ReportPage.render(TEMPLATES, summary));
    double[] graded = new double[ROUNDS];
    double[] floor = new double[ROUNDS];
    long bytes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Path out = root.resolve("out");
      graded[round] =
          seconds(
              () ->
                  grading.grade(
                      Assignment.open(root.resolve("assignment")),
                      new Source(submissions, null),
                      out));
      bytes = size(out);
      byte[] share = new byte[(int) (bytes / students)];
      Folders.delete(out);
      floor[round] = seconds(() -> floor(assignment, submissions, out, share));
      Folders.delete(out);
    }
    Arrays.sort(graded);
    Arrays.sort(floor);
    System.out.printf(
        Locale.ROOT,
        "%d students, %d threads, %d MB heap, %d MB written: grading %.2f s, floor %.2f s, ratio %.1f (target: 5).%n",
        students,
        WORKERS.threads(),
        Runtime.getRuntime().maxMemory() >> 20,
        bytes >> 20,
        graded[ROUNDS / 2],
        floor[ROUNDS / 2],
        graded[ROUNDS / 2] / floor[ROUNDS / 2]);
    return graded[ROUNDS / 2];
  }

  /** The demo's mix of students, all handing in JSON so that the floor can parse it. */
  private static Assignment simulate(Path folder, Path submissions, int students) {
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
    return assignment;
  }

  private static void floor(Assignment assignment, Path submissions, Path out, byte[] share) {
    ObjectMapper mapper = new ObjectMapper();
    Folders.make(out);
    WORKERS.map(
        "",
        assignment.seats(),
        seat -> {
          try {
            int size = mapper.readTree(submissions.resolve(seat.id() + ".json").toFile()).size();
            for (Path problem : assignment.problemFiles(seat)) {
              size += mapper.readTree(problem.toFile()).size();
            }
            Files.write(out.resolve(seat.id() + ".html"), share);
            return size;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static long size(Path path) {
    return Files.isDirectory(path)
        ? Folders.list(path).stream().mapToLong(GradeBenchmark::size).sum()
        : path.toFile().length();
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
