package org.kdtrace.grader.server.store;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jdbi.v3.core.JdbiException;

/** Describes an exception for the log. */
public final class Faults {
  private Faults() {}

  /**
   * The types and places of a fault and its causes. Messages may quote a token, a statement's
   * arguments or a student's work, so only the database driver's own are kept.
   */
  public static String describe(Throwable fault) {
    StringJoiner text = new StringJoiner("; caused by ");
    Throwable cause = fault;
    for (int depth = 0; cause != null && depth < 8; depth++, cause = cause.getCause()) {
      String places =
          Arrays.stream(cause.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("org.kdtrace."))
              .limit(depth == 0 ? 4 : 1)
              .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
              .collect(Collectors.joining());
      text.add(
          cause.getClass().getSimpleName()
              + (cause instanceof SQLException ? " (" + cause.getMessage() + ")" : "")
              + places);
    }
    return text.toString();
  }

  /** Whether the database is at fault, so that trying again may help. */
  public static boolean isStorage(Throwable fault) {
    return fault instanceof JdbiException;
  }
}
