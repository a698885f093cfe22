package org.kdtrace.grader.lti;

/** A message or an exchange that was refused. The text is fit to show, and holds no token. */
public final class LtiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LtiException(String message) {
    super(message);
  }
}
