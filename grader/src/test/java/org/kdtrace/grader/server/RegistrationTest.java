package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.lti.mock.Loopback;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.server.registration.Invites;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.grader.server.store.Platforms;

class RegistrationTest {
  private static String invite(Site site) {
    return Cli.ok(
            "platform",
            "invite",
            site.storage().option(),
            site.storage().value(),
            "--public-url",
            site.url("/"))
        .out()
        .strip();
  }

  private static Web.Page register(String invite, MockPlatform lms, String token) {
    return Web.get(
        invite
            + "&"
            + Urls.form(
                Map.of(
                    "openid_configuration",
                    lms.url() + "/configuration",
                    "registration_token",
                    token)));
  }

  @ParameterizedTest
  @CsvSource({"SQLITE, CANVAS", "POSTGRES, MOODLE"})
  void anInvitationRegistersOnePlatform(Engine engine, MockPlatform.Kind kind)
      throws ParseException {
    Site site = Site.shared(engine);
    MockPlatform lms = site.platform(kind);
    String invite = new Invites(site.database(), site.clock()).create(Duration.ofHours(1));
    String url = site.url(Tool.REGISTER + "?invite=" + invite);
    Web.get(url).assertRefused(400, "still unused");
    register(url, lms, "wrong").assertRefused(400, "still unused");
    register(url, lms, MockPlatform.REGISTRATION_TOKEN).ok();
    register(url, lms, MockPlatform.REGISTRATION_TOKEN).assertRefused(403, "already used");
    assertThat(lms.lastMessage())
        .containsEntry("initiate_login_uri", site.url("/lti/login"))
        .containsEntry("redirect_uris", List.of(site.url("/lti/launch")))
        .containsEntry("jwks_uri", site.url("/lti/jwks"))
        .containsEntry("token_endpoint_auth_method", "private_key_jwt")
        .containsEntry("scope", "https://purl.imsglobal.org/spec/lti-ags/scope/score");
    assertThat(
            JSONObjectUtils.getJSONObject(
                lms.lastMessage(), "https://purl.imsglobal.org/spec/lti-tool-configuration"))
        .containsKeys("domain", "target_link_uri", "claims", "messages");

    String id =
        new Platforms(site.database())
            .all().stream()
                .filter(known -> known.clientId().equals(lms.clientId()))
                .findFirst()
                .orElseThrow()
                .id();
    School school = new School(lms, id, site.url(""), site.database());
    User ada = school.student("ada", school.link());
    ada.submit(1, school.answers(ada, "nn")).ok();
    school.awaitScore(ada.visit(), 6, 10);

    // Canvas named no deployment, so its first launch did. Any other needs the operator.
    Function<Map<String, Object>, String> second =
        claims -> {
          claims.put(MockPlatform.LTI + "deployment_id", "second");
          return MockPlatform.sign(claims);
        };
    school
        .launch(Visit.instructor(null), second)
        .assertRefused(401, "platform allow " + id + " --deployment second");
    Cli.ok(
        "platform",
        "allow",
        id,
        "--deployment",
        "second",
        site.storage().option(),
        site.storage().value());
    school.launch(Visit.instructor(null), second).ok();
  }

  @Test
  void withoutAGoodInvitationNothingIsFetched() {
    Site site = Site.shared(Engine.SQLITE);
    String old = new Invites(site.database(), site.clock()).create(Duration.ofSeconds(-1));
    try (Loopback stranger = new Loopback(request -> Loopback.Reply.of(200, "{}"))) {
      for (String secret : List.of("", "guess", old)) {
        Web.get(
                site.url(
                    Tool.REGISTER
                        + "?"
                        + Urls.form(
                            Map.of("invite", secret, "openid_configuration", stranger.url()))))
            .assertRefused(403, "invitation");
      }
      assertThat(stranger.requests()).isZero();
    }
  }

  @Test
  void aRegisteredPlatformCannotBeReplaced() throws IOException {
    try (Site site = Site.start(Engine.SQLITE.create(), Site.USUAL, TestClock.running())) {
      register(invite(site), site.school().lms(), MockPlatform.REGISTRATION_TOKEN)
          .assertRefused(409, "already registered");
    }
  }

  @Test
  void theCommandKnowsCanvasAndMoodle(@TempDir Path data) {
    Cli.ok(
        "platform",
        "register",
        "--data",
        data,
        "--moodle",
        "https://lms.example/old",
        "--client-id",
        "m",
        "--deployment",
        "1");
    Object[] again = {
      "platform",
      "register",
      "--data",
      data,
      "--moodle",
      "https://lms.example/old/",
      "--client-id",
      "m",
      "--deployment",
      "2"
    };
    assertThat(Cli.ok(again).err()).contains("replaces");
    Cli.ok(
        "platform",
        "register",
        "--data",
        data,
        "--canvas",
        "https://school.beta.instructure.com/courses",
        "--client-id",
        "c",
        "--deployment",
        "3:a");
    assertThat(Cli.ok("platform", "list", "--data", data).out())
        .containsOnlyOnce("https://lms.example/old/mod/lti/certs.php")
        .contains(
            "deployments  2\n",
            "issuer       https://canvas.beta.instructure.com\n",
            "https://sso.beta.canvaslms.com/login/oauth2/token")
        .contains(
            "origins      https://school.beta.instructure.com, https://sso.beta.canvaslms.com");
    assertThat(Cli.ok("platform", "key", "--data", data).out())
        .startsWith("-----BEGIN PUBLIC KEY-----\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          platform register --client-id c --deployment d                             | --issuer
          platform register --client-id c --deployment d --moodle http://lms.example | https://
          platform allow none --deployment d                                         | no platform none
          platform invite --public-url https://tool.example/kdtrace                  | no path
          serve --port 70000                                                         | 65535
          serve --port eighty                                                        | 65535
          serve --port 0 --public-url http://tool.example                            | https://
          serve --port 0 --trusted-proxy proxy                                       | IP address
          serve --port 0 --database postgresql://db.invalid/kdtrace                  | not both
          """)
  void unusableOptionsAreExplained(String line, String words, @TempDir Path data) {
    Cli run =
        Cli.run(
            Stream.concat(Arrays.stream(line.split(" ", -1)), Stream.of("--data", data.toString()))
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }
}
