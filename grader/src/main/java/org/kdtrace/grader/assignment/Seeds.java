package org.kdtrace.grader.assignment;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Inputs;

/** The text from which an assignment's problems are drawn. */
public final class Seeds {
  private static final int BYTES = 16;

  private Seeds() {}

  /** The given seed, or else one that nobody can guess. */
  public static String orSecret(@Nullable String given) {
    if (given == null) {
      byte[] bytes = new byte[BYTES];
      new SecureRandom().nextBytes(bytes);
      return HexFormat.of().formatHex(bytes);
    }
    if (given.isBlank()) {
      throw new InvalidInputException(
          "the seed is empty. Give --seed some text, or leave it out to have a secret one drawn.");
    }
    return given;
  }

  /** The seed as a line of its file. */
  public static String line(String seed) {
    return seed + "\n";
  }

  public static String read(Path file) {
    return Inputs.parse(file, text -> text.replaceFirst("\\r?\\n\\z", ""));
  }
}
