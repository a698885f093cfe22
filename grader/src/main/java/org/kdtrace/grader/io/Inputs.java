package org.kdtrace.grader.io;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kdtrace.InvalidInputException;

/** Reads the files that users name, with errors that name them back. */
public final class Inputs {
  /** Room for a problem at first, then for a submission. */
  private static final int USUAL_BYTES = 2048;

  private static final long GROWTH = 16;

  private Inputs() {}

  public static byte[] bytes(Path file, InputLimit limit) {
    try (InputStream in = open(file)) {
      return bytes(in, limit);
    } catch (InvalidInputException e) {
      throw e.within(file.toString());
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The old kind of stream is twice as quick on small files. The new kind says why it fails. */
  private static InputStream open(Path file) throws IOException {
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException | UnsupportedOperationException e) {
      return Files.newInputStream(file);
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
      byte[] bytes = new byte[USUAL_BYTES];
      int size = in.readNBytes(bytes, 0, bytes.length);
      while (size == bytes.length && size <= limit.most()) {
        bytes = Arrays.copyOf(bytes, Math.toIntExact(Math.min(GROWTH * size, limit.most() + 1)));
        size += in.readNBytes(bytes, size, bytes.length - size);
      }
      limit.check(size, "Check that it is the right file.");
      return Arrays.copyOf(bytes, size);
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
