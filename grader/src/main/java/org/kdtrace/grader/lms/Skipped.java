package org.kdtrace.grader.lms;

/**
 * A file of a download that is not marked.
 *
 * @param detail why, and what to do about it
 */
public record Skipped(String path, Reason reason, String detail) {
  /** Prints as a short label. */
  public enum Reason {
    LITTER("not a submission", false),
    RECEIPT("receipt", false),
    EARLIER_ATTEMPT("earlier attempt", false),
    COPY("copy", false),
    LINK("link", true),
    UNKNOWN_STUDENT("unknown student", true),
    AMBIGUOUS("ambiguous name", true),
    PAST_LIMIT("past a limit", true),
    ENCRYPTED("encrypted", true),
    CORRUPT("corrupt", true);

    private final String label;
    private final boolean needsAttention;

    Reason(String label, boolean needsAttention) {
      this.label = label;
      this.needsAttention = needsAttention;
    }

    /** Whether somebody's work may be in the file. */
    public boolean needsAttention() {
      return needsAttention;
    }

    @Override
    public String toString() {
      return label;
    }
  }
}
