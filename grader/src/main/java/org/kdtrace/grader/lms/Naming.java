package org.kdtrace.grader.lms;

import java.util.List;
import java.util.Optional;
import org.kdtrace.grader.roster.Student;

/** How one platform names the files in its download, and who that makes their owner. */
interface Naming {
  /** What a file's path says, if it is in this platform's form. */
  Optional<Claim> claim(List<String> segments);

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

  /** An entry with what its name says. */
  record Claimed(Entry entry, Claim claim) {}
}
