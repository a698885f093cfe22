package org.kdtrace.grader.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Progress;
import org.kdtrace.grader.assignment.Workers;

/** The least that grading could do: parse a class's files with Jackson, and write so many bytes. */
record GradeFloor(Path root, long bytes, int threads) {
  public static void main(String[] args) {
    System.out.println(
        new GradeFloor(Path.of(args[0]), Long.parseLong(args[1]), Integer.parseInt(args[2]))
            .seconds());
  }

  double secondsInNewProcess() throws IOException, InterruptedException {
    return Double.parseDouble(NewJvm.run(GradeFloor.class, List.of(root, bytes, threads)));
  }

  private double seconds() {
    Assignment assignment = Assignment.open(root.resolve("assignment"));
    Path submissions = root.resolve("submissions");
    Path out = root.resolve("out");
    byte[] share = new byte[(int) (bytes / assignment.seats().size())];
    long start = System.nanoTime();
    ObjectMapper mapper = new ObjectMapper();
    Folders.make(out);
    new Workers(threads, Progress.NONE)
        .map(
            "",
            assignment.seats(),
            seat -> {
              try {
                int size =
                    mapper.readTree(submissions.resolve(seat.id() + ".json").toFile()).size();
                for (Path problem : assignment.problemFiles(seat)) {
                  size += mapper.readTree(problem.toFile()).size();
                }
                Files.write(out.resolve(seat.id() + ".html"), share);
                return size;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    double seconds = (System.nanoTime() - start) / 1e9;
    Folders.delete(out);
    return seconds;
  }
}
