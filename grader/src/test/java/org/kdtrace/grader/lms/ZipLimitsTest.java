package org.kdtrace.grader.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kdtrace.grader.lms.LmsFiles.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

class ZipLimitsTest {
  private static final Roster ROSTER =
      Roster.of(List.of(Student.of("1", "Al Ng", ""), Student.of("2", "Bo Wu", "")));
  private static final int FLAGS = 8;
  private static final int CHECKSUM = 16;
  private static final int SIZE = 24;

  @TempDir Path folder;

  private Download open(byte[] zip) throws IOException {
    return Download.open(Files.write(folder.resolve("d.zip"), zip), ROSTER, null);
  }

  /** One student hands in something bad, and the other is not harmed. */
  private void assertSpoilsOnlyItself(String name, byte[] content, String reason)
      throws IOException {
    try (Download download = open(zip("ngal_1_5_" + name, content, "wubo_2_6_a.json", "fine"))) {
      assertThat(LmsFiles.account(download)).containsExactly("1 []", "2 [fine]", reason);
      assertThat(download.submitters().get(0).notes()).isNotEmpty();
    }
  }

  /** Overwrites a field of every record in the central directory. */
  private static byte[] patched(byte[] zip, int field, int value) {
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + 4 <= zip.length; at++) {
      if (bytes.getInt(at) == 0x02014B50) {
        bytes.putInt(at + field, value);
      }
    }
    return zip;
  }

  @Test
  void aBadFileSpoilsOnlyItself() throws IOException {
    byte[] huge = new byte[(int) InputLimit.ANSWER_BYTES.most() + 1];
    assertSpoilsOnlyItself("a.json", huge, "PAST_LIMIT");
    assertSpoilsOnlyItself("a.zip", huge, "PAST_LIMIT");
    assertSpoilsOnlyItself("a.zip", new byte[] {'P', 'K', 3, 4, 0}, "CORRUPT");
    assertSpoilsOnlyItself("a.zip", zip(), "CORRUPT");
    assertSpoilsOnlyItself("a.zip", patched(zip("a.json", "a"), FLAGS, 0x00080001), "ENCRYPTED");
    assertSpoilsOnlyItself("a.zip", zip("b.zip", zip("c.zip", zip("a.json", "a"))), "PAST_LIMIT");
    assertSpoilsOnlyItself("a.zip", bomb(), "PAST_LIMIT");
  }

  private static byte[] bomb() {
    return patched(
        zip(IntStream.range(0, 600).mapToObj(String::valueOf).toArray()), SIZE, 16_000_000);
  }

  @Test
  void aWholeDownloadPastALimitOrCutShortIsRefused() {
    assertThatThrownBy(() -> open(bomb()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("d.zip", "unpacked bytes");
    assertThatThrownBy(() -> open(Arrays.copyOf(zip("a", "a"), 60)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("d.zip", "damaged");
  }

  @Test
  void entriesAreCountedAsTheyAreListed() throws IOException {
    try (FileChannel file =
        FileChannel.open(Files.write(folder.resolve("d.zip"), zip("a", "", "b", "", "c", "")))) {
      Slice slice = new Slice(file, 0, file.size());
      assertThat(Zip.entries(slice, "", 3)).hasSize(3);
      assertThatThrownBy(() -> Zip.entries(slice, "", 2)).hasMessageContaining("entries in a zip");
    }
  }

  @ParameterizedTest
  @CsvSource({CHECKSUM + ",7", SIZE + ",2", SIZE + ",0"})
  void bytesThatDisagreeWithTheDirectoryAreDamaged(int field, int value) throws IOException {
    try (Download download = open(patched(zip("ngal_1_5_a.json", "visit A"), field, value))) {
      assertThatThrownBy(download.submitters().get(0).files().get(0)::bytes)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void manyThreadsReadAtOnce() throws IOException {
    Object[] files =
        IntStream.range(0, 1000)
            .mapToObj(i -> i % 2 == 0 ? i + ".txt" : ((i - 1) + ".txt").repeat(300))
            .toArray();
    try (Download download = open(zip(files))) {
      assertThat(
              download.submitters().parallelStream()
                  .map(submitter -> submitter.files().get(0))
                  .filter(
                      file ->
                          new String(file.bytes(), StandardCharsets.UTF_8)
                              .equals(file.name().repeat(300)))
                  .count())
          .isEqualTo(500);
    }
  }
}
