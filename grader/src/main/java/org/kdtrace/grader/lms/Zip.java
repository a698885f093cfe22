package org.kdtrace.grader.lms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;

/** Lists a zip from its central directory, which a streamed zip needs. */
final class Zip {
  /** A zip hardly shrinks when it is zipped again, unless it was made to fill a disk. */
  private static final int SHRINKAGE = 20;

  /** Stops the library at the entry past the limit, before the directory fills the heap. */
  private static final class Counting extends Slice {
    private static final int DIRECTORY_RECORD = 0x504B0102;
    private long left;

    Counting(Slice zip, long most) {
      super(zip);
      left = most;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
      int count = super.read(into);
      if (count == Integer.BYTES
          && into.duplicate().getInt(into.position() - count) == DIRECTORY_RECORD
          && --left < 0) {
        throw tooManyEntries();
      }
      return count;
    }
  }

  private Zip() {}

  private static InvalidInputException tooManyEntries() {
    return new InvalidInputException(InputLimit.ZIP_ENTRIES.refusal("Download it in parts."));
  }

  /**
   * The files in a zip, each with a prefix before its name.
   *
   * @throws IOException if it is no zip, or a damaged one
   * @throws InvalidInputException if it has too many entries
   */
  static List<Entry> entries(Slice bytes, String prefix, long most) throws IOException {
    Counting counting = new Counting(bytes, most);
    try {
      // It holds nothing but the slice, so there is nothing to close.
      ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(counting).setIgnoreLocalFileHeader(true).get();

      List<Entry> entries = new ArrayList<>();
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name = name(entry);
        if (!name.endsWith("/")) {
          entries.add(entry(bytes, entry, prefix + name));
        }
      }
      return entries;
    } catch (IOException | RuntimeException e) {
      if (counting.left < 0) {
        throw tooManyEntries();
      }
      throw new IOException(e);
    }
  }

  private static Entry entry(Slice zip, ZipArchiveEntry entry, String path) {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      return Entry.faulty(
          path,
          Skipped.Reason.ENCRYPTED,
          "It needs a password. It has to be handed in without one.");
    }
    if (entry.isUnixSymlink()) {
      return Listing.link(path);
    }
    ZipData data = ZipData.of(zip, entry).orElse(null);
    if (data == null) {
      return Entry.faulty(
          path,
          Skipped.Reason.CORRUPT,
          "It is packed by an unusual method. It has to be zipped in the ordinary way.");
    }
    long size = entry.getSize();
    if (size > InputLimit.ANSWER_BYTES.most() && size / SHRINKAGE > entry.getCompressedSize()) {
      return Listing.tooLarge(path);
    }
    return new Entry(path, size, data, null);
  }

  /** UTF-8 if it can be, whatever the flag says; else the zip format's own code page. */
  private static String name(ZipArchiveEntry entry) {
    byte[] raw =
        entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                && field.getUnicodeName() != null
            ? field.getUnicodeName()
            : entry.getRawName();
    String name;
    try {
      name = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
    } catch (CharacterCodingException e) {
      name = new String(raw, Charset.forName("IBM437"));
    }
    return Listing.printable(name.replace('\\', '/'));
  }
}
