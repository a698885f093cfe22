package org.kdtrace.grader.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kdtrace.InvalidInputException;

/** Reads the files that users name, with errors that name them back. */
public final class Inputs {
  private Inputs() {}

  public static byte[] bytes(Path file, InputLimit limit) {
    try (InputStream in = Files.newInputStream(file)) {
      return within(file, () -> bytes(in, limit));
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static InvalidInputException unreadable(Path file, IOException cause) {
    String why;
    if (Files.isDirectory(file)) {
      why = "this is a folder. Name a file.";
    } else if (cause instanceof NoSuchFileException) {
      why = "there is no such file. Check the name and the folder.";
    } else if (cause instanceof AccessDeniedException) {
      why = "you may not read this file. Check its permissions.";
    } else {
      why = "this cannot be read (" + cause.getMessage() + "). Check the name and the folder.";
    }
    return new InvalidInputException(file + ": " + why);
  }

  /** Reads a stream to its end, or to just past the limit. */
  public static byte[] bytes(InputStream in, InputLimit limit) {
    try {
      byte[] bytes = in.readNBytes(Math.toIntExact(limit.most() + 1));
      limit.check(bytes.length, "Check that it is the right file.");
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Decodes a file and parses it. */
  public static <T> T parse(Path file, Function<String, T> parser) {
    String text = Text.decode(bytes(file, InputLimit.FILE_BYTES));
    return within(file, () -> parser.apply(text));
  }

  /** Does some work, and names a place first in any complaint about the input. */
  public static <T> T within(Object place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw e.within(place.toString());
    }
  }
}
