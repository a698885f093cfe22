package org.kdtrace.grader.answer;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.kdtrace.InvalidInputException;

/** Reads JSON that has been through a word processor or a chat, as an answer's is read. */
public final class PastedJson {
  private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(?:```|~~~).*+");

  private PastedJson() {}

  /** Parses the text as it is; failing that, without code fences, curly quotes and odd spaces. */
  public static <T> T parse(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (InvalidInputException e) {
      String lines = Typography.unixLines(text, Verbatim.NONE);
      String mended = mended(lines);
      if (mended.equals(lines)) {
        throw e;
      }
      return parser.apply(mended);
    }
  }

  private static String mended(String pasted) {
    JsonText text = new JsonText(FENCE.matcher(pasted).replaceAll(""), Verbatim.NONE);
    while (text.skipSpace()) {
      if (JsonText.startsScalar(text.peek())) {
        text.skipScalar();
      } else {
        text.skip();
      }
    }
    return text.slice(0, text.at());
  }
}
