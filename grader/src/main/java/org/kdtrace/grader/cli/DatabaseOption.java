package org.kdtrace.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.server.store.Database;
import picocli.CommandLine.Option;

/** Where the server keeps its data. */
final class DatabaseOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the embedded database. Default: KDTRACE_DATA, or kdtrace-data.")
  @Nullable Path folder;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "Use PostgreSQL, as in postgresql://user:password@host/name. Default: KDTRACE_DATABASE_URL, which keeps the password off the command line.")
  @Nullable String url;

  Database open() throws IOException {
    if (folder != null && url != null) {
      throw new InvalidInputException("give either --data or --database, not both.");
    }
    Optional<String> postgres = setting(url, "KDTRACE_DATABASE_URL");
    if (folder == null && postgres.isPresent()) {
      return Database.postgres(postgres.get());
    }
    return Database.embedded(
        folder != null ? folder : Path.of(setting(null, "KDTRACE_DATA").orElse("kdtrace-data")));
  }

  /** An option if it was given, or else a variable of the environment that is not blank. */
  static Optional<String> setting(@Nullable String option, String variable) {
    return Optional.ofNullable(option)
        .or(() -> Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isBlank()));
  }
}
