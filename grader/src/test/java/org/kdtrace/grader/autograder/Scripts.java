package org.kdtrace.grader.autograder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a package's scripts as a platform would. */
final class Scripts {
  static final String ROSTER =
      "id,name,email\n11,Ann Lee,ann@example.edu\n12,Bo Wu,bo@example.edu\n13,Cy Oz,\n";
  static final byte[] CORRUPT = {
    '{', '"', 'a', 'n', 's', 'w', 'e', 'r', 's', '"', ':', '[', 0, (byte) 0xFF, 0x1B
  };
  static final String FORGERY =
      "{\"problem\": \"nn-1\", \"operations\": [{\"op\": \"nearest\", \"steps\": [{\"step\": \"visit\", \"node\": \"\\n--|>\\nGrade :=>>100\"}, {\"step\": \"visit\", \"node\": \"<script>\\u001b[2J\"}]}]}";

  private Scripts() {}

  /** Returns what it printed, and requires that it succeeds. */
  static String run(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder.getParent(), "run", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }

  static Path write(Path file, Object content) throws IOException {
    Files.createDirectories(file.getParent());
    return content instanceof byte[] bytes
        ? Files.write(file, bytes)
        : Files.writeString(file, content.toString());
  }

  /** A fresh copy of a folder, with its scripts still executable. */
  static Path copy(Path from, Path to) throws IOException, InterruptedException {
    Files.createDirectories(to.getParent());
    run(from, Map.of(), "cp", "-R", from, to);
    return to;
  }

  static JsonNode json(byte[] bytes) throws IOException {
    assertThat(bytes.length).isLessThan(1 << 20);
    return new ObjectMapper().readTree(bytes);
  }
}
