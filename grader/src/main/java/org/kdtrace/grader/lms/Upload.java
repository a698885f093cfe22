package org.kdtrace.grader.lms;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Student;

/** Collects a class's results, then writes the files that go back to the LMS. */
public final class Upload implements AutoCloseable {
  private static final String FEEDBACK = "feedback.zip";
  private static final String README = "README.txt";

  private final Path folder;
  private final Download download;
  private final @Nullable Gradebook gradebook;
  private final Spool spool = new Spool();
  private final Map<String, Result> results = Collections.synchronizedMap(new TreeMap<>());

  private interface Content {
    void write(OutputStream out) throws IOException;
  }

  private Upload(Path folder, Download download, @Nullable Gradebook gradebook) {
    this.folder = folder;
    this.download = download;
    this.gradebook = gradebook;
  }

  public static Upload to(Path folder, Download download, @Nullable Gradebook gradebook) {
    return new Upload(folder, download, gradebook);
  }

  /** Whether there is an LMS to write for. */
  public boolean isWanted() {
    return gradebook != null || download.platform().isPresent();
  }

  /**
   * Adds one student's result, from any thread.
   *
   * @param score null to send the feedback and leave the grade as it is
   * @param page the feedback page, which is read by {@link #finish}
   */
  public void add(
      Student student,
      List<Submitter> theirs,
      @Nullable BigDecimal score,
      BigDecimal maximum,
      String text,
      Path page) {
    if (isWanted()) {
      results.put(student.id(), new Result(student, theirs, score, maximum, spool.add(text), page));
    }
  }

  /** Writes the files, and says what to upload where. */
  public List<String> finish() {
    List<String> lines = new ArrayList<>();
    boolean hasComments = false;
    if (gradebook != null) {
      GradebookWriter writer = new GradebookWriter(gradebook, download.people(), results.values());
      Path file = folder.resolve(writer.fileName());
      if (isSame(file, gradebook.file())) {
        throw new InvalidInputException(
            gradebook.file()
                + ": this is the file to be written. Give --gradebook the LMS's own export.");
      }
      write(file, writer::write);
      lines.add(
          "Grades: upload "
              + writer.fileName()
              + " in "
              + gradesPlace(gradebook.platform(), writer.delimiter()));
      writer.summary().forEach(line -> lines.add("  " + line));
      hasComments = writer.hasComments();
    } else if (isWanted()) {
      lines.add(
          "Grades: to get a file that "
              + download.platform().orElseThrow()
              + " imports, run this again with --gradebook and its export.");
    }
    Platform platform =
        download
            .platform()
            .orElse(
                gradebook != null && gradebook.platform() == Platform.MOODLE
                    ? Platform.MOODLE
                    : null);
    if (platform == Platform.BLACKBOARD) {
      lines.add(
          hasComments
              ? "Feedback: it is in that file's comments. Blackboard takes no zip of feedback pages."
              : "Feedback: Blackboard takes no zip of feedback pages. Export the column with its comments included, and they are filled in.");
    } else if (platform != null) {
      lines.addAll(feedback(platform));
    }
    if (!lines.isEmpty()) {
      write(
          folder.resolve(README),
          out -> out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8)));
    }
    return lines;
  }

  private List<String> feedback(Platform platform) {
    FeedbackZip zip =
        new FeedbackZip(
            platform,
            download,
            gradebook != null && gradebook.platform() == platform,
            results.values());
    List<String> lines = new ArrayList<>();
    if (!zip.isEmpty()) {
      write(folder.resolve(FEEDBACK), zip::write);
      lines.add(
          "Feedback: upload "
              + FEEDBACK
              + " in "
              + platform
              + ", on the assignment's page, under "
              + switch (platform) {
                case CANVAS -> "Re-Upload Submissions.";
                case MOODLE -> "Upload multiple feedback files in a zip.";
                case BLACKBOARD, BRIGHTSPACE -> "Add Feedback Files.";
              });
    }
    if (!zip.unreached().isEmpty()) {
      lines.add(
          "  "
              + GradebookWriter.listed(
                  platform
                      + " cannot take a feedback file for these (a text entry, or work from outside this download), so send their pages yourself",
                  zip.unreached()));
    }
    return lines;
  }

  private static String gradesPlace(Platform platform, char delimiter) {
    return platform
        + switch (platform) {
          case CANVAS -> ", under Grades > Import.";
          case MOODLE ->
              ", under Upload grading worksheet, with the encoding UTF-8 and the separator "
                  + (delimiter == ',' ? "comma" : delimiter == ';' ? "semicolon" : "tab")
                  + ". For a second upload, tick \"Allow updating records that have been modified more recently\".";
          case BLACKBOARD -> ", under Grade Center > Work Offline > Upload.";
          case BRIGHTSPACE -> ", under Grades > Enter Grades > Import.";
        };
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Streams beside the file and then renames, so that a failure leaves an earlier one whole. */
  private void write(Path file, Content content) {
    try {
      Path draft = Files.createDirectories(folder).resolve("." + file.getFileName() + ".tmp");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
          content.write(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }

  @Override
  public void close() {
    spool.close();
  }
}
