package org.kdtrace.grader.lms;

import java.util.List;
import java.util.Optional;
import org.kdtrace.grader.roster.Student;

/** How one platform names the files in its download, and who that makes their owner. */
interface Naming {
  /** No LMS makes longer names, and patterns would be slow on them. */
  int LONGEST_NAME = 1000;

  /** What one segment of a file's path says, if it is in this platform's form. */
  Optional<Claim> read(List<String> segments, int index);

  /** Reads the outermost name that fits, since students choose those further in. */
  default Optional<Claimed> claim(Entry entry) {
    List<String> segments = entry.segments();
    for (int index = 0; index < segments.size(); index++) {
      Optional<Claim> claim =
          segments.get(index).length() < LONGEST_NAME ? read(segments, index) : Optional.empty();
      if (claim.isPresent()) {
        return Optional.of(new Claimed(entry, claim.get(), index));
      }
    }
    return Optional.empty();
  }

  /**
   * Whose some files are.
   *
   * @param files all of one submitter's
   */
  Owner owner(List<Claimed> files, People people);

  /** The submitter as the names alone give them. */
  default Student stated(List<Claimed> files) {
    Claim claim = files.get(0).claim();
    return Student.of(claim.id().isEmpty() ? claim.name() : claim.id(), claim.name(), "");
  }

  /** Sees the whole download before any owner is asked for. */
  default void survey(List<Claimed> all, People people) {}

  /** An entry, what its name says, and which segment of its path says so. */
  record Claimed(Entry entry, Claim claim, int depth) {}
}
