package org.kdtrace.grader.answer;

import java.nio.CharBuffer;
import java.util.regex.Pattern;

/** A cursor over text that holds JSON, which straightens what it passes without moving anything. */
final class JsonText {
  private static final int LONGEST_KEY = 20;

  /**
   * The keys of steps and trees, nearly all there are, are shorter than any that the outline needs.
   */
  private static final int SHORTEST_NAMED_KEY = "format".length();

  /** The start of an answer, which a string that has lost its closing quote would swallow. */
  private static final Pattern NEXT_ANSWER =
      Pattern.compile("\\{ ?\"(?:format|problem|operations)\" ?:");

  private final char[] chars;
  private final Verbatim verbatim;
  private int at;
  private int line = 1;
  private int lineStart;

  JsonText(String text, Verbatim verbatim) {
    this.chars = text.toCharArray();
    this.verbatim = verbatim;
  }

  int at() {
    return at;
  }

  int line() {
    return line;
  }

  int column() {
    return at - lineStart + 1;
  }

  boolean hasMore() {
    return at < chars.length;
  }

  char peek() {
    return plain(at);
  }

  private char plain(int index) {
    char c = index < chars.length ? chars[index] : '\n';
    return c >= ' ' && c < 0x7F ? c : plain(c);
  }

  private static char plain(char c) {
    return c == '\n' ? c : Typography.isInvisible(c) ? ' ' : Typography.plain(c);
  }

  void skip() {
    if (chars[at++] == '\n') {
      line++;
      lineStart = at;
    }
  }

  CharBuffer rest() {
    return CharBuffer.wrap(chars, at, chars.length - at);
  }

  String slice(int start, int end) {
    return new String(chars, start, end - start);
  }

  boolean isAtLineComment() {
    return peek() == '#' || (peek() == '/' && plain(at + 1) == '/');
  }

  void skipLine() {
    while (peek() != '\n') {
      at++;
    }
  }

  /** Skips spaces and comments, and says whether anything follows. */
  boolean skipSpace() {
    while (hasMore()) {
      char c = chars[at];
      if (c == ' ') {
        int next = at + 1;
        while (next < chars.length && chars[next] == ' ') {
          next++;
        }
        at = next;
        continue;
      } else if (c > '/' && c < 0x7F) {
        return true;
      }
      c = peek();
      if ((c == '#' || c == '/') && isAtLineComment()) {
        skipLine();
      } else if (c == '/' && plain(at + 1) == '*') {
        at += 2;
        while (hasMore() && !(chars[at] == '*' && plain(at + 1) == '/')) {
          skip();
        }
        at = Math.min(chars.length, at + 2);
      } else {
        if (c != ' ' && c != '\n') {
          chars[at] = isQuote(c) ? chars[at] : c;
          return true;
        }
        chars[at] = c;
        skip();
      }
    }
    return false;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  static boolean startsScalar(char c) {
    return isQuote(c) || Character.isLetterOrDigit(c);
  }

  /** Skips a string or a bare word. A string ends with its line at the latest. */
  void skipScalar() {
    char quote = peek();
    if (!isQuote(quote)) {
      while (Character.isLetterOrDigit(peek())) {
        at++;
      }
      return;
    }
    boolean isStraight = chars[at] == quote;
    chars[at++] = quote;
    int start = at;
    // Nearly every string is a plain word, which needs none of the tests below.
    int end = at;
    while (end < chars.length && chars[end] >= '(' && chars[end] <= 'z' && chars[end] != '\\') {
      end++;
    }
    at = end;
    for (; peek() != '\n'; at++) {
      if (chars[at] == '\\' && plain(at + 1) != '\n') {
        at++;
      } else if (chars[at] == '{' && NEXT_ANSWER.matcher(rest()).lookingAt()) {
        return;
      } else if (peek() == quote) {
        // A curly quote inside straight ones is the string's own, unless nothing else ends it.
        boolean ends =
            chars[at] == quote
                || (endsValue(at + 1)
                    && (!isStraight || (isWord(start, at) && !verbatim.has(chars[at]))));
        if (ends) {
          chars[at++] = quote;
          return;
        }
      }
    }
  }

  private boolean isWord(int start, int end) {
    int i = start;
    while (i < end
        && i < start + LONGEST_KEY
        && (Character.isLetterOrDigit(chars[i]) || chars[i] == '/' || chars[i] == '-')) {
      i++;
    }
    return i == end
        && plain(end + 1) != chars[start - 1]
        && end + 1 < chars.length
        && chars[end + 1] != ' ';
  }

  private char nextOnLine(int from) {
    int i = from;
    while (plain(i) == ' ') {
      i++;
    }
    return plain(i);
  }

  private boolean endsValue(int from) {
    return ":,]}\n/#".indexOf(nextOnLine(from)) >= 0;
  }

  boolean isBeforeColon() {
    return nextOnLine(at) == ':';
  }

  /**
   * Gives a key the case that the format has, and returns it without its quotes, unless it is
   * short.
   */
  String mendKey(int start, int end) {
    int quotes = isQuote(chars[start]) ? 1 : 0;
    int from = start + quotes;
    int to = end - quotes;
    if (to <= from || to - from > LONGEST_KEY) {
      return "";
    }
    boolean isQuadrant = true;
    for (int i = from; i < to && isQuadrant; i++) {
      isQuadrant = "LRlr".indexOf(chars[i]) >= 0;
    }
    for (int i = from; i < to; i++) {
      if (isQuadrant || chars[i] < 'a') {
        chars[i] = isQuadrant ? Character.toUpperCase(chars[i]) : Character.toLowerCase(chars[i]);
      }
    }
    return to - from < SHORTEST_NAMED_KEY ? "" : slice(from, to);
  }

  /** Turns a part into spaces, and keeps its lines. */
  void blank(int start, int end) {
    for (int i = start; i < end; i++) {
      chars[i] = chars[i] == '\n' ? '\n' : ' ';
    }
  }
}
