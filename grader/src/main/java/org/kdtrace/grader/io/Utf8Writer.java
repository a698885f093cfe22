package org.kdtrace.grader.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * Collects a page as UTF-8, a piece at a time. Most pieces are ASCII and are only copied, whereas
 * one other character makes a whole page in a String twice as large and slow to encode. No piece
 * may end inside a character; FreeMarker cuts text only at markup.
 */
public final class Utf8Writer extends Writer {
  /** A bit for each character below 64 that markup cannot hold as it is. */
  private static final long SPECIAL =
      (1L << ' ') - 1 | 1L << '"' | 1L << '&' | 1L << '\'' | 1L << '<' | 1L << '>';

  /** Text up to this long is quicker to copy by the character than to encode. */
  private static final int SHORT = 24;

  private static final int MOST_TEXTS = 1000;

  private final IdentityHashMap<char[], byte[]> templateText = new IdentityHashMap<>();
  private byte[] buffer = new byte[1 << 10];
  private int size;

  /** Markup that is written often is encoded once. */
  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /**
   * The buffer, with room for so many bytes from {@link #size} on. A caller that writes there says
   * so with {@link #advanceTo}.
   */
  public byte[] reserve(int more) {
    return more <= buffer.length - size ? buffer : grow(more);
  }

  public int size() {
    return size;
  }

  public void advanceTo(int end) {
    size = end;
  }

  private byte[] grow(int more) {
    buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, Math.addExact(size, more)));
    return buffer;
  }

  public Utf8Writer put(byte[] encoded) {
    System.arraycopy(encoded, 0, reserve(encoded.length), size, encoded.length);
    size += encoded.length;
    return this;
  }

  public Utf8Writer put(Token token) {
    size = token.put(reserve(Token.ROOM), size);
    return this;
  }

  /** A token, then a number in decimal. */
  public Utf8Writer put(Token token, int value) {
    size = token.put(reserve(Token.ROOM), size, value);
    return this;
  }

  /**
   * Writes text if it is printable ASCII with nothing to escape, as most is, and says whether it
   * did.
   */
  public boolean putIfPlain(String text) {
    int length = text.length();
    byte[] bytes = reserve(length);
    int start = size;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || (c < Long.SIZE && (SPECIAL >>> c & 1) != 0)) {
        return false;
      }
      bytes[start + i] = (byte) c;
    }
    size += length;
    return true;
  }

  @Override
  public void write(String text) {
    if (text.length() > SHORT || !putIfPlain(text)) {
      put(encode(text));
    }
  }

  /** FreeMarker writes a template's own text so, from arrays that never change. */
  @Override
  public void write(char[] text) {
    byte[] encoded = templateText.get(text);
    if (encoded == null) {
      encoded = encode(new String(text));
      if (templateText.size() < MOST_TEXTS) {
        templateText.put(text, encoded);
      }
    }
    put(encoded);
  }

  @Override
  public void write(String text, int start, int length) {
    write(text.substring(start, start + length));
  }

  @Override
  public void write(char[] text, int start, int length) {
    write(new String(text, start, length));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  /** Forgets the text and keeps the room, for the next page. */
  public void clear() {
    size = 0;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
  }

  @Override
  public String toString() {
    return new String(buffer, 0, size, StandardCharsets.UTF_8);
  }
}
