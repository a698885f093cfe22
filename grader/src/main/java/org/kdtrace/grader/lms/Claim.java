package org.kdtrace.grader.lms;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an LMS says of a file by the name that it gave it.
 *
 * @param id the LMS's identifier for the submitter; empty if it gives none
 * @param attempt sorts a submitter's attempts, the latest last
 * @param serial sorts the files of an attempt, the newest last
 * @param file what the student called it
 * @param address the name under which the LMS takes feedback, if it does
 */
record Claim(
    String id,
    String name,
    String attempt,
    long serial,
    boolean isLate,
    Kind kind,
    String file,
    @Nullable String address) {
  enum Kind {
    UPLOAD,
    TEXT_ENTRY,
    LINK,
    RECEIPT
  }

  /** The name of a file that an LMS has renamed, unless it lies deeper in a folder or a zip. */
  static String fileName(List<String> segments, int index, @Nullable String original) {
    return index == segments.size() - 1 && original != null
        ? original
        : segments.get(segments.size() - 1);
  }

  /** Reads a name, or a zip or a folder around it. The outermost counts: students name the rest. */
  static Optional<Claim> outermost(List<String> segments, IntFunction<Optional<Claim>> reader) {
    // No LMS makes longer names, and patterns would be slow on them.
    return IntStream.range(0, segments.size())
        .filter(index -> segments.get(index).length() < 1000)
        .mapToObj(reader)
        .flatMap(Optional::stream)
        .findFirst();
  }
}
