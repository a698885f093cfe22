package org.kdtrace.grader.server.scores;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * A student's current score, and how far it has got.
 *
 * @param trouble why the last try failed, or empty
 */
public record Outgoing(
    BigDecimal given, BigDecimal maximum, Instant timestamp, State state, String trouble) {
  /** The names are stored. */
  public enum State {
    WAITING,
    SENT,
    /** The gradebook has a score as new or newer. */
    OUTDATED,
    FAILED
  }
}
