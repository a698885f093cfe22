package org.kdtrace.grader.assignment;

import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden folder for work in progress. What is still in it at the end is deleted. */
final class Draft implements AutoCloseable {
  private final ExitGuard guard = new ExitGuard();
  private final Path root;

  Draft(Path parent) {
    root =
        parent.resolve(
            ".kdtrace-draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  Path root() {
    return root;
  }

  @Override
  public void close() {
    try (guard) {
      Folders.delete(root);
    }
  }
}
