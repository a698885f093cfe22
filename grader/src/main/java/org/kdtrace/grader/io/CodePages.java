package org.kdtrace.grader.io;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;

/** Tells a file's code page by the words that it should hold. */
public final class CodePages {
  /** What editors on Windows, old Macs and DOS save in. Of two that agree, the earlier is taken. */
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

  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#[^\\r\\n\"]*+");

  private CodePages() {}

  /**
   * As {@link Text#decode}, unless a code page shows more of these words than that does.
   *
   * @throws InvalidInputException if two code pages show as many, but not the same
   */
  public static String decode(byte[] bytes, Collection<String> words) {
    List<String> telling =
        words.stream()
            .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
            .sorted()
            .limit(MOST_WORDS)
            .toList();
    String best = Text.decode(bytes);
    List<String> most = shown(telling, best);
    List<String> rival = most;
    boolean showsAll = most.size() == telling.size();
    for (int i = 0; i < USUAL.size() && !showsAll; i++) {
      // A trimmed Java may lack the rarer ones.
      if (Charset.isSupported(USUAL.get(i))) {
        Charset page = Charset.forName(USUAL.get(i));
        if (Text.unicode(bytes, page).isPresent()) {
          break;
        }
        String text = new String(bytes, page);
        List<String> found = shown(telling, text);
        if (found.size() > most.size()) {
          best = text;
          most = found;
          rival = found;
        } else if (found.size() == most.size() && !found.equals(most)) {
          rival = found;
        }
      }
    }
    if (!rival.equals(most)) {
      throw new InvalidInputException(
          "the file does not say how it was saved, and its letters fit two sets of labels."
              + " Save it as UTF-8, and hand it in again.");
    }
    return best;
  }

  /** The words that stand whole in a text, outside its comments. */
  private static List<String> shown(List<String> words, String text) {
    if (words.isEmpty()) {
      return words;
    }
    String sample =
        COMMENT
            .matcher(text.substring(0, Math.min(text.length(), SAMPLE)))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    return Lists.filter(words, word -> standsWhole(word.toLowerCase(Locale.ROOT), sample));
  }

  private static boolean standsWhole(String word, String text) {
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || !Character.isLetter(text.charAt(at - 1)))
          && (end == text.length() || !Character.isLetter(text.charAt(end)))) {
        return true;
      }
    }
    return false;
  }
}
