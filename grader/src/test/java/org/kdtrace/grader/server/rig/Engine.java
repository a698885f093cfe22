package org.kdtrace.grader.server.rig;

import java.io.IOException;
import java.nio.file.Path;
import org.kdtrace.grader.server.store.Database;

/** The two databases. Tests of what is stored run on both. */
public enum Engine {
  SQLITE,
  POSTGRES;

  /** A database, as the command line names it. */
  public record Storage(String option, String value) {
    public Database open() throws IOException {
      return option.equals("--data") ? Database.embedded(Path.of(value)) : Database.postgres(value);
    }
  }

  public Storage create() throws IOException {
    return this == SQLITE
        ? new Storage("--data", Cleanup.folder().resolve("a folder?").toString())
        : new Storage("--database", Postgres.newDatabase());
  }
}
