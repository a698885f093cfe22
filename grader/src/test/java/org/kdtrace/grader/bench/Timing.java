package org.kdtrace.grader.bench;

import java.io.IOException;
import java.util.Arrays;

/** Times commands from outside, as their users wait for them. */
final class Timing {
  private Timing() {}

  static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status =
        command
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IllegalStateException(command.command() + " ended with status " + status);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
