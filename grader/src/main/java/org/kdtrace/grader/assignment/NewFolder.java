package org.kdtrace.grader.assignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.kdtrace.InvalidInputException;

/** Writes a folder's content aside and then renames it, so that it appears whole or not at all. */
public final class NewFolder {
  private NewFolder() {}

  /** Fills a folder. It may exist and hold other things, but nothing is ever replaced. */
  public static void write(Path folder, Consumer<Path> content) {
    Folders.requireFolderOrNothing(folder);
    Path target = folder.toAbsolutePath().normalize();
    boolean exists = Files.isDirectory(target);
    try (Draft draft = new Draft(exists ? target : Objects.requireNonNull(target.getParent()))) {
      content.accept(draft.root());
      if (exists) {
        moveEntries(draft.root(), folder);
      } else {
        Files.move(draft.root(), target);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + folder, e);
    }
  }

  private static void moveEntries(Path draft, Path folder) throws IOException {
    // Folders first: a manifest must not appear before what it describes.
    List<Path> entries =
        Folders.list(draft).stream().sorted(Comparator.comparing(Files::isRegularFile)).toList();
    entries.forEach(entry -> requireAbsent(folder.resolve(entry.getFileName())));
    for (Path entry : entries) {
      Files.move(entry, folder.resolve(entry.getFileName()));
    }
  }

  static void requireAbsent(Path path) {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new InvalidInputException(
          path
              + ": this is already there, and students may hold it, so it is not replaced. Give --out another folder.");
    }
  }
}
