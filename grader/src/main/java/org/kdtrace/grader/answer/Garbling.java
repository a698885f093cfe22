package org.kdtrace.grader.answer;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kdtrace.InvalidInputException;

/**
 * Recognises what is left of a label after a code page has failed to hold it: {@code ?ód?}, {@code
 * Lodz} or {@code ZÃ¼rich}. Marking such a word as a wrong point would blame the student.
 */
final class Garbling {
  private static final Pattern FRAGILE = Pattern.compile("[?\\P{ASCII}]");
  private static final Pattern LOST = Pattern.compile("[?\\uFFFD]");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  /** Letters whose stroke Unicode does not count as an accent, and what Windows puts for each. */
  private static final String STROKED = "łđħıø";

  private static final String UNSTROKED = "ldhio";

  /**
   * The labels that are not ASCII, by their ASCII characters and by their spelling without accents.
   */
  private final Map<String, List<String>> bySkeleton;

  private final Map<String, List<String>> byBareLetters;

  private final List<String> fragile;
  private final boolean isLegacy;

  Garbling(Collection<String> labels, boolean isLegacy) {
    this.isLegacy = isLegacy;
    fragile = labels.stream().filter(Garbling::isFragile).toList();
    bySkeleton = fragile.stream().collect(Collectors.groupingBy(Garbling::skeleton));
    byBareLetters = fragile.stream().collect(Collectors.groupingBy(Garbling::bare));
  }

  void refuse(String word) {
    if (bySkeleton.isEmpty()) {
      return;
    }
    List<String> alike = bySkeleton.getOrDefault(skeleton(word), List.of());
    // A letter read in the wrong code page becomes several. One of the same length is another word.
    boolean isDamaged =
        LOST.matcher(word).find()
            || alike.stream().allMatch(label -> label.length() < word.length());
    List<String> meant = byBareLetters.getOrDefault(bare(word), isDamaged ? alike : List.of());
    if (meant.isEmpty() && isLegacy && isFragile(word)) {
      // In a code page that is not known, any letter can have become any other.
      meant = alike.isEmpty() ? fragile : alike;
    }
    if (!meant.isEmpty()) {
      throw new InvalidInputException(
          Typography.quote(word)
              + " is not a point of this problem, and may have lost letters when the file was saved."
              + " Write each label as the problem does, as in "
              + Typography.quote(meant.get(0))
              + ", and save the file as UTF-8.");
    }
  }

  private static boolean isFragile(String word) {
    return word.chars().anyMatch(c -> c > 0x7F);
  }

  private static String skeleton(String word) {
    return FRAGILE.matcher(word).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String bare(String word) {
    String bare =
        ACCENT
            .matcher(Normalizer.normalize(Typography.fold(word), Normalizer.Form.NFD))
            .replaceAll("");
    for (int i = 0; i < STROKED.length(); i++) {
      bare = bare.replace(STROKED.charAt(i), UNSTROKED.charAt(i));
    }
    return bare;
  }
}
