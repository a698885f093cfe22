package org.kdtrace.grader.answer;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Limit;

/**
 * A line that starts an answer, such as "problem nn-1" or "Question 2 (nn-1)".
 *
 * @param rest what follows the id: a caption, or the first steps
 */
record ProblemLine(String id, String rest) {
  private static final Pattern OPENING = Pattern.compile("(\\p{L}++)(?: id\\b)?[ :=#.*]*+(.*)");
  private static final Pattern WORD = Pattern.compile("[^ :;,()\\[\\]\"'*`#]++");
  private static final Set<String> OTHER_NAMES =
      Set.of("prob", "question", "exercise", "task", "q");
  private static final Set<String> TITLES = Set.of("set", "sheet");
  private static final int MOST_WORDS = 12;

  /** The heading that a line is, or null. */
  static @Nullable ProblemLine of(Line line, ProblemIds ids, Vocabulary words) {
    String text = line.text();
    Matcher opening = OPENING.matcher(text);
    String first = opening.matches() ? Typography.fold(opening.group(1)) : "";
    if (Keyword.of(first) != null) {
      return null;
    }
    ProblemLine alone = alone(text, ids, words);
    boolean isPlain = first.equals("problem");
    boolean isHeading =
        isPlain
            || OTHER_NAMES.contains(first)
            || Keyword.nearest(first, List.of("problem")).isPresent();
    return alone != null || !isHeading || words.isLabel(text)
        ? alone
        : after(opening.group(2), isPlain, ids);
  }

  /** A problem's id on a line of its own. */
  private static @Nullable ProblemLine alone(String text, ProblemIds ids, Vocabulary words) {
    String id = text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
    boolean isId =
        !id.isEmpty()
            && id.length() <= Limit.TEXT.most()
            && ids.find(id) != null
            && !words.isLabel(id)
            && !Bracket.isNumber(id);
    return isId ? new ProblemLine(id, "") : null;
  }

  private static @Nullable ProblemLine after(String text, boolean isPlain, ProblemIds ids) {
    Matcher word = WORD.matcher(text);
    if (!word.find() || word.end() > 2 * Limit.TEXT.most()) {
      return null;
    }
    ProblemLine first = new ProblemLine(withoutStop(word.group()), text.substring(word.end()));
    ProblemLine known = longestId(text, ids);
    if (known == null && first.isNumber()) {
      known = longestId(first.rest.replaceFirst("^[-. ]++", ""), ids);
    }
    if (known != null) {
      return known;
    }
    return (isPlain && !TITLES.contains(Typography.fold(first.id))) || first.isNumber()
        ? first
        : null;
  }

  /** The longest run of words at the start that is an id. */
  private static @Nullable ProblemLine longestId(String text, ProblemIds ids) {
    Matcher word = WORD.matcher(text).region(0, Math.min(text.length(), 2 * Limit.TEXT.most()));
    ProblemLine found = null;
    int start = -1;
    for (int i = 0; i < MOST_WORDS && word.find(); i++) {
      start = start < 0 ? word.start() : start;
      int closed = text.startsWith(")", word.end()) ? word.end() + 1 : word.end();
      for (String id :
          List.of(withoutStop(text.substring(start, word.end())), text.substring(start, closed))) {
        if (ids.find(id) != null) {
          found = new ProblemLine(id, text.substring(closed).replaceFirst("^[\"'\\]]", ""));
        }
      }
    }
    return found;
  }

  private static String withoutStop(String word) {
    return word.length() > 1 && word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
  }

  boolean isNumber() {
    return id.matches("\\d++");
  }
}
