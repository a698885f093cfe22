package org.kdtrace.grader.lms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.kdtrace.grader.roster.Student;

/** Made-up exports and zips, in the forms that the platforms document. */
public final class LmsFiles {
  static final String CANVAS =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Essay (4700),KD Trees (4711),Current Score
      ,,,,,,Manual Posting,
          Points Possible,,,,,5.00,20.00,(read only)
      "Núñez, José",101,00042,jnunez,A,4.00,,80.00
      "Lee, Ann",102,00043,alee,A,5.00,,100.00
      "Wu, Bo",103,00044,bwu,A,EX,7.00,35.00
      "Student, Test",999,,0123456789abcdef0123456789abcdef01234567,A,,,
      """;
  static final String MOODLE =
      """
      \uFEFFIdentifier,Full name,Email address,Status,Group,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments
      Participant 417,José Núñez,jn@example.edu,Submitted for grading,Red,,20.00,Yes,"Friday, 10 October 2025, 10:22 AM",-,
      Participant 418,Ann Lee,al@example.edu,Submitted for grading - 2 hours late,Red,,20.00,Yes,-,-,
      Participant 419,Bo Wu,bw@example.edu,No submission,Blue,7.00,20.00,Yes,-,-,See me
      """;
  static final String BLACKBOARD =
      """
      "Last Name","First Name","Username","Student ID","Total [Total Pts: up to 20 Score] |1","KD Trees [Total Pts: 20 Score] |409581","Feedback to Learner","Feedback Format"
      "Núñez","José","jnunez","00042","","Needs Grading","",""
      "Lee","Ann","a_lee","00043","","Needs Grading","",""
      "Wu","Bo","lee","00044","7.00","7.00","",""
      """;
  static final String BRIGHTSPACE =
      """
      OrgDefinedId,Username,Last Name,First Name,KD Trees Points Grade <Numeric MaxPoints:20 Weight:5>,End-of-Line Indicator
      #00042,#jnunez,Núñez,José,,#
      #00043,#alee,Lee,Ann,,#
      #00044,#bwu,Wu,Bo,7,#
      """;

  private LmsFiles() {}

  /** A zip of names and contents in turn. A content is bytes or text. */
  public static byte[] zip(Object... files) {
    return zipIn(StandardCharsets.UTF_8, files);
  }

  static byte[] zipIn(Charset names, Object... files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < files.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) files[i]);
        entry.setTime(1_600_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(
            files[i + 1] instanceof byte[] raw
                ? raw
                : files[i + 1].toString().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static Map<String, byte[]> unzip(Path file) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return files;
  }

  static String receipt(String name, String typed, String file) {
    return "Name: "
        + name
        + "\nAssignment: KD_Trees\nDate Submitted: Friday\nCurrent Grade: Needs Grading\n\nSubmission Field:\n"
        + (typed.isEmpty()
            ? "There is no student submission text data for this assignment."
            : typed)
        + "\n\nComments:\nThere are no student comments for this assignment.\n\nFiles:\n\tOriginal filename: a\n\tFilename: "
        + file
        + "\n";
  }

  /** A line for each submitter and each skipped file: whose, then the contents or the reason. */
  static List<String> account(Download download) {
    return Stream.concat(
            download.submitters().stream()
                .map(
                    submitter ->
                        (submitter.students().isEmpty()
                                ? "?"
                                : submitter.students().stream()
                                    .map(Student::id)
                                    .collect(Collectors.joining("+")))
                            + (submitter.isLate() ? " late" : "")
                            + " "
                            + submitter.files().stream()
                                .map(
                                    file ->
                                        new String(file.bytes(), StandardCharsets.UTF_8).strip())
                                .toList()),
            download.skipped().stream().map(skipped -> skipped.reason().name()))
        .toList();
  }
}
