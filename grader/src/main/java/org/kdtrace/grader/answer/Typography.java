package org.kdtrace.grader.answer;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Limit;

/** Undoes what word processors and keyboards do to plain characters. */
final class Typography {
  private Typography() {}

  /** Text with one kind of line ending, and without the padding that old tools leave at its end. */
  static String unixLines(String text, Verbatim labels) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
      end--;
    }
    String lines = text.substring(0, end);
    // Looking for a character is many times faster than replacing it, even where there is none.
    for (String ending : List.of("\r\n", "\r", "\u2028", "\u2029", "\u0085", "\u000B")) {
      char first = ending.charAt(0);
      lines = lines.indexOf(first) < 0 || labels.has(first) ? lines : lines.replace(ending, "\n");
    }
    return lines;
  }

  /** The ASCII character that was meant. */
  static char plain(char c) {
    if (c >= ' ' && c < 0x7F) {
      return c;
    } else if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
      return ' ';
    } else if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    } else if (c >= '₀' && c <= '₉') {
      return (char) (c - '₀' + '0');
    }
    return switch (c) {
      case '“', '”', '„', '‟', '«', '»', '″' -> '"';
      case '‘', '’', '‚', '‛', '′' -> '\'';
      case '‐', '‑', '‒', '–', '—', '−' -> '-';
      case '、' -> ',';
      case '。' -> '.';
      default -> c;
    };
  }

  static boolean isInvisible(char c) {
    return c > 0x7F && Character.getType(c) == Character.FORMAT;
  }

  static String plain(String text) {
    int clean = 0;
    while (clean < text.length() && text.charAt(clean) >= ' ' && text.charAt(clean) < 0x7F) {
      clean++;
    }
    if (clean == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!isInvisible(text.charAt(i))) {
        plain.append(plain(text.charAt(i)));
      }
    }
    return plain.toString();
  }

  /** One spelling for all the ways to type a name. Text too long to be a name stays as it is. */
  static String fold(String name) {
    if (name.length() > 3 * Limit.TEXT.most()) {
      return name;
    }
    String plain = plain(name).strip();
    while (plain.contains("  ")) {
      plain = plain.replace("  ", " ");
    }
    // A Turkish keyboard's capital of i has a dot.
    return Normalizer.normalize(
        plain.replace('İ', 'I').toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT),
        Normalizer.Form.NFC);
  }

  static String quote(String text) {
    return '"' + Spelling.shortened(text) + '"';
  }

  /** Text that cannot steer a terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.chars().forEach(c -> shown.append(Character.isISOControl(c) ? ' ' : (char) c));
    return shown.toString();
  }
}
