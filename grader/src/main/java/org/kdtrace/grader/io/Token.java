package org.kdtrace.grader.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A few bytes of markup, which take one or two stores to write. Copying so short an array takes
 * longer. Writing may overrun the token's end, and needs {@link #ROOM} bytes.
 */
public record Token(long head, long tail, int length) {
  /** For the longest token and the longest number after it. */
  public static final int ROOM = 32;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * The digits of pixels and step numbers from the lowest byte up, with their count in the fourth.
   */
  private static final int[] NUMBERS = new int[1000];

  static {
    for (int value = 0; value < NUMBERS.length; value++) {
      int before = value < 10 ? 0 : NUMBERS[value / 10];
      NUMBERS[value] = before + (('0' + value % 10) << (8 * (before >>> 24))) + (1 << 24);
    }
  }

  public static Token of(String text) {
    byte[] bytes = Utf8Writer.encode(text);
    if (bytes.length > 2 * Long.BYTES) {
      throw new IllegalArgumentException(text + " is too long for a token");
    }
    byte[] padded = Arrays.copyOf(bytes, 2 * Long.BYTES);
    return new Token(
        (long) LONGS.get(padded, 0), (long) LONGS.get(padded, Long.BYTES), bytes.length);
  }

  /** Writes the token at an index, and returns the index after it. */
  public int put(byte[] bytes, int at) {
    LONGS.set(bytes, at, head);
    if (length > Long.BYTES) {
      LONGS.set(bytes, at + Long.BYTES, tail);
    }
    return at + length;
  }

  /** The same, with a number in decimal after the token. */
  public int put(byte[] bytes, int at, int value) {
    int start = put(bytes, at);
    if (value < 0 || value >= NUMBERS.length) {
      return putLong(bytes, start, value);
    }
    int digits = NUMBERS[value];
    LONGS.set(bytes, start, (long) digits);
    return start + (digits >>> 24);
  }

  private static int putLong(byte[] bytes, int at, int value) {
    byte[] digits = Utf8Writer.encode(Integer.toString(value));
    System.arraycopy(digits, 0, bytes, at, digits.length);
    return at + digits.length;
  }
}
