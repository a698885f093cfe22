package org.kdtrace.grader.answer;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Problem;

/**
 * The JSON strings that are not to be mended, as they are exactly a label. A label such as {@code
 * a”,} looks like a slip of the keyboard.
 *
 * @param strings as JSON spells them, with their quotes
 */
record Verbatim(Set<String> strings, int longest) {
  static final Verbatim NONE = new Verbatim(Set.of(), 0);

  static Verbatim labelsOf(List<Problem> problems) {
    Set<String> strings = new HashSet<>();
    int longest = 0;
    for (Problem problem : problems) {
      for (Point point : problem.allPoints()) {
        if (!Typography.plain(point.label()).equals(point.label())) {
          String string =
              '"' + new String(JsonStringEncoder.getInstance().quoteAsString(point.label())) + '"';
          strings.add(string);
          longest = Math.max(longest, string.length());
        }
      }
    }
    return new Verbatim(strings, longest);
  }

  /** The end of such a string that starts here; or the start, if none does. */
  int end(char[] text, int start) {
    int last = Math.min(text.length, start + longest);
    for (int at = start + 1; text[start] == '"' && at < last; at += text[at] == '\\' ? 2 : 1) {
      if (text[at] == '"') {
        return strings.contains(new String(text, start, at + 1 - start)) ? at + 1 : start;
      }
    }
    return start;
  }

  /** {@link Typography#unixLines} for all but these strings. */
  String unixLines(String text) {
    if (strings.isEmpty()) {
      return Typography.unixLines(text);
    }
    char[] chars = text.toCharArray();
    StringBuilder lines = new StringBuilder(chars.length);
    int from = 0;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', Math.max(from, at + 1))) {
      int end = end(chars, at);
      if (end > at) {
        lines.append(Typography.unixLines(text.substring(from, at))).append(text, at, end);
        from = end;
      }
    }
    return lines.append(Typography.unixLines(text.substring(from))).toString();
  }
}
