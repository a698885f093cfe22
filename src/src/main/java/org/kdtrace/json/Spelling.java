package org.kdtrace.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Suggests the nearest known word for a mistyped one. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 80;

  private Spelling() {}

  /** A sentence with the nearest known word, if one is near, and the full list. */
  public static String suggest(String word, List<String> known) {
    return nearest(word, known).map(near -> "Did you mean \"" + near + "\"? ").orElse("")
        + "Use one of: "
        + String.join(", ", known)
        + ".";
  }

  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = shortened(word).toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT));
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(near -> distance.applyAsInt(near) <= Math.max(2, near.length() / 2));
  }

  /** Text cut to a length that fits in a message. */
  public static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE / 2)) + "…";
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
