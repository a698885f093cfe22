package org.kdtrace.grader.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.lms.LmsFiles.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.roster.Roster;

class DownloadTest {
  @TempDir Path folder;

  private Path file(String name, Object content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return content instanceof byte[] bytes
        ? Files.write(file, bytes)
        : Files.writeString(file, content.toString());
  }

  private List<String> account(String roster, Path source, String export) throws IOException {
    Gradebook gradebook =
        export == null
            ? null
            : Gradebook.read(file("export.csv", export), null, null, List.of("KD Trees"));
    try (Download download =
        Download.open(
            source,
            roster == null ? Roster.of(List.of()) : Roster.read(file("roster.csv", roster)),
            gradebook)) {
      return LmsFiles.account(download);
    }
  }

  private List<String> account(String roster, byte[] zip) throws IOException {
    return account(roster, file("download.zip", zip), null);
  }

  @Test
  void canvas() throws IOException {
    assertThat(
            account(
                LmsFiles.CANVAS,
                zip(
                    "núñezjosé_101_9_hw_2_3.json", "old name",
                    "núñezjosé_101_10_trace-1.json", "new name",
                    "leeann_LATE_102_text.html", "typed",
                    "wubo_103_link.html", "<a>",
                    "studenttest_999_5_101_7_a.json", "x",
                    "__MACOSX/._leeann_102_1_a.json", "x",
                    ".DS_Store", "x")))
        .containsExactlyInAnyOrder(
            "101 [new name, old name]",
            "102 late [typed]",
            "103 []",
            "LINK",
            "UNKNOWN_STUDENT",
            "LITTER",
            "LITTER");
  }

  @Test
  void aStudentsOwnNamesNeverChangeTheOwner() throws IOException {
    assertThat(
            account(
                LmsFiles.CANVAS,
                zip(
                    "leeann_102_5_work.zip",
                    zip(
                        "wubo_103_6_a.json",
                        "a",
                        "Bo Wu_103_assignsubmission_file/b.json",
                        "b",
                        "Al_101_assignsubmission_file/c.json",
                        "c",
                        "../../d.json",
                        "d"),
                    "núñezjosé_101_7_x_103_assignsubmission_file_a.json",
                    "e")))
        .containsExactlyInAnyOrder("102 [d, c, b, a]", "101 [e]");
  }

  @Test
  void aCanvasIdIsNeverTakenForAStudentNumber() throws IOException {
    assertThat(account(LmsFiles.CANVAS, zip("newcomer_42_5_a.json", "a", "wubo_103_6_b.json", "b")))
        .containsExactly("103 [b]", "UNKNOWN_STUDENT");
  }

  @Test
  void canvasGroupsAndAnonymousGrading() throws IOException {
    String roster =
        "id,name,group\n101,Al Ng,3\n102,Bo Wu,3\n103,Cy Oz,Team_1\n104,Di Po,Team_1\n1,Ed Ra,";
    assertThat(
            account(
                roster,
                zip(
                    "3_102_5_a.json",
                    "a",
                    "team_1_103_6_b.json",
                    "b",
                    "LATE_anon_x7Kq2_8_c.json",
                    "c",
                    "anon_00001_9_d.json",
                    "d")))
        .containsExactlyInAnyOrder("101+102 [a]", "103+104 [b]", "? late [c]", "? [d]");
  }

  @Test
  void anExportTiesTheLmsToARosterWithOtherIds() throws IOException {
    String roster = "id,name\n42,J. Nunez\n43,A. Lee\n101,Somebody Else";
    assertThat(
            account(
                roster,
                file("d.zip", zip("núñezjosé_101_1_a.json", "a", "wubo_103_2_b.json", "b")),
                LmsFiles.CANVAS))
        .containsExactlyInAnyOrder("42 [a]", "UNKNOWN_STUDENT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "José Núñez_417_assignsubmission_file/sub/a.json",
            "José Núñez_417_assignsubmission_file_/a.json",
            "Jose\u0301 Nu\u0301n\u0303ez_417_assignsubmission_file_a.json",
        "Participant_417_assignsubmission_file/a.json",
            "jn-José Núñez_417_assignsubmission_file\\a.json",
            "CS1-KD-77/José Núñez_417_assignsubmission_file/a.json"
      })
  void moodlesForms(String name) throws IOException {
    assertThat(account(LmsFiles.MOODLE, zip(name, "a"))).containsExactly("417 [a]");
  }

  @Test
  void aSitesOwnPrefixNeedsOneMoreSignOfTheParticipant() throws IOException {
    String roster = "id,name,username\n419,Bo Wu,bw7";
    for (String prefix : List.of("bw7_Bo Wu", "bw7")) {
      assertThat(account(roster, zip(prefix + "_419_assignsubmission_file_a.txt", "a")))
          .containsExactly("419 [a]");
    }
    assertThat(account(roster, zip("x1_419_assignsubmission_file_a.txt", "student 419")))
        .containsExactly("419 [student 419]");
  }

  @Test
  void aMoodleTeamsNumberIsNoParticipants() throws IOException {
    byte[] teams =
        zip(
            "Red_419_assignsubmission_file/a.json",
            "a",
            "Blue_417_assignsubmission_onlinetext/onlinetext.html",
            "b",
            "Default group_assignsubmission_file/c.json",
            "c");
    assertThat(account(LmsFiles.MOODLE, teams))
        .containsExactlyInAnyOrder("417+418 [a]", "419 [b]", "UNKNOWN_STUDENT");
    assertThat(account("id,name\n417,José Núñez\n419,Bo Wu", teams))
        .containsOnly("UNKNOWN_STUDENT");
  }

  @Test
  void olderMoodleRepeatsATeamsFiles() throws IOException {
    assertThat(
            account(
                LmsFiles.MOODLE,
                zip(
                    "Red-José Núñez_417_assignsubmission_file_/a.json",
                    "a",
                    "Red-Ann Lee_418_assignsubmission_file_/a.json",
                    "a")))
        .containsExactlyInAnyOrder("418+417 [a]", "COPY");
  }

  @Test
  void moodlesNumbersBelongToOneAssignment() throws IOException {
    String earlier = "id,name,email\n418,José Núñez,jn@example.edu\n417,Ann Lee,al@example.edu";
    Path download =
        file(
            "d.zip",
            zip(
                "José Núñez_417_assignsubmission_file/a.json",
                "josé",
                "Ann Lee_418_assignsubmission_file/a.json",
                "ann"));
    assertThat(account(earlier, download, null)).containsExactly("AMBIGUOUS", "AMBIGUOUS");
    assertThat(account(earlier, download, LmsFiles.MOODLE))
        .containsExactlyInAnyOrder("418 [josé]", "417 late [ann]");
  }

  @Test
  void aMoodleDraftIsInDoubt() throws IOException {
    Gradebook gradebook =
        Gradebook.read(
            file("e.csv", LmsFiles.MOODLE.replace("No submission", "Draft (not submitted)")),
            null,
            null,
            List.of());
    try (Download download =
        Download.open(
            file("d.zip", zip("Bo Wu_419_assignsubmission_file/a", "a")),
            gradebook.roster(),
            gradebook)) {
      assertThat(download.submitters().get(0).doubts())
          .singleElement()
          .asString()
          .contains("draft");
    }
  }

  @Test
  void blackboard() throws IOException {
    assertThat(
            account(
                LmsFiles.BLACKBOARD,
                zip(
                    "KD_Trees_a_lee_attempt_2025-10-09-23-00-00.txt",
                        LmsFiles.receipt("Ann Lee (a_lee)", "", ""),
                    "KD_Trees_a_lee_attempt_2025-10-09-23-00-00_a.json", "first",
                    "KD_Trees_a_lee_attempt_2025-10-10-01-00-00.txt",
                        LmsFiles.receipt("Ann Lee (a_lee)", "", "xid-77_1"),
                    "KD_Trees_a_lee_attempt_2025-10-10-01-00-00_my_trace.txt", "second",
                    "xid-77_1", "mangled",
                    "KD_Trees_jnunez_attempt_2025-10-10-02-00-00.txt",
                        LmsFiles.receipt("José Núñez (jnunez)", "visit A", ""),
                    "KD_Trees_x_lee_attempt_2025-10-10-02-00-00_a.json", "a stranger's")))
        .containsExactlyInAnyOrder(
            "a_lee [second, mangled]",
            "jnunez [<div>visit A</div>]",
            "RECEIPT",
            "RECEIPT",
            "EARLIER_ATTEMPT",
            "UNKNOWN_STUDENT");
  }

  @Test
  void brightspaceGoesByNameAndByDate() throws IOException {
    assertThat(
            account(
                LmsFiles.BRIGHTSPACE,
                zipIn437(
                    "43-9 - José Núñez - Sep 30, 2025 1159 PM/a.json", "September",
                    "43-9 - José Núñez - Oct 2, 2025 1205 AM/a.json", "after midnight",
                    "43-9 - José Núñez - Oct 2, 2025 905 AM/a.json", "morning",
                    "44-9 - Ann Lee 00043 - 2 October 2025 1422 - my - file.json", "flat",
                    "42-9 - Cy Oz - Oct 2, 2025 905 AM/a.json", "a stranger's",
                    "index.html", "<table>")))
        .containsExactlyInAnyOrder(
            "00042 [morning]",
            "00043 [flat]",
            "EARLIER_ATTEMPT",
            "EARLIER_ATTEMPT",
            "UNKNOWN_STUDENT",
            "RECEIPT");
  }

  private static byte[] zipIn437(Object... files) {
    return LmsFiles.zipIn(Charset.forName("IBM437"), files);
  }

  @Test
  void namesakesAreNeverGuessed() throws IOException {
    String roster = "id,name\ns1,Sam Lee\ns2,Sam Lee";
    String one = "7-9 - Sam Lee - Oct 2, 2025 905 AM/a.txt";
    String other = "8-9 - Sam Lee - Oct 2, 2025 906 AM/a.txt";
    assertThat(account(roster, zip(one, "visit A", other, "student s1")))
        .containsExactlyInAnyOrder("AMBIGUOUS", "s1 [student s1]");
    assertThat(account(roster, zip(one, "student s1", other, "student s1")))
        .containsExactly("AMBIGUOUS", "AMBIGUOUS");
  }

  @Test
  void aFolderMayHoldTheZipOrItsFiles() throws IOException {
    file("in/submissions.zip", zip("leeann_102_5_work.zip", zip("a.json", "a")));
    file("in/unzipped/wubo_103_6_b.json", "b");
    file("in/by mail/101.json", "c");
    Files.createSymbolicLink(folder.resolve("in/key.json"), file("key.json", "the key"));
    assertThat(account(LmsFiles.CANVAS, folder.resolve("in"), null))
        .containsExactlyInAnyOrder("102 [a]", "103 [b]", "? [c]", "LINK");
    assertThat(account(LmsFiles.CANVAS, folder.resolve("in/unzipped/wubo_103_6_b.json"), null))
        .containsExactly("103 [b]");
    assertThat(account(LmsFiles.CANVAS, file("leeann_102_5_work.zip", zip("a.json", "a")), null))
        .containsExactly("102 [a]");
  }

  @Test
  void plainFilesKeepTheirNamesAsHints() throws IOException {
    file("in/week 3/s1.zip", zip("hw/answers.json", "a"));
    file("in/s2_2025_10_answers.json", "b");
    file("in/s3_2025_10_answers.json", "c");
    try (Download download =
        Download.open(folder.resolve("in"), Roster.read(file("r.csv", "id\ns1\ns2\ns3")), null)) {
      assertThat(download.platform()).isEmpty();
      assertThat(download.submitters().get(2).hints())
          .containsExactly("answers", "hw", "s1", "week 3");
    }
  }

  @Test
  void withoutARosterAnybodyIsAStudent() throws IOException {
    assertThat(account(null, zip("leeann_102_5_a.json", "a", "wubo_103_6_b.json", "b")))
        .containsExactly("102 [a]", "103 [b]");
    assertThat(account(null, zip("HW_bwu_attempt_2025-10-10-01-00-00_a.json", "a")))
        .containsExactly("bwu [a]");
  }
}
