package org.kdtrace.grader.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** A throwaway PostgreSQL cluster on a loopback port, started when a test first needs it. */
final class Postgres {
  /** PostgreSQL refuses to run as root. */
  private static final String STAND_IN = "nobody";

  private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");
  private static Postgres cluster;

  private final Path programs = programs();
  private final Path folder = Cleanup.folder();
  private final int port;
  private int databases;

  private Postgres() throws IOException {
    if (IS_ROOT) {
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(STAND_IN));
    }
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "kdtrace",
        "-A",
        "trust",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    run(
        "pg_ctl",
        "start",
        "-w",
        "-D",
        "data",
        "-l",
        "log",
        "-o",
        "-p " + port + " -h 127.0.0.1 -k '' -c fsync=off");
    Cleanup.atExit(() -> run("pg_ctl", "stop", "-D", "data", "-m", "immediate"));
  }

  /** The URL of a new, empty database. */
  static synchronized String newDatabase() throws IOException {
    if (cluster == null) {
      cluster = new Postgres();
    }
    String name = "test" + ++cluster.databases;
    Jdbi.create("jdbc:postgresql://127.0.0.1:" + cluster.port + "/postgres", "kdtrace", "")
        .useHandle(db -> db.execute("create database " + name));
    return "postgresql://kdtrace:database-password@127.0.0.1:" + cluster.port + "/" + name;
  }

  private static Path programs() {
    File[] debian =
        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
    return Stream.concat(
            Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1)).map(Path::of),
            Arrays.stream(debian)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin")))
        .filter(place -> Files.isExecutable(place.resolve("initdb")))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("PostgreSQL is not installed. Run bin/test."));
  }

  private void run(String program, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(IS_ROOT ? List.of("/sbin/runuser", "-u", STAND_IN, "--") : List.of());
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }
}
