package org.kdtrace.grader.lms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One temporary file for what would not fit in memory in a large class. */
final class Spool implements AutoCloseable {
  private @Nullable FileChannel file;

  /**
   * Keeps the rest of a stream.
   *
   * @throws IOException if the stream fails. A failure of the disk is unchecked.
   */
  synchronized Slice add(InputStream in) throws IOException {
    FileChannel channel = channel();
    long start = channel.position();
    byte[] buffer = new byte[1 << 13];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      write(channel, ByteBuffer.wrap(buffer, 0, count));
    }
    return new Slice(channel, start, channel.position() - start);
  }

  /** Keeps some text until it is asked for. */
  Supplier<String> add(String text) {
    try {
      Slice slice = add(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
      return () -> read(slice);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static String read(Slice slice) {
    try (InputStream in = Channels.newInputStream(new Slice(slice))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private FileChannel channel() {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("kdtrace", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      return file;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static void write(FileChannel channel, ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException("cannot use a temporary file", cause);
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
