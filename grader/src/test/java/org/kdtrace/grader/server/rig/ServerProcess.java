package org.kdtrace.grader.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.kdtrace.grader.cli.Main;

/** {@code kdtrace serve} in a process of its own, on a free loopback port. */
public record ServerProcess(Process process, String address, Path log) implements AutoCloseable {
  public static ServerProcess start(
      List<String> javaOptions, Map<String, String> environment, String... options)
      throws IOException {
    Path log = Cleanup.folder().resolve("log");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // A killed process leaves its copy of SQLite's library behind.
    command.add("-Djava.io.tmpdir=" + log.getParent());
    command.addAll(javaOptions);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "serve",
            "--port",
            "0"));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("KDTRACE_"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    Cleanup.atExit(process::destroyForcibly);
    String greeting = process.inputReader(StandardCharsets.UTF_8).readLine();
    assertThat(greeting)
        .as(Files.readString(log))
        .matches("kdtrace is listening on http://127\\.0\\.0\\.1:\\d+");
    return new ServerProcess(process, greeting.substring(greeting.indexOf("http")), log);
  }

  public static ServerProcess start(Map<String, String> environment, String... options)
      throws IOException {
    return start(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), environment, options);
  }

  /** Without warning, as a power cut would. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().orTimeout(60, TimeUnit.SECONDS).join();
  }
}
