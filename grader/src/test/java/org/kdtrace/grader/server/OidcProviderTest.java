package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.rig.Cleanup;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.Eventually;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.grader.server.store.Platforms;
import org.kdtrace.json.Json;

/** A launch and a token exchange with oidc-provider, an implementation that is not ours. */
class OidcProviderTest {
  private final Map<String, String> cookies = new HashMap<>();

  /** Follows the provider's redirects as a browser would, up to the form that it answers with. */
  private Web.Page browse(String url) {
    Web.Page page = Web.get(url, "Cookie", String.join("; ", cookies.values()));
    for (String cookie : page.response().headers().allValues("Set-Cookie")) {
      cookies.put(cookie.split("=", -1)[0], cookie.split(";", -1)[0]);
    }
    String next = page.header("Location");
    if (next.isEmpty()) {
      return page;
    }
    URI target = URI.create(url).resolve(next);
    assertThat(target.getAuthority()).isEqualTo(URI.create(url).getAuthority());
    return browse(target.toString());
  }

  @Test
  void itsLaunchIsAcceptedAndItsTokenCarriesTheScore() throws Exception {
    Path script =
        Cli.ROOT.resolve("grader/src/test/resources/org/kdtrace/grader/server/oidc-platform.mjs");
    Process node =
        new ProcessBuilder("node", script.toString())
            .redirectError(Cleanup.folder().resolve("log").toFile())
            .start();
    // The provider insists on an https redirect address. Its form is read, and not followed.
    ServerOptions options =
        new ServerOptions("127.0.0.1", 0, "https://kdtrace.invalid", true, new Callers(List.of()));
    try (BufferedReader said = node.inputReader(StandardCharsets.UTF_8);
        Writer told = node.outputWriter(StandardCharsets.UTF_8);
        Site site = Site.start(Engine.SQLITE.create(), options, TestClock.running())) {
      String issuer = said.readLine();
      assertThat(issuer)
          .as("the provider's address; run npm ci if there is none")
          .startsWith("http://127.0.0.1:");
      Cli.ok(
          "platform",
          "register",
          site.storage().option(),
          site.storage().value(),
          "--issuer",
          issuer,
          "--client-id",
          "tool",
          "--deployment",
          "d",
          "--auth-url",
          issuer + "/auth",
          "--jwks-url",
          issuer + "/jwks",
          "--token-url",
          issuer + "/token");
      String platform = new Platforms(site.database()).all().get(0).id();
      String exercise =
          new Activities(site.database())
              .addExercise(
                  platform,
                  "Trees",
                  School.SET,
                  new Settings(1, FeedbackLevel.FULL, Settings.Counting.BEST));
      String launchUrl = site.server().tool().launchUrl();
      Map<String, Object> jwks = JSONObjectUtils.parse(Web.get(site.url(Tool.JWKS)).body());
      told.write(
          JSONObjectUtils.toJSONString(
                  Map.of(
                      "clientId",
                      "tool",
                      "launchUrl",
                      launchUrl,
                      "jwks",
                      jwks,
                      "claims",
                      claims(issuer, launchUrl, exercise)))
              + "\n");
      told.flush();
      assertThat(
              Stream.generate(() -> nextLine(said))
                  .takeWhile(Objects::nonNull)
                  .anyMatch("ready"::equals))
          .isTrue();

      Map<String, String> login =
          Map.of("iss", issuer, "login_hint", "ada", "target_link_uri", launchUrl);
      cookies.put("first", "first=visit");
      Web.Page early = Web.post(site.url(Tool.LOGIN), login);
      Web.post(site.url(Tool.LAUNCH), browse(early.header("Location")).formFields())
          .assertRefused(401, "login_required");
      browse(early.header("Location").replace("prompt=none", "prompt=login")).ok();

      Web.Page redirect = Web.post(site.url(Tool.LOGIN), login);
      Web.Page vouched = browse(redirect.header("Location")).ok();
      assertThat(vouched.formAction()).isEqualTo(launchUrl);
      Web.Page onward =
          Web.post(
                  site.url(Tool.LAUNCH),
                  vouched.formFields(),
                  "Cookie",
                  redirect.header("Set-Cookie").split(";", -1)[0])
              .ok();
      User ada =
          new User(
              site.url(""),
              onward.formFields().get("session"),
              Visit.student("ada", new Visit.Link("link", "", exercise, true)));
      ada.post("/student").ok();
      ada.submit(1, new School(null, platform, site.url(""), site.database()).answers(ada, "nn"))
          .ok();
      Eventually.holds(
          () ->
              assertThat(
                      Json.parse(Web.get(issuer + "/column").body())
                          .get("scores")
                          .list(
                              score ->
                                  score.get("userId").text()
                                      + " "
                                      + score.get("scoreGiven").text()))
                  .containsExactly("ada 6"));
    } finally {
      node.destroyForcibly().waitFor();
    }
  }

  private static String nextLine(BufferedReader reader) {
    try {
      return reader.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> claims(String issuer, String launchUrl, String exercise) {
    String lti = MockPlatform.LTI;
    return Map.of(
        lti + "version",
        "1.3.0",
        lti + "message_type",
        "LtiResourceLinkRequest",
        lti + "deployment_id",
        "d",
        lti + "target_link_uri",
        launchUrl,
        lti + "resource_link",
        Map.of("id", "link"),
        lti + "roles",
        List.of(Visit.ROLES + "membership#Learner"),
        lti + "custom",
        Map.of("kdtrace_exercise", exercise),
        MockPlatform.AGS,
        Map.of("lineitem", issuer + "/column"));
  }
}
