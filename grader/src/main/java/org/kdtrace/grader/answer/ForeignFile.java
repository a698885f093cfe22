package org.kdtrace.grader.answer;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Text;

/** Names the kinds of file that students hand in by mistake. */
final class ForeignFile {
  private static final String RETYPE =
      " Type the answer as plain text (.txt), or hand in the file that the worksheet saves.";
  private static final String RESAVE = " Save it as plain text (.txt), and hand that in.";
  private static final String UNPACK = " Unpack it, and hand in the answer file itself.";
  private static final int SAMPLE = 2000;

  private ForeignFile() {}

  /** Refuses a file by its first bytes, whatever it is called. */
  static void refuse(byte[] bytes) {
    if (bytes.length > 0 && bytes[0] == '{' && !Text.startsWith(bytes, '{', '\\')) {
      return;
    }
    String head = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
    if (head.stripLeading().startsWith("%PDF")) {
      throw refusal("a PDF", RETYPE);
    } else if (head.startsWith("{\\rtf")) {
      throw refusal(
          "an RTF (rich text) document", RESAVE + " In TextEdit, choose Format, Make Plain Text.");
    } else if (Text.startsWith(bytes, 'P', 'K', 3, 4) || Text.startsWith(bytes, 'P', 'K', 5, 6)) {
      throw zipped(new String(bytes, StandardCharsets.ISO_8859_1));
    } else if (Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      boolean isSheet = new String(bytes, StandardCharsets.UTF_16LE).contains("Workbook");
      throw isSheet ? refusal("an Excel spreadsheet", RETYPE) : refusal("a Word document", RESAVE);
    } else if (Text.startsWith(bytes, 0x1F, 0x8B)
        || Text.startsWith(bytes, '7', 'z', 0xBC)
        || head.startsWith("Rar!")) {
      throw refusal("a compressed archive", UNPACK);
    }
    String picture = picture(bytes, head);
    if (picture != null) {
      throw refusal("a photo or image (" + picture + ")", RETYPE);
    }
  }

  private static @Nullable String picture(byte[] bytes, String head) {
    if (Text.startsWith(bytes, 0xFF, 0xD8, 0xFF)) {
      return "JPEG";
    } else if (Text.startsWith(bytes, 0x89, 'P', 'N', 'G')) {
      return "PNG";
    } else if (head.startsWith("ftyphe", 4) || head.startsWith("ftypmif", 4)) {
      return "HEIC";
    } else if (head.startsWith("ftypavif", 4)) {
      return "AVIF";
    } else if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
      return "GIF";
    } else if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
      return "WebP";
    } else if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
      return "TIFF";
    }
    return head.startsWith("BM") && head.startsWith("\0\0\0\0", 6) ? "BMP" : null;
  }

  /** Office files are zips, and a zip's names are stored as they are. */
  private static InvalidInputException zipped(String content) {
    if (content.contains("word/document")) {
      return refusal("a Word document", RESAVE);
    } else if (content.contains("xl/workbook")) {
      return refusal("an Excel spreadsheet", RETYPE);
    } else if (content.contains("ppt/presentation")) {
      return refusal("a PowerPoint presentation", RETYPE);
    } else if (content.contains("opendocument.spreadsheet")) {
      return refusal("an OpenDocument spreadsheet", RETYPE);
    } else if (content.contains("opendocument.") || content.contains("Index/Document.iwa")) {
      return refusal("a word processor's document", RESAVE);
    }
    return refusal("a zip archive", UNPACK);
  }

  /** Refuses what decodes to many control characters. */
  static void refuse(String text) {
    int length = Math.min(text.length(), SAMPLE);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
    }
    if (controls > 1 + length / 50) {
      throw refusal("a binary file, not text", RETYPE);
    }
  }

  private static InvalidInputException refusal(String kind, String mend) {
    return new InvalidInputException("this is " + kind + ", which cannot be marked." + mend);
  }
}
