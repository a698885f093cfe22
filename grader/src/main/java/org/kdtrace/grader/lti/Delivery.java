package org.kdtrace.grader.lti;

import java.time.Duration;

/** What came of posting a score. A reason is for the instructor, and holds no token. */
public sealed interface Delivery {
  /** The gradebook took it. */
  record Accepted() implements Delivery {}

  /** The gradebook has a score as new: this one from an earlier try, or a teacher's edit. */
  record Outdated() implements Delivery {}

  /** It may work later, but not before the pause that the platform asked for. */
  record Postponed(String reason, Duration pause) implements Delivery {}

  /** It will not work until somebody changes something. */
  record Refused(String reason) implements Delivery {}
}
