package org.kdtrace.grader.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.grading.Grading;
import org.kdtrace.grader.grading.Source;
import org.kdtrace.grader.report.ReportPage;
import org.kdtrace.grader.template.Templates;

/**
 * Grades one class several times, each time followed by the floor. Arguments: the class's folder
 * and the number of rounds. Prints a line for each round.
 */
final class GradeRounds {
  private GradeRounds() {}

  /** Times are in seconds. */
  record Round(double grading, double floor, double floorOnOneThread, long bytes) {
    static Round parse(String line) {
      double[] values = Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      return new Round(values[0], values[1], values[2], (long) values[3]);
    }

    String line() {
      return grading + " " + floor + " " + floorOnOneThread + " " + bytes;
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path root = Path.of(args[0]);
    Path folder = root.resolve("assignment");
    Path submissions = root.resolve("submissions");
    Path out = root.resolve("out");
    Templates templates = Templates.bundled();
    Grading grading =
        new Grading(
            templates, Workers.allCores(), summary -> ReportPage.render(templates, summary));
    for (int round = 0; round < Integer.parseInt(args[1]); round++) {
      double graded =
          seconds(() -> grading.grade(Assignment.open(folder), new Source(submissions, null), out));
      long bytes = size(out);
      Folders.delete(out);
      GradeFloor floor = new GradeFloor(root, bytes, Workers.allCores().threads());
      GradeFloor alone = new GradeFloor(root, bytes, 1);
      Round times = new Round(graded, floor.seconds(), alone.seconds(), bytes);
      if (round == 0) {
        // Like with like: this grading had a new process. The floors above were only a warm-up.
        times = new Round(graded, floor.secondsInNewProcess(), alone.secondsInNewProcess(), bytes);
      }
      System.out.println(times.line());
    }
  }

  private static long size(Path path) {
    return Files.isDirectory(path)
        ? Folders.list(path).stream().mapToLong(GradeRounds::size).sum()
        : path.toFile().length();
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
