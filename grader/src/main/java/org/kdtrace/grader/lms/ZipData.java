package org.kdtrace.grader.lms;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;

/**
 * Where an entry's bytes lie in a zip. It takes far less memory than the library's own entry, and
 * threads that read it share no lock.
 */
record ZipData(Slice zip, long header, ZipMethod method, long size, long checksum)
    implements Entry.Content {
  private static final Set<ZipMethod> METHODS =
      EnumSet.of(
          ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

  /** A local header ends with the lengths of the name and of the extra field that follow it. */
  private static final int HEADER_BYTES = 30;

  /** None if the entry is packed by a method that cannot be undone here. */
  static Optional<ZipData> of(Slice zip, ZipArchiveEntry entry) {
    return Optional.ofNullable(ZipMethod.getMethodByCode(entry.getMethod()))
        .filter(METHODS::contains)
        .map(
            method ->
                new ZipData(
                    zip, entry.getLocalHeaderOffset(), method, entry.getSize(), entry.getCrc()));
  }

  /** Gives no more than the size that the zip states, and fails unless the checksum agrees. */
  @Override
  public InputStream open() throws IOException {
    InputStream in =
        new BufferedInputStream(Channels.newInputStream(new Slice(zip).position(header)));
    ByteBuffer fields = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    in.skipNBytes((long) fields.getChar(HEADER_BYTES - 4) + fields.getChar(HEADER_BYTES - 2));
    return ChecksumInputStream.builder()
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(checksum)
        .setCountThreshold(size)
        .setInputStream(
            BoundedInputStream.builder().setInputStream(unpacked(in)).setMaxCount(size).get())
        .get();
  }

  private InputStream unpacked(InputStream packed) throws IOException {
    return switch (method) {
      case DEFLATED ->
          new InflaterInputStream(packed, new Inflater(true), 1 << 12) {
            @Override
            public void close() {
              inf.end();
            }
          };
      case ENHANCED_DEFLATED -> new Deflate64CompressorInputStream(packed);
      case BZIP2 -> new BZip2CompressorInputStream(packed);
      default -> packed;
    };
  }
}
