package org.kdtrace.grader.server.guards;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Set;
import org.kdtrace.grader.lti.Tool;

/** The checks on every request, and the headers on every reply. */
public record Guards(Tool tool) {
  public static final int MOST_BODY_BYTES = 1 << 20;

  /** A platform's page posts to these. The state and the token protect them. */
  private static final Set<String> OPEN_TO_PLATFORMS = Set.of(Tool.LOGIN, Tool.LAUNCH);

  public void check(Context request) {
    request.header("Cache-Control", "no-store");
    request.header("X-Content-Type-Options", "nosniff");
    // "no-referrer" would blank the Origin header of our own forms too.
    request.header("Referrer-Policy", "same-origin");
    request.header("Content-Security-Policy", "default-src 'none'");
    if (request.req().getContentLengthLong() > MOST_BODY_BYTES) {
      throw tooLarge();
    }
    boolean isForeign = request.header("Origin") != null && !isFromOwnPage(request);
    if (isForeign
        && request.method().name().equals("POST")
        && !OPEN_TO_PLATFORMS.contains(request.path())) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "This form was sent from another site. The tool's address is " + tool.base() + ".");
    }
  }

  /** Whether the browser says that one of the tool's own pages sent the request. */
  public boolean isFromOwnPage(Context request) {
    String origin = request.header("Origin");
    return origin != null
        && (origin.equals(tool.origin())
            || origin.equals("http://" + request.host())
            || origin.equals("https://" + request.host()));
  }

  public static Refusal tooLarge() {
    return new Refusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "The request is larger than " + (MOST_BODY_BYTES >> 20) + " MB. Send less.");
  }
}
