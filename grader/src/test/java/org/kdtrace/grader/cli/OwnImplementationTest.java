package org.kdtrace.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.KdProblem;
import org.kdtrace.ProblemBuilder;
import org.kdtrace.grader.Cli;

class OwnImplementationTest {
  @Test
  void anIndependentKdTreeEarnsFullMarksThroughTheRecorder(@TempDir Path folder)
      throws IOException {
    Random random = new Random(11);
    for (int round = 0; round < 10; round++) {
      ProblemBuilder builder = KdProblem.builder("own").convention("pruneBy", "line");
      int[] ys = random.ints(12, 0, 16).toArray();
      for (int i = 0; i < ys.length; i++) {
        builder.point("P" + i, i * 5 % 13, ys[i]);
      }
      KdProblem problem =
          builder
              .nearest(random.nextInt(13), random.nextInt(16))
              .insert("Twin", 5, ys[1])
              .deleteAt(0, ys[0])
              .insert("New", 6.5, random.nextInt(16))
              .deleteAt(-1, -1)
              .deleteAt(10, ys[2])
              .nearest(7, 7)
              .build();
      Path file = Files.writeString(folder.resolve("problem.json"), problem.toJson());
      Path answer = Files.writeString(folder.resolve("answer.json"), OwnKdTree.answer(problem));

      String marks = Cli.ok("check", file, answer, "--json").out();

      assertThat(new ObjectMapper().readTree(marks).get("score").asDouble()).as(marks).isEqualTo(1);
    }
  }
}
