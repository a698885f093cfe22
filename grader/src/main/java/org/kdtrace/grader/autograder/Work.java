package org.kdtrace.grader.autograder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Text;
import org.kdtrace.grader.lms.Download;
import org.kdtrace.grader.lms.SubmittedFile;
import org.kdtrace.grader.paper.Paper;

/** The files that a student handed in, with a note for each that cannot be opened. */
final class Work {
  private static final int MOST_FILES = 500;

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  static Work in(Path folder) {
    Work work = new Work();
    if (!Files.exists(folder)) {
      return work;
    }
    try (Download download = Download.plain(folder)) {
      download.skipped().stream()
          .filter(skipped -> skipped.reason().needsAttention())
          .forEach(skipped -> work.faults.add(skipped.path() + ": " + skipped.detail()));
      work.take(
          download.submitters().stream().flatMap(submitter -> submitter.files().stream()).toList());
    } catch (InvalidInputException e) {
      work.faults.add(String.valueOf(e.getMessage()));
    }
    return work;
  }

  /** Small files first, so that a large stray one cannot crowd out the answers. */
  private void take(List<SubmittedFile> all) {
    long total = 0;
    int count = 0;
    for (SubmittedFile file :
        all.stream().sorted(Comparator.comparingLong(SubmittedFile::size)).toList()) {
      total += file.size();
      if (total > InputLimit.ANSWER_BYTES.most() || ++count > MOST_FILES) {
        faults.add(
            file.path()
                + ": this and any larger files are too many to read. Hand in only your answers.");
        return;
      }
      try {
        byte[] bytes = file.bytes();
        // An editor on the platform's page hands in its file even when nothing was typed.
        if (!Text.decode(bytes).isBlank()) {
          files.put(file.path(), bytes);
        }
      } catch (InvalidInputException e) {
        faults.add(file.path() + ": " + e.getMessage());
      }
    }
  }

  /** The student whom the files name. It is a claim, and never decides who is graded. */
  Optional<String> statedStudent() {
    return files.values().stream()
        .map(bytes -> AnswerReader.peek(bytes).student())
        .filter(Objects::nonNull)
        .filter(id -> !id.isBlank())
        .findFirst();
  }

  Handin read(Paper paper) {
    List<Handin> parts = new ArrayList<>();
    new TreeMap<>(files)
        .forEach(
            (name, bytes) ->
                parts.add(AnswerReader.read(bytes, paper.problems(), name).within(name)));
    parts.add(
        new Handin(
            Handin.NOTHING.submission(),
            faults.stream().map(fault -> new Handin.Trouble(null, fault)).toList()));
    return AnswerReader.merge(parts);
  }
}
