package org.kdtrace.grader.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Progress;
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

  public static void main(String[] args) {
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
      Assignment assignment = Assignment.open(folder);
      byte[] share = new byte[(int) (bytes / assignment.seats().size())];
      double floor = seconds(() -> floor(assignment, submissions, out, share, Workers.allCores()));
      Folders.delete(out);
      double alone =
          seconds(() -> floor(assignment, submissions, out, share, new Workers(1, Progress.NONE)));
      Folders.delete(out);
      System.out.println(new Round(graded, floor, alone, bytes).line());
    }
  }

  private static void floor(
      Assignment assignment, Path submissions, Path out, byte[] share, Workers workers) {
    ObjectMapper mapper = new ObjectMapper();
    Folders.make(out);
    workers.map(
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
        ? Folders.list(path).stream().mapToLong(GradeRounds::size).sum()
        : path.toFile().length();
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
