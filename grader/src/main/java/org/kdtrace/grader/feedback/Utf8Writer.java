package org.kdtrace.grader.feedback;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Collects a page as UTF-8, a piece at a time. Most pieces are ASCII and are only copied, whereas
 * one other character makes a whole page in a String twice as large and slow to encode. FreeMarker
 * cuts text only at markup, so no piece ends inside a character.
 */
final class Utf8Writer extends Writer {
  private byte[] buffer = new byte[1 << 16];
  private int size;

  @Override
  public void write(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (size + bytes.length > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(4 * buffer.length, size + bytes.length));
    }
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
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

  byte[] bytes() {
    return Arrays.copyOf(buffer, size);
  }
}
