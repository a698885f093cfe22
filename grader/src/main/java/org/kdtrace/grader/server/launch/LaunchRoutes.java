package org.kdtrace.grader.server.launch;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.kdtrace.grader.lti.Launch;
import org.kdtrace.grader.lti.LaunchVerifier;
import org.kdtrace.grader.lti.LtiException;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Role;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Guards;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.session.Access;
import org.kdtrace.grader.server.session.Sessions;

/** Takes a launch, and sends the user on with a session. */
public record LaunchRoutes(
    LoginRoutes login,
    LaunchVerifier verifier,
    Guards guards,
    Activities activities,
    Sessions sessions) {

  public void addTo(RoutesConfig routes) {
    routes.post(Tool.LAUNCH, this::launch);
  }

  private void launch(Context request) {
    Fields fields = new Fields(request);
    Optional<String> error = fields.optional("error");
    if (error.isPresent()) {
      String code = error.get().matches("\\w{1,40}") ? " (" + error.get() + ")" : "";
      throw new LtiException(
          "The platform would not vouch for you" + code + ". Check that you are signed in to it.");
    }
    String state = fields.required("state");
    String idToken = fields.document("id_token");
    Logins.Pending pending = login.logins().require(state);
    if (!isSameBrowser(request, pending)) {
      askForProof(request, pending, idToken);
      return;
    }
    login.logins().spend(pending);
    LoginRoutes.setCookie(request, pending, "", Duration.ZERO);
    Platform platform = pending.login().platform();
    Launch launch = verifier.verify(platform, idToken, pending.nonce());
    if (platform.deployments().isEmpty()
        && !login.platforms().adopt(platform, launch.deployment())) {
      throw new LtiException("This deployment is not registered.");
    }
    Access access = access(platform, launch);
    String home =
        access instanceof Access.Working
            ? "/student"
            : access instanceof Access.Teaching ? "/instructor" : "/choose";
    // One more post, so that reloading the page repeats that and not the spent launch.
    login
        .pages()
        .send(
            request,
            "onward",
            new Pages.Form(home, Map.of(Sessions.FIELD, sessions.start(access))));
  }

  /** Whoever began a login knows its secret, so it counts only when our own page fetched it. */
  private boolean isSameBrowser(Context request, Logins.Pending pending) {
    return pending.isProvedBy(request.cookie(pending.cookie()))
        || (guards.isFromOwnPage(request)
            && pending.isProvedBy(new Fields(request).document("proof")));
  }

  private void askForProof(Context request, Logins.Pending pending, String idToken) {
    String target = pending.login().storageTarget();
    if (target == null || new Fields(request).optional("proof").isPresent()) {
      login.offerNewWindow(request.status(HttpStatus.UNAUTHORIZED), pending);
      return;
    }
    Map<String, String> fields =
        Map.of("state", pending.state(), "id_token", idToken, "proof", "none");
    login
        .pages()
        .send(
            request,
            "storage",
            new LoginRoutes.StorageView(
                target,
                pending.login().platform().origins(),
                pending.cookie(),
                "",
                "",
                "",
                fields));
  }

  private Access access(Platform platform, Launch launch) {
    if (launch.purpose() instanceof Launch.Selection selection) {
      if (launch.role() == Role.STUDENT) {
        throw new Refusal(HttpStatus.FORBIDDEN, "Only the course's staff can choose an exercise.");
      }
      return new Access.Choosing(platform.id(), launch.deployment(), selection);
    }
    Activity activity =
        activities
            .launched(platform, launch, (Launch.Resource) launch.purpose())
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND,
                        "This link names no exercise that the tool has. The instructor can edit it and choose one with the LMS's content selection."));
    return switch (launch.role()) {
      case INSTRUCTOR -> new Access.Teaching(activity.id());
      case STUDENT -> new Access.Working(activity.id(), activities.enrol(activity, launch.user()));
      case DESIGNER ->
          throw new Refusal(
              HttpStatus.FORBIDDEN,
              "The link to \""
                  + activity.title()
                  + "\" works. Only the course's instructors and students can open it.");
    };
  }
}
