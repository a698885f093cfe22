package org.kdtrace.grader.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Collects a page as UTF-8, a piece at a time. Most pieces are ASCII and are only copied, whereas
 * one other character makes a whole page in a String twice as large and slow to encode. No piece
 * may end inside a character; FreeMarker cuts text only at markup.
 */
public final class Utf8Writer extends Writer {
  /** Longer text is left to the JDK's encoder, which is faster but makes an array. */
  private static final int SHORT = 24;

  /**
   * The digits of pixels and step numbers from the lowest byte up, with their count in the highest.
   */
  private static final int[] NUMBERS = new int[1000];

  static {
    for (int value = 0; value < NUMBERS.length; value++) {
      int before = value < 10 ? 0 : NUMBERS[value / 10];
      NUMBERS[value] = before + (('0' + value % 10) << (8 * (before >>> 24))) + (1 << 24);
    }
  }

  /**
   * A few bytes of markup, which take two stores to write. Copying so short an array takes far
   * longer.
   */
  public static final class Token {
    private static final int LONGEST = 2 * Long.BYTES;
    private final long head;
    private final long tail;
    private final int length;

    public Token(String text) {
      ByteBuffer padded = words(new byte[LONGEST]).put(encode(text));
      this.length = padded.position();
      this.head = padded.getLong(0);
      this.tail = padded.getLong(Long.BYTES);
    }
  }

  private byte[] buffer = new byte[1 << 10];
  private ByteBuffer words = words(buffer);
  private int size;

  /** Markup that is written often is encoded once. */
  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void reserve(int more) {
    if (more > buffer.length - size) {
      grow(more);
    }
  }

  private void grow(int more) {
    buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, Math.addExact(size, more)));
    words = words(buffer);
  }

  public Utf8Writer put(byte[] encoded) {
    reserve(encoded.length);
    System.arraycopy(encoded, 0, buffer, size, encoded.length);
    size += encoded.length;
    return this;
  }

  public Utf8Writer put(char ascii) {
    reserve(1);
    buffer[size++] = (byte) ascii;
    return this;
  }

  public Utf8Writer put(String text) {
    int length = text.length();
    if (length > SHORT) {
      return put(encode(text));
    }
    reserve(length);
    byte[] bytes = buffer;
    int start = size;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return put(encode(text));
      }
      bytes[start + i] = (byte) c;
    }
    size += length;
    return this;
  }

  /** In decimal. */
  public Utf8Writer number(int value) {
    if (value < 0 || value >= NUMBERS.length) {
      return put(Integer.toString(value));
    }
    reserve(Integer.BYTES);
    words.putInt(size, NUMBERS[value]);
    size += NUMBERS[value] >>> 24;
    return this;
  }

  public Utf8Writer put(Token token) {
    reserve(Token.LONGEST);
    words.putLong(size, token.head).putLong(size + Long.BYTES, token.tail);
    size += token.length;
    return this;
  }

  @Override
  public void write(String text) {
    put(text);
  }

  @Override
  public void write(String text, int start, int length) {
    put(text.substring(start, start + length));
  }

  @Override
  public void write(char[] text, int start, int length) {
    reserve(length);
    byte[] bytes = buffer;
    int at = size;
    int all = 0;
    for (int i = 0; i < length; i++) {
      all |= text[start + i];
      bytes[at + i] = (byte) text[start + i];
    }
    if (all < 0x80) {
      size += length;
    } else {
      put(encode(new String(text, start, length)));
    }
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
