package org.kdtrace.grader.answer;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Limit;

/** The words that start a step in typed text, each with its other forms. */
enum Keyword {
  VISIT("visits visited visiting"),
  PRUNE("prunes pruned pruning skip skipped"),
  TAKE("takes took taken"),
  BEST(""),
  REPORT("reports reported output outputs"),
  REPLACE("replaces replaced replacement"),
  HEAP("queue"),
  REBUILD("rebuilds rebuilt scapegoat"),
  ATTACH("attached"),
  SPLIT("splits"),
  UNLINK("unlinked"),
  RESULT("results return returns count"),
  TREE(""),
  OUTCOME(""),
  DUPLICATE(""),
  ABSENT("not-found"),
  OPERATION("op");

  private static final Map<String, Keyword> FORMS = new LinkedHashMap<>();

  static {
    for (Keyword keyword : values()) {
      (keyword + " " + keyword.forms)
          .strip()
          .replace(' ', '\n')
          .lines()
          .forEach(form -> FORMS.put(form, keyword));
    }
  }

  private final String forms;

  Keyword(String forms) {
    this.forms = forms;
  }

  /** The keyword that a folded word is, or null. */
  static @Nullable Keyword of(String word) {
    return FORMS.get(word);
  }

  /** The keyword that a word seems to be a slip of the fingers for. */
  static Optional<String> nearest(String word) {
    return nearest(word, FORMS.keySet());
  }

  /** The word that is one slip away, or two if it is long. Short words are near too many. */
  static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() < 3 || word.length() > Limit.TEXT.most()) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(
            near ->
                near.length() > 3
                    && isWithin(typed, near.toLowerCase(Locale.ROOT), near.length() > 6 ? 2 : 1))
        .findFirst();
  }

  private static boolean isWithin(String a, String b, int slips) {
    if (slips == 0 || Math.abs(a.length() - b.length()) > slips) {
      return a.equals(b);
    }
    int same = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    if (same < 0 || same == a.length() || same == b.length()) {
      return true;
    }
    String x = a.substring(same);
    String y = b.substring(same);
    boolean isSwap =
        x.length() > 1
            && y.length() > 1
            && x.charAt(0) == y.charAt(1)
            && x.charAt(1) == y.charAt(0);
    return isWithin(x.substring(1), y, slips - 1)
        || isWithin(x, y.substring(1), slips - 1)
        || isWithin(x.substring(1), y.substring(1), slips - 1)
        || (isSwap && isWithin(x.substring(2), y.substring(2), slips - 1));
  }

  /** Whether the word is a whole step with nothing after it. */
  boolean standsAlone() {
    return this == HEAP || this == RESULT || this == TREE || this == DUPLICATE || this == ABSENT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
