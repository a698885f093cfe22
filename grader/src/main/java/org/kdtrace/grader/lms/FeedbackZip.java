package org.kdtrace.grader.lms;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Student;

/** Students' feedback, under the names by which an LMS hands it out. */
final class FeedbackZip {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  private final Platform platform;
  private final Map<String, Result> entries = new TreeMap<>();
  private final List<String> unreached = new ArrayList<>();

  FeedbackZip(Platform platform, Download download, boolean hasExport, Collection<Result> results) {
    this.platform = platform;
    for (Result result : results) {
      Optional<String> name =
          platform == Platform.MOODLE
              ? moodleName(result, download.people(), hasExport)
              : result.submitters().stream()
                  .map(Submitter::address)
                  .filter(Objects::nonNull)
                  .findFirst();
      // A group's members share one name, and the LMS copies the file to them all.
      name.ifPresentOrElse(
          found -> entries.putIfAbsent(found, result),
          () -> unreached.add(result.student().label()));
    }
  }

  /** One file for each participant, team or not. The first part may hold no underscore. */
  private static Optional<String> moodleName(Result result, People people, boolean hasExport) {
    Student student = result.student();
    Optional<Student> listed = hasExport ? people.row(student) : Optional.empty();
    Optional<String> number =
        listed
            .map(Student::id)
            .or(
                () ->
                    result.submitters().stream()
                        .filter(submitter -> submitter.students().size() == 1)
                        .map(Submitter::address)
                        .filter(Objects::nonNull)
                        .findFirst())
            .or(() -> hasExport ? Optional.empty() : Optional.of(student.id()))
            .filter(id -> id.matches("\\d+"));
    String name = listed.orElse(student).name().replaceAll("[^\\p{L}\\p{M}\\p{N}'-]+", " ").strip();
    return number.map(
        id ->
            (name.isEmpty() ? "Participant" : name)
                + "_"
                + id
                + "_assignsubmission_file_feedback.html");
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The students to whom the LMS cannot hand a file. */
  List<String> unreached() {
    return unreached;
  }

  void write(OutputStream bytes) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.UTF_8)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, Result> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        // Canvas shows the file under the student's own file name, where a page would not open.
        if (platform == Platform.CANVAS) {
          zip.write(file.getValue().text().get().getBytes(StandardCharsets.UTF_8));
        } else {
          Files.copy(file.getValue().page(), zip);
        }
      }
    }
  }
}
