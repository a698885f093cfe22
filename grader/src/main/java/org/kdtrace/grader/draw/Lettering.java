package org.kdtrace.grader.draw;

/** The room that text takes, known without loading a font. It errs on the wide side. */
final class Lettering {
  /** Scales any font to the widths below. Pages have this rule in base.css. */
  static final String AS_WIDE_AS_ARIAL = "font-size-adjust: ch-width 0.556";

  private static final int LONGEST = 20;

  /** Arial's widths in hundredths of the font size, rounded up, from space to tilde. */
  private static final int[] WIDTHS = {
    28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78,
    67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56,
    56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59
  };

  private Lettering() {}

  static int width(String text, Pen pen) {
    int hundredths = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      hundredths += c >= ' ' && c <= '~' ? WIDTHS[c - ' '] : c < 0x530 ? 72 : 100;
      hundredths += pen.bold() ? 6 : 0;
    }
    return (hundredths * pen.fontSize() + 99) / 100;
  }

  /** Long text loses its middle, since names and numbers often differ only at their ends. */
  static String shortened(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    int head = LONGEST - 8;
    int tail = text.length() - 6;
    return text.substring(0, Character.isLowSurrogate(text.charAt(head)) ? head - 1 : head)
        + "…"
        + text.substring(Character.isLowSurrogate(text.charAt(tail)) ? tail + 1 : tail);
  }
}
