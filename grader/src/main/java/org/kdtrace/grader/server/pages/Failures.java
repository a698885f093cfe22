package org.kdtrace.grader.server.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.lti.LtiException;
import org.kdtrace.grader.server.guards.Guards;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.store.Faults;
import org.kdtrace.grader.server.store.Tokens;
import org.kdtrace.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever ends a request into a plain message, never a stack trace. */
public record Failures(Pages pages) {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

  public void addTo(RoutesConfig routes) {
    routes.exception(Refusal.class, (refusal, request) -> tell(request, refusal));
    routes.exception(
        InvalidInputException.class,
        (fault, request) -> tell(request, Refusal.badRequest(String.valueOf(fault.getMessage()))));
    routes.exception(
        HttpResponseException.class,
        (fault, request) -> tell(request, refusal(HttpStatus.forStatus(fault.getStatus()))));
    routes.exception(LtiException.class, this::refuseLaunch);
    routes.exception(Exception.class, this::apologise);
  }

  private static Refusal refusal(HttpStatus status) {
    return switch (status) {
      case NOT_FOUND -> Refusal.notFound("page");
      case CONTENT_TOO_LARGE -> Guards.tooLarge();
      case METHOD_NOT_ALLOWED ->
          new Refusal(
              status,
              "This page cannot be opened by its address. Open the exercise from your course.");
      default -> new Refusal(status, status.getMessage() + ".");
    };
  }

  private void refuseLaunch(LtiException fault, Context request) {
    LOG.info("Refused a launch. {}", fault.getMessage());
    tell(
        request,
        new Refusal(
            HttpStatus.UNAUTHORIZED,
            "The launch was refused. "
                + fault.getMessage()
                + " Open the exercise from your course again."));
  }

  private void apologise(Exception fault, Context request) {
    String reference = Tokens.id().substring(0, 8);
    LOG.error("Fault {}: {}", reference, Faults.describe(fault));
    tell(
        request,
        Faults.isStorage(fault)
            ? new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                "The server cannot use its database just now (fault "
                    + reference
                    + "). Try again in a moment.")
            : new Refusal(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "The server has a fault. Give its operator the reference " + reference + "."));
  }

  private void tell(Context request, Refusal refusal) {
    String message = String.valueOf(refusal.getMessage());
    request.status(refusal.status());
    if (request.method().name().equals("POST")) {
      // The body may be unread. Jetty then hangs up, and the client has to know not to send more.
      request.header("Connection", "close");
    }
    if (refusal.status() == HttpStatus.TOO_MANY_REQUESTS
        || refusal.status() == HttpStatus.SERVICE_UNAVAILABLE) {
      request.header("Retry-After", "5");
    }
    if ("application/json".equals(request.header("Accept"))) {
      request
          .contentType("application/json")
          .result(
              Json.compact(
                  out -> {
                    out.writeStartObject();
                    out.writeStringField("message", message);
                    out.writeEndObject();
                  }));
    } else {
      pages.send(request, "message", new Pages.Message(title(refusal.status()), message));
    }
  }

  private static String title(HttpStatus status) {
    return switch (status) {
      case NOT_FOUND -> "Not found";
      case UNAUTHORIZED -> "Not signed in";
      case FORBIDDEN -> "Not allowed";
      case TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE -> "Try again shortly";
      default -> "That did not work";
    };
  }
}
