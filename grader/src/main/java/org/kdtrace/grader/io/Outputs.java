package org.kdtrace.grader.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.kdtrace.InvalidInputException;

/** Writes files so that a failure leaves the earlier one whole. */
public final class Outputs {
  private Outputs() {}

  public static void replace(Path file, String text) {
    replace(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes beside the file, then renames. Missing folders are made. */
  public static void replace(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + ": this is a folder. Name a file to write.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device is written to, never replaced.
        Files.write(file, bytes);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path folder = Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Path draft =
          folder.resolve(
              ".kdtrace-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      try {
        Files.move(Files.write(draft, bytes), target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }
}
