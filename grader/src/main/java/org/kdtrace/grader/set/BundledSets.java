package org.kdtrace.grader.set;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kdtrace.InvalidInputException;
import org.kdtrace.json.Spelling;

/** The ready sets that ship with kdtrace. */
public final class BundledSets {
  /** A jar cannot portably list a folder. A test holds this list against {@code exercises/}. */
  private static final List<String> NAMES =
      List.of(
          "homework",
          "quiz",
          "exam",
          "starter",
          "practice",
          "cs223",
          "mount",
          "kingsford",
          "opendsa",
          "sg-handout",
          "point",
          "bucket",
          "pr",
          "compressed-pr",
          "sliding-midpoint",
          "quadtree",
          "sg");

  private static final Map<String, ProblemSet> READ = new ConcurrentHashMap<>();

  private BundledSets() {}

  public static List<String> names() {
    return NAMES;
  }

  public static ProblemSet get(String name) {
    return READ.computeIfAbsent(name, unused -> SetReader.parse(source(name), name, null, false));
  }

  /** The set's YAML, with its comments. */
  public static String source(String name) {
    if (!NAMES.contains(name)) {
      throw new InvalidInputException(
          "there is no bundled set \""
              + Spelling.shortened(name)
              + "\". "
              + Spelling.suggest(name, NAMES));
    }
    try (InputStream in = BundledSets.class.getResourceAsStream("/exercises/" + name + ".yaml")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
