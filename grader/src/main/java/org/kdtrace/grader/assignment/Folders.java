package org.kdtrace.grader.assignment;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;

/** File operations for folders that are built aside and then moved into place. */
public final class Folders {
  private Folders() {}

  /** What a file is to hold. */
  public interface Content {
    void write(OutputStream out) throws IOException;
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /** Writes a file, and makes its folder if need be. */
  public static void write(Path file, Content content) {
    try (OutputStream out = create(file)) {
      content.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }

  private static OutputStream create(Path file) throws IOException {
    try {
      return Files.newOutputStream(file);
    } catch (FileSystemException e) {
      make(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      return Files.newOutputStream(file);
    }
  }

  public static void make(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + folder, e);
    }
  }

  /** Reads a file that kdtrace wrote, to which the limits on input do not apply. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  public static String read(Path file) {
    return new String(bytes(file), StandardCharsets.UTF_8);
  }

  /** What a folder holds, by name. Nothing if there is no such folder. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + folder, e);
    }
  }

  /** Deletes a file or a folder with all in it. Links are not followed. */
  public static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      list(path).forEach(Folders::delete);
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + path, e);
    }
  }

  /** Renames a file or folder. Into a folder that exists, its entries are moved one by one. */
  public static void merge(Path from, Path to) {
    try {
      if (Files.isDirectory(from) && Files.isDirectory(to)) {
        for (Path entry : list(from)) {
          merge(entry, to.resolve(entry.getFileName()));
        }
        Files.delete(from);
      } else {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + to, e);
    }
  }

  /** Refuses a path that cannot be a folder, because it or a parent is a file. */
  public static void requireFolderOrNothing(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !Files.isDirectory(existing)) {
      throw new InvalidInputException(existing + ": this is a file. Give --out a folder.");
    }
  }
}
