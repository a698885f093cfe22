package org.kdtrace.grader.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A finished child process. */
record Child(int status, String out, String err) {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  static Child run(Path folder, Map<String, String> environment, Object... command) {
    try {
      Path out = Files.createTempFile("kdtrace-out", null);
      Path err = Files.createTempFile("kdtrace-err", null);
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES))
            .as("the end of " + builder.command())
            .isTrue();
        return new Child(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Child ok() {
    assertThat(status).as(out + err).isZero();
    return this;
  }
}
