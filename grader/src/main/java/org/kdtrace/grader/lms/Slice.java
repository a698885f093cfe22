package org.kdtrace.grader.lms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A part of an open file, so that thousands of zips can be open on one file handle. */
class Slice implements SeekableByteChannel {
  private final FileChannel file;
  private final long start;
  private final long size;
  private long position;

  Slice(FileChannel file, long start, long size) {
    this.file = file;
    this.start = start;
    this.size = size;
  }

  Slice(Slice other) {
    this(other.file, other.start, other.size);
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    if (position >= size) {
      return -1;
    }
    int most = (int) Math.min(into.remaining(), size - position);
    int count = file.read(into.slice(into.position(), most), start + position);
    if (count > 0) {
      into.position(into.position() + count);
      position += count;
    }
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long to) throws IOException {
    if (to < 0) {
      throw new IOException("a position before the start");
    }
    position = to;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long to) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  /** Leaves the file to its owner. */
  @Override
  public void close() {}
}
