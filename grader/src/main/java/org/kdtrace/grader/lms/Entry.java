package org.kdtrace.grader.lms;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;

/**
 * A file in a folder or a zip, before anything is known of whose it is.
 *
 * @param path its folders and the zips around it, then its name, joined by slashes
 * @param fault why it cannot be used, if it cannot
 */
record Entry(String path, long size, Content content, @Nullable Skipped fault) {
  /** Opens the file's bytes. */
  interface Content {
    InputStream open() throws IOException;
  }

  static Entry faulty(String path, Skipped.Reason reason, String detail) {
    return new Entry(path, 0, InputStream::nullInputStream, new Skipped(path, reason, detail));
  }

  static boolean isZip(String name) {
    return name.regionMatches(true, name.length() - 4, ".zip", 0, 4);
  }

  List<String> segments() {
    return path.indexOf('/') < 0 ? List.of(path) : List.of(path.split("/", -1));
  }

  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  byte[] bytes() {
    try (InputStream in = content.open()) {
      return Inputs.bytes(in, InputLimit.ANSWER_BYTES);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decompressors answer bad data with all kinds of unchecked exceptions.
      throw new InvalidInputException(
          "the file is damaged or cannot be opened. It has to be downloaded or handed in again.");
    }
  }

  /** The student whom the content names. */
  Optional<String> statedId() {
    try {
      return Optional.ofNullable(AnswerReader.peek(bytes()).student());
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
