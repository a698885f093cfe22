package org.kdtrace.grader.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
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

  private byte[] buffer = new byte[1 << 10];
  private int size;

  /** Markup that is written often is encoded once. */
  public static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private void reserve(int more) {
    if (more > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, Math.addExact(size, more)));
    }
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

  /** In decimal. Nearly all are pixels or step numbers, of three digits at most. */
  public Utf8Writer number(int value) {
    if (value < 0 || value > 999) {
      return put(Integer.toString(value));
    }
    reserve(3);
    if (value > 99) {
      buffer[size++] = (byte) ('0' + value / 100);
    }
    if (value > 9) {
      buffer[size++] = (byte) ('0' + value / 10 % 10);
    }
    buffer[size++] = (byte) ('0' + value % 10);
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
