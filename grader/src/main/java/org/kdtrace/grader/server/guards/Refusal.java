package org.kdtrace.grader.server.guards;

import io.javalin.http.HttpStatus;

/** Ends a request with a message that is fit to show. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  public Refusal(HttpStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public static Refusal badRequest(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, message);
  }

  /** Also for what exists but is somebody else's, so that ids cannot be probed. */
  public static Refusal notFound(String what) {
    return new Refusal(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
  }

  public HttpStatus status() {
    return status;
  }
}
