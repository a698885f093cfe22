package org.kdtrace.grader.grading;

/**
 * What became of one file of the download.
 *
 * @param student whose it is, or empty
 * @param note why it was not marked, or anything else worth knowing; may be empty
 */
public record FileSummary(String name, String student, Fate fate, String note) {
  FileSummary sharedWith(FileSummary other) {
    return new FileSummary(name, student + ", " + other.student, fate, note);
  }

  /** The most pressing come first. Prints in words for the report. */
  public enum Fate {
    UNMATCHED("No owner"),
    UNREADABLE("Not readable"),
    SET_ASIDE("Set aside"),
    MARKED("Marked");

    private final String words;

    Fate(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }
}
