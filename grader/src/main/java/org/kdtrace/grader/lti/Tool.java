package org.kdtrace.grader.lti;

import java.net.URI;

/**
 * This tool as platforms see it.
 *
 * @param base its public address, with no slash at the end
 */
public record Tool(String base, ToolKey key) {
  public static final String LOGIN = "/lti/login";
  public static final String LAUNCH = "/lti/launch";
  public static final String JWKS = "/lti/jwks";
  public static final String REGISTER = "/lti/register";

  public String launchUrl() {
    return base + LAUNCH;
  }

  public String origin() {
    return Urls.origin(URI.create(base));
  }
}
