package org.kdtrace.grader.server.launch;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kdtrace.grader.lti.Login;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.store.Platforms;
import org.kdtrace.grader.server.store.Tokens;

/**
 * Starts a login, and ties it to the browser: by a cookie, else by the platform's storage, else by
 * moving to a window of its own, where cookies work.
 */
public record LoginRoutes(Tool tool, Platforms platforms, Logins logins, Pages pages) {
  private static final String COOKIE_CHECK = "/lti/cookie-check";

  /**
   * The page that keeps the browser's secret with the platform, or fetches it back.
   *
   * @param value the secret to keep, or empty to fetch it into the form
   * @param next where to go once it is kept
   * @param otherwise where to go if it cannot be kept
   */
  public record StorageView(
      String target,
      Set<String> origins,
      String key,
      String value,
      String next,
      String otherwise,
      Map<String, String> fields) {}

  public void addTo(RoutesConfig routes) {
    routes.get(Tool.LOGIN, this::login);
    routes.post(Tool.LOGIN, this::login);
    routes.get(COOKIE_CHECK, this::checkCookie);
  }

  private void login(Context request) {
    Fields fields = new Fields(request);
    String issuer = fields.required("iss");
    String hint = fields.required("login_hint");
    // It is unsigned, so it is never followed.
    fields.required("target_link_uri");
    Login login =
        new Login(
            platform(issuer, fields),
            hint,
            fields.optional("lti_message_hint").orElse(null),
            fields.optional("lti_storage_target").orElse(null));
    String secret = Tokens.secret();
    Logins.Pending pending = logins.begin(login, secret);
    setCookie(request, pending, secret, Logins.LIFE);
    String check = COOKIE_CHECK + "?state=" + pending.state();
    String destination = Objects.requireNonNullElse(request.header("Sec-Fetch-Dest"), "");
    if (login.storageTarget() != null && !destination.equals("document")) {
      pages.send(
          request,
          "storage",
          new StorageView(
              login.storageTarget(),
              login.platform().origins(),
              pending.cookie(),
              secret,
              authenticationUrl(pending),
              check,
              Map.of()));
    } else {
      // Moodle answers each login once only, so learn now whether a frame keeps the cookie.
      request.redirect(destination.endsWith("frame") ? check : authenticationUrl(pending));
    }
  }

  private Platform platform(String issuer, Fields fields) {
    Optional<String> client = fields.optional("client_id");
    Optional<String> deployment =
        fields.optional("lti_deployment_id").or(() -> fields.optional("deployment_id"));
    List<Platform> found =
        platforms.issuedBy(issuer).stream()
            .filter(platform -> client.map(platform.clientId()::equals).orElse(true))
            .toList();
    if (found.size() > 1 && deployment.isPresent()) {
      found =
          found.stream()
              .filter(platform -> platform.deployments().contains(deployment.get()))
              .toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    throw Refusal.badRequest(
        found.isEmpty()
            ? "This platform is not registered with the tool. Its operator can compare the issuer and client id with: kdtrace platform list"
            : "The login has no client_id, and several registrations have its issuer.");
  }

  private void checkCookie(Context request) {
    Logins.Pending pending = logins.require(new Fields(request).required("state"));
    if (pending.isProvedBy(request.cookie(pending.cookie()))) {
      request.redirect(authenticationUrl(pending));
    } else {
      offerNewWindow(request, pending);
    }
  }

  void offerNewWindow(Context request, Logins.Pending pending) {
    pages.sendLeaving(
        request, "new-window", new Pages.Form(Tool.LOGIN, pending.login().fields(tool)));
  }

  private String authenticationUrl(Logins.Pending pending) {
    return pending.login().authenticationUrl(tool, pending.state(), pending.nonce()).toString();
  }

  static void setCookie(Context request, Logins.Pending pending, String value, Duration life) {
    request.addHeader(
        "Set-Cookie",
        pending.cookie()
            + "="
            + value
            + "; Path=/lti; Max-Age="
            + life.toSeconds()
            + "; SameSite=None; Secure; HttpOnly; Partitioned");
  }
}
