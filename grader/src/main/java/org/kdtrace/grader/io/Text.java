package org.kdtrace.grader.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes text however an editor or a spreadsheet saved it. */
public final class Text {
  private static final int SAMPLE = 400;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Text() {}

  /**
   * By the byte-order mark; else UTF-16 if half the bytes are zero; else UTF-8, even with a few
   * stray bytes; else Windows-1252.
   */
  public static String decode(byte[] bytes) {
    return decode(bytes, WESTERN);
  }

  /** The same, with the code page to assume for a file that is not Unicode. */
  public static String decode(byte[] bytes, Charset legacy) {
    // Most files are plain UTF-8, and decode without a zero or a replacement character.
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(0) >= 0 || text.indexOf('\uFFFD') >= 0) {
      Charset charset = unicode(bytes, legacy).orElse(legacy);
      text =
          charset.equals(StandardCharsets.UTF_8)
              ? withStrayBytes(bytes)
              : new String(bytes, charset);
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  /** Whether more letters outside ASCII came through as UTF-8 than did not. */
  private static boolean isMostlyWhole(String text) {
    return text.chars().map(c -> c == '\uFFFD' ? -1 : c > 0x7F ? 1 : 0).sum() > 0;
  }

  /** UTF-8 into which an older editor has put some bytes of Windows-1252. */
  private static String withStrayBytes(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    return out.flip().toString();
  }

  /** The Unicode encoding that a file is in. None if it is in some legacy code page. */
  public static Optional<Charset> unicode(byte[] bytes) {
    return unicode(bytes, WESTERN);
  }

  /** The same, where another code page is expected: its letters may look like UTF-8 by chance. */
  public static Optional<Charset> unicode(byte[] bytes, Charset legacy) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(
          bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (4 * Math.abs(zeros[0] - zeros[1]) > sample) {
      return Optional.of(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return Optional.of(StandardCharsets.UTF_8);
    } catch (CharacterCodingException e) {
      return startsWith(bytes, 0xEF, 0xBB, 0xBF)
              || (legacy.equals(WESTERN)
                  && isMostlyWhole(new String(bytes, StandardCharsets.UTF_8)))
          ? Optional.of(StandardCharsets.UTF_8)
          : Optional.empty();
    }
  }

  public static boolean startsWith(byte[] bytes, int... signature) {
    return bytes.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(i -> bytes[i] == (byte) signature[i]);
  }
}
