package org.kdtrace.grader.lms;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Roster;

/**
 * What an instructor has to mark: a folder, an LMS's zip or one file. Every file is accounted for.
 */
public final class Download implements AutoCloseable {
  private final Listing listing;
  private final Sorter sorted;
  private final People people;

  private Download(Listing listing, Sorter sorted, People people) {
    this.listing = listing;
    this.sorted = sorted;
    this.people = people;
  }

  /**
   * Lists the submissions and finds whose they are. Their content is read later, on demand.
   *
   * @param roster empty if anybody may hand in, as with a pool of variants
   * @param gradebook the LMS's export, which ties its ids and groups to the roster
   */
  public static Download open(Path source, Roster roster, @Nullable Gradebook gradebook) {
    Listing listing = new Listing();
    try {
      Roster export = gradebook == null ? null : gradebook.roster();
      People people =
          new People(export != null && roster.students().isEmpty() ? export : roster, export);
      return new Download(listing, new Sorter(listing.read(source), people, gradebook), people);
    } catch (RuntimeException e) {
      listing.close();
      throw e;
    }
  }

  /** Opens one student's files, in which no name says whose they are. */
  public static Download plain(Path source) {
    Listing listing = new Listing();
    try {
      return new Download(
          listing, new Sorter(listing.read(source)), new People(Roster.of(List.of()), null));
    } catch (RuntimeException e) {
      listing.close();
      throw e;
    }
  }

  /** None for plain files. */
  public Optional<Platform> platform() {
    return Optional.ofNullable(sorted.platform());
  }

  /** A student is in at most one of those that name any. */
  public List<Submitter> submitters() {
    return sorted.submitters();
  }

  /** The files that no submitter has. */
  public List<Skipped> skipped() {
    return sorted.skipped();
  }

  People people() {
    return people;
  }

  @Override
  public void close() {
    listing.close();
  }
}
