package org.kdtrace.grader.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.AssignmentWriter;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.bench.GradeRounds.Round;
import org.kdtrace.grader.demo.Role;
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
  private static final int WARM_ROUNDS = 9;

  private GradeBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int students = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    Path root = Files.createTempDirectory("kdtrace-bench");
    try {
      Round tenth = rounds(root.resolve("tenth"), Math.max(1, students / 10), 1).get(0);
      List<Round> whole = rounds(root.resolve("whole"), students, 1 + WARM_ROUNDS);
      System.out.printf(
          Locale.ROOT,
          "%d students, %d threads, %d MB heap, %d MB written. The target is 5 times the floor.%n",
          students,
          WORKERS.threads(),
          Runtime.getRuntime().maxMemory() >> 20,
          whole.get(0).bytes() >> 20);
      print("in a new process", whole.subList(0, 1));
      print("once compiled, medians", whole.subList(1, whole.size()));
      whole.stream().skip(1).forEach(round -> print("  one round", List.of(round)));
      System.out.printf(
          Locale.ROOT,
          "Ten times the class takes %.1f times as long in a new process (target: 10).%n",
          whole.get(0).grading() / tenth.grading());
    } finally {
      Folders.delete(root);
    }
  }

  private static List<Round> rounds(Path root, int students, int count)
      throws IOException, InterruptedException {
    simulate(root.resolve("assignment"), root.resolve("submissions"), students);
    return NewJvm.run(GradeRounds.class, List.of(root, count)).lines().map(Round::parse).toList();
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
    return rounds.stream().mapToDouble(time).sorted().toArray()[rounds.size() / 2];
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
