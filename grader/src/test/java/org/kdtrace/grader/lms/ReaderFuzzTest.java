package org.kdtrace.grader.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.lms.LmsFiles.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/** Damaged input is read or refused with a message; nothing else may happen. */
class ReaderFuzzTest {
  private static final int RUNS = Integer.getInteger("kdtrace.fuzz", 400);
  private static final List<String> EXPORTS =
      List.of(
          LmsFiles.CANVAS,
          LmsFiles.MOODLE,
          LmsFiles.BLACKBOARD,
          LmsFiles.BRIGHTSPACE,
          "id,name\na,Ann\nb,\"Wu, Bo\"\n");
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\"",
          "\n",
          "\r",
          "\0",
          "#",
          "(",
          ")",
          "|",
          "_",
          " - ",
          "/",
          "\\",
          "..",
          "\uFEFF",
          "é",
          "9".repeat(25),
          "LATE",
          "anon",
          ".zip",
          "id",
          " ");
  private static final List<String> NAMES =
      List.of(
          "leeann_LATE_102_5_a.json",
          "anon_x_text.html",
          "Red-Ann Lee_418_assignsubmission_file_/a.json",
          "KD_a_lee_attempt_2025-10-09-23-00-00.txt",
          "43-9 - Ann Lee - Sep 30, 2025 1159 PM/a.json");

  @TempDir Path folder;
  private final Random random = new Random(6);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String mutated(String text) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = random.nextInt(4); edits >= 0; edits--) {
      int at = random.nextInt(result.length() + 1);
      result.replace(
          at,
          at + random.nextInt(2) * random.nextInt(8),
          random.nextInt(4) == 0 ? "" : any(PIECES));
    }
    return result.toString();
  }

  private byte[] damaged(byte[] bytes) {
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? 0xFF : random.nextInt());
    }
    return bytes;
  }

  @Test
  void rosters() throws IOException {
    int read = 0;
    for (int run = 0; run < 3 * RUNS; run++) {
      byte[] bytes =
          mutated(any(EXPORTS))
              .getBytes(
                  any(
                      List.of(
                          StandardCharsets.UTF_8,
                          StandardCharsets.UTF_16,
                          StandardCharsets.ISO_8859_1)));
      Path file = Files.write(folder.resolve("r.csv"), run % 4 == 0 ? damaged(bytes) : bytes);
      try {
        assertThat(Roster.read(file).students())
            .extracting(Student::id)
            .isNotEmpty()
            .doesNotHaveDuplicates()
            .doesNotContain("");
        read++;
        Gradebook.read(file, null, null, List.of("KD Trees"));
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
    assertThat(read).isGreaterThan(RUNS);
  }

  @Test
  void everyNameIsAccountedForOnce() throws IOException {
    Roster roster =
        Roster.of(List.of(new Student("102", "Ann Lee", "", List.of("418", "a_lee"), "Red")));
    for (int run = 0; run < RUNS; run++) {
      String form = any(NAMES);
      Set<String> names =
          Stream.generate(() -> mutated(random.nextInt(5) == 0 ? any(NAMES) : form))
              .limit(6)
              .filter(name -> !name.endsWith("/") && !name.endsWith("\\") && !name.isEmpty())
              .collect(Collectors.toCollection(TreeSet::new));
      Path file =
          Files.write(
              folder.resolve("d.zip"),
              zip(names.stream().flatMap(name -> Stream.of(name, "x")).toArray()));
      try (Download download = Download.open(file, roster, null)) {
        assertThat(
                Stream.concat(
                    download.skipped().stream().map(Skipped::path),
                    download.submitters().stream()
                        .flatMap(submitter -> submitter.files().stream())
                        .map(SubmittedFile::path)))
            .containsExactlyInAnyOrderElementsOf(
                names.stream().map(name -> Listing.printable(name.replace('\\', '/'))).toList());
      }
    }
  }

  @Test
  void aDamagedZipNeverGivesOtherBytes() throws IOException {
    int read = 0;
    for (int run = 0; run < RUNS; run++) {
      byte[] inner = zip("a.json", "visit A", "b.json", "visit A");
      byte[] outer = run % 2 == 0 ? damaged(inner) : zip("in.zip", damaged(inner));
      try (Download download = Download.plain(Files.write(folder.resolve("d.zip"), outer))) {
        for (Submitter submitter : download.submitters()) {
          assertThat(submitter.files().get(0).bytes())
              .asString(StandardCharsets.UTF_8)
              .isEqualTo("visit A");
          read++;
        }
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageMatching(".*(damaged|past the limit).*");
      }
    }
    assertThat(read).isGreaterThan(RUNS / 2);
  }
}
