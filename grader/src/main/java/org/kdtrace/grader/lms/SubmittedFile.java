package org.kdtrace.grader.lms;

import java.util.function.Supplier;

/** One file that was handed in. It can be read, by any thread, while its download is open. */
public final class SubmittedFile {
  private final String path;
  private final String name;
  private final long size;
  private final Supplier<byte[]> content;

  SubmittedFile(Entry entry, String name, Supplier<byte[]> content) {
    this.path = entry.path();
    this.size = entry.size();
    this.name = name;
    this.content = content;
  }

  /** Where it is in the download. For reports only: it is no path on disk. */
  public String path() {
    return path;
  }

  /** What the student called it. */
  public String name() {
    return name;
  }

  /** Its bytes in the download. */
  public long size() {
    return size;
  }

  /**
   * Reads it anew.
   *
   * @throws InvalidInputException if it turns out to be damaged
   */
  public byte[] bytes() {
    return content.get();
  }

  @Override
  public String toString() {
    return path;
  }
}
