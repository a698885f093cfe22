package org.kdtrace.grader.server.registration;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.kdtrace.grader.lti.DynamicRegistration;
import org.kdtrace.grader.lti.LtiException;
import org.kdtrace.grader.lti.Outbound;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.store.Platforms;

/** The address that an LMS's administrator pastes to register the tool. */
public record RegistrationRoutes(
    Tool tool, Outbound outbound, Invites invites, Platforms platforms, Pages pages) {
  public void addTo(RoutesConfig routes) {
    routes.get(Tool.REGISTER, this::register);
  }

  private void register(Context request) {
    Fields fields = new Fields(request);
    Platform registered = invites.spend(fields.document(Invites.FIELD), () -> exchange(fields));
    pages.send(request, "registered", registered);
  }

  private Platform exchange(Fields fields) {
    String configuration =
        fields
            .optional("openid_configuration")
            .orElseThrow(
                () ->
                    Refusal.badRequest(
                        "Paste this address into your LMS's form for dynamic registration. It is still unused."));
    Platform platform;
    try {
      platform =
          new DynamicRegistration(tool, outbound)
              .register(
                  Platforms.newId(),
                  configuration,
                  fields.optional("registration_token").orElse(null));
    } catch (LtiException e) {
      throw Refusal.badRequest(
          "The tool was not registered. " + e.getMessage() + " The invitation is still unused.");
    }
    // Replacing it would hand one platform's courses to whoever claims its name.
    if (!platforms.add(platform)) {
      throw new Refusal(
          HttpStatus.CONFLICT, "A platform with this issuer and client id is already registered.");
    }
    return platform;
  }
}
