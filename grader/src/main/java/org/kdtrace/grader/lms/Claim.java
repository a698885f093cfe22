package org.kdtrace.grader.lms;

import java.util.List;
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
}
