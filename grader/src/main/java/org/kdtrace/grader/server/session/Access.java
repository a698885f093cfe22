package org.kdtrace.grader.server.session;

import org.kdtrace.grader.lti.Launch;

/** The one thing that a session may reach. Every query starts from these ids. */
public sealed interface Access {
  /** One student's own work on one link. */
  record Working(String activity, String student) implements Access {}

  /** The class's work on one link. */
  record Teaching(String activity) implements Access {}

  /** Making a link for a platform. */
  record Choosing(String platform, String deployment, Launch.Selection selection)
      implements Access {}
}
