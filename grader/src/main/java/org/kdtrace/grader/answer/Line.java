package org.kdtrace.grader.answer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;

/**
 * One line of typed text, in plain characters and without its bullet or number.
 *
 * @param ordinal the number that it had in front, or 0
 * @param isFence whether it opens or closes a code fence
 */
record Line(int number, String text, int ordinal, boolean isFence) {
  private static final String BULLETS = "(?:[^\\p{L}\\p{N}/(\\[{\"'#~,]*+)";
  private static final Pattern DRESSING =
      Pattern.compile(
          "(?i)"
              + BULLETS
              + "(?:\\[[ x]?] |o )?"
              + "(?:(?:step|round) ?#?(\\d{1,9}+)|[(\\[]?(\\d{1,9}+)(?:\\.\\d++){0,3}+(?:[)\\].:]|(?=[-, |]*+[\\p{L}/]))|\\(?(?:[a-z]|[ivx]{2,5})[.)](?= ))?"
              + ",?"
              + BULLETS);
  private static final Pattern FENCE = Pattern.compile("(?:`{3,}+|~{3,}+) ?[\\w-]*+");

  Line(int number, String text, boolean isFence) {
    this(number, text, 0, isFence);
  }

  /** The lines that say something, read as they are asked for. */
  static Stream<Line> all(String text) {
    int[] number = {0};
    return text.lines().map(raw -> of(++number[0], raw)).filter(line -> !line.isBlank());
  }

  static Line of(int number, String raw) {
    String text = raw.isBlank() ? "" : Typography.plain(raw).strip();
    // A spreadsheet puts a line with commas in quotes.
    if (text.length() > 2 && text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1) {
      text = text.substring(1, text.length() - 1).strip();
    }
    if (text.isEmpty() || FENCE.matcher(text).matches()) {
      return new Line(number, "", !text.isEmpty());
    }
    Matcher dressing = DRESSING.matcher(text);
    String digits =
        !dressing.lookingAt()
            ? null
            : dressing.group(1) != null ? dressing.group(1) : dressing.group(2);
    String rest = text.substring(dressing.end());
    boolean saysSomething = rest.chars().anyMatch(c -> Character.isLetterOrDigit(c) || c == '/');
    return new Line(
        number, saysSomething ? rest : "", digits == null ? 0 : Integer.parseInt(digits), false);
  }

  boolean isComment() {
    return text.startsWith("#") || text.startsWith("//");
  }

  boolean isBlank() {
    return text.isEmpty() && !isFence;
  }

  Line with(String other) {
    return new Line(number, other, ordinal, false);
  }

  InvalidInputException fault(String message) {
    return new InvalidInputException(message)
        .within("line " + number + (text.isEmpty() ? "" : ", " + Typography.quote(text)));
  }
}
