package org.kdtrace.grader.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * Collects a page as UTF-8, a piece at a time. Most pieces are ASCII and are only copied, whereas
 * one other character makes a whole page in a String twice as large and slow to encode. No piece
 * may end inside a character; FreeMarker cuts text only at markup.
 */
public final class Utf8Writer extends Writer {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * The digits of pixels and step numbers from the lowest byte up, with their count in the fourth.
   */
  private static final int[] NUMBERS = new int[1000];

  /** A bit for each character below 64 that markup cannot hold as it is. */
  private static final long SPECIAL =
      (1L << ' ') - 1 | 1L << '"' | 1L << '&' | 1L << '\'' | 1L << '<' | 1L << '>';

  /** Text up to this long is quicker to copy by the character than to encode. */
  private static final int SHORT = 24;

  private static final int MOST_TEXTS = 1000;

  private static final int LONGEST_PAIR = Token.LONGEST + Long.BYTES;

  static {
    for (int value = 0; value < NUMBERS.length; value++) {
      int before = value < 10 ? 0 : NUMBERS[value / 10];
      NUMBERS[value] = before + (('0' + value % 10) << (8 * (before >>> 24))) + (1 << 24);
    }
  }

  /**
   * A few bytes of markup, which take two stores to write. Copying so short an array takes longer.
   */
  public record Token(long head, long tail, int length) {
    private static final int LONGEST = 2 * Long.BYTES;

    public static Token of(String text) {
      byte[] bytes = encode(text);
      if (bytes.length > LONGEST) {
        throw new IllegalArgumentException(text + " is too long for a token");
      }
      byte[] padded = Arrays.copyOf(bytes, LONGEST);
      return new Token(
          (long) LONGS.get(padded, 0), (long) LONGS.get(padded, Long.BYTES), bytes.length);
    }
  }

  private final IdentityHashMap<char[], byte[]> templateText = new IdentityHashMap<>();
  private byte[] buffer = new byte[1 << 10];
  private int size;

  /** Markup that is written often is encoded once. */
  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private byte[] reserve(int more) {
    return more <= buffer.length - size ? buffer : grow(more);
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
    byte[] bytes = reserve(Token.LONGEST);
    LONGS.set(bytes, size, token.head());
    LONGS.set(bytes, size + Long.BYTES, token.tail());
    size += token.length();
    return this;
  }

  /** A token, then a number in decimal. */
  public Utf8Writer put(Token token, int value) {
    if (value < 0 || value >= NUMBERS.length) {
      return put(token).put(encode(Integer.toString(value)));
    }
    size = put(reserve(LONGEST_PAIR), size, token, value);
    return this;
  }

  /** Two tokens, each with its number. Most numbers come as x and y. */
  public Utf8Writer put(Token first, int x, Token second, int y) {
    if (x < 0 || y < 0 || x >= NUMBERS.length || y >= NUMBERS.length) {
      return put(first, x).put(second, y);
    }
    byte[] bytes = reserve(2 * LONGEST_PAIR);
    size = put(bytes, put(bytes, size, first, x), second, y);
    return this;
  }

  private static int put(byte[] bytes, int at, Token token, int value) {
    int digits = NUMBERS[value];
    LONGS.set(bytes, at, token.head());
    LONGS.set(bytes, at + Long.BYTES, token.tail());
    LONGS.set(bytes, at + token.length(), (long) digits);
    return at + token.length() + (digits >>> 24);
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
