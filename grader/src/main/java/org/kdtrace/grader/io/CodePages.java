package org.kdtrace.grader.io;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Tells a file's code page by the words that it should hold. */
public final class CodePages {
  /** What editors on Windows, old Macs and DOS save in. Of two that fit, the earlier is taken. */
  private static final List<String> USUAL =
      List.of(
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "windows-1258",
          "x-windows-874",
          "GB18030",
          "x-windows-950",
          "windows-31j",
          "x-windows-949",
          "ISO-8859-2",
          "ISO-8859-15",
          "KOI8-R",
          "EUC-JP",
          "x-MacRoman",
          "IBM850",
          "IBM852",
          "IBM866");

  /** So much of a file is compared with so many words, which bounds the time. */
  private static final int SAMPLE = 1 << 16;

  private static final int MOST_WORDS = 200;

  private CodePages() {}

  /** As {@link Text#decode}, unless a code page shows more of these words than that does. */
  public static String decode(byte[] bytes, Collection<String> words) {
    List<String> telling =
        words.stream()
            .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
            .sorted()
            .limit(MOST_WORDS)
            .toList();
    String best = Text.decode(bytes);
    long most = count(telling, best);
    for (int i = 0; i < USUAL.size() && most < telling.size(); i++) {
      // A trimmed Java may lack the rarer ones.
      if (Charset.isSupported(USUAL.get(i))) {
        Charset page = Charset.forName(USUAL.get(i));
        if (Text.unicode(bytes, page).isPresent()) {
          break;
        }
        String text = new String(bytes, page);
        long found = count(telling, text);
        if (found > most) {
          best = text;
          most = found;
        }
      }
    }
    return best;
  }

  private static long count(List<String> words, String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE)).toLowerCase(Locale.ROOT);
    return words.stream().filter(word -> sample.contains(word.toLowerCase(Locale.ROOT))).count();
  }
}
