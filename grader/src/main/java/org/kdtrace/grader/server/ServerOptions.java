package org.kdtrace.grader.server;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.lti.LtiException;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.server.guards.Callers;

/**
 * How a server is run.
 *
 * @param port 0 for any free one
 * @param publicUrl where browsers and platforms reach it, if not at the address that it binds
 */
public record ServerOptions(
    String host, int port, @Nullable String publicUrl, boolean offersPractice, Callers callers) {
  public ServerOptions {
    if (port < 0 || port > 65_535) {
      throw new InvalidInputException("the port " + port + " must be from 0 to 65535.");
    }
    publicUrl = publicUrl == null ? null : origin(publicUrl);
  }

  /** Checks a public URL, and returns it without a slash at the end. */
  public static String origin(String publicUrl) {
    try {
      URI url = Urls.secure(publicUrl, "the public URL");
      if (url.getRawPath().length() > 1 || url.getRawQuery() != null) {
        throw new InvalidInputException(
            "the public URL must have no path. Give the tool a host name of its own.");
      }
      return Urls.origin(url);
    } catch (LtiException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    }
  }
}
