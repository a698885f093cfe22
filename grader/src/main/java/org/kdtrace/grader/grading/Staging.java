package org.kdtrace.grader.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.ExitGuard;
import org.kdtrace.grader.assignment.Folders;

/**
 * One run's hold on a folder of grades. All is written to a draft, and only a complete draft is
 * moved in, by renames. If even those are cut short, the next run finishes them.
 */
final class Staging implements AutoCloseable {
  private final GradesLayout out;
  private final GradesLayout draft;
  private final Path complete;
  private final FileChannel lock;
  private final boolean isNew;
  private final ExitGuard guard = new ExitGuard();

  private Staging(GradesLayout out, FileChannel lock, boolean isNew) {
    this.isNew = isNew;
    this.out = out;
    this.draft = new GradesLayout(out.own().resolve("draft"));
    this.complete = out.own().resolve("complete");
    this.lock = lock;
  }

  static Staging open(GradesLayout out) {
    Folders.requireFolderOrNothing(out.root());
    boolean isNew = !Files.exists(out.root());
    try {
      Path file = Files.createDirectories(out.own()).resolve("lock");
      FileChannel lock =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      Staging staging = new Staging(out, lock, isNew);
      try {
        if (!acquires(lock)) {
          throw new InvalidInputException(
              out.root() + ": another kdtrace is grading into this folder. Wait for it to end.");
        }
        staging.moveIn();
        Folders.delete(staging.draft.root());
        return staging;
      } catch (RuntimeException e) {
        staging.guard.close();
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + out.root(), e);
    }
  }

  private static boolean acquires(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network file systems have no locks.
      return true;
    }
  }

  GradesLayout draft() {
    return draft;
  }

  /** Refuses a draft that could be moved in only in part. */
  void check() {
    check(draft.root(), out.root());
  }

  private static void check(Path from, Path to) {
    if (!Files.exists(to)) {
      return;
    }
    boolean isFolder = Files.isDirectory(from);
    if (isFolder != Files.isDirectory(to) || (isFolder && !Files.isWritable(to))) {
      throw new InvalidInputException(
          to
              + ": this cannot be replaced, so no grade was changed. Move it away, and grade again.");
    }
    Folders.list(from).forEach(entry -> check(entry, to.resolve(entry.getFileName())));
  }

  void commit() {
    flush(draft.grades());
    flush(draft.record());
    Folders.merge(draft.root(), complete);
    moveIn();
  }

  private void moveIn() {
    if (Files.isDirectory(complete)) {
      Folders.merge(complete, out.root());
    }
  }

  private static void flush(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }

  @Override
  public void close() {
    try (guard) {
      try (lock) {
        Folders.delete(draft.root());
      }
      // A first run that came to nothing leaves no folder.
      if (isNew && !Files.exists(complete) && Folders.list(out.root()).equals(List.of(out.own()))) {
        Folders.delete(out.own());
        Files.delete(out.root());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
