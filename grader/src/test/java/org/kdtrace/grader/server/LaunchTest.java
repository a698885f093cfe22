package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.lti.mock.MockPlatform.LTI;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.JSONObjectUtils;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.Web;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LaunchTest {
  private final Site site = Site.shared(Engine.SQLITE);
  private final School school = site.school();
  private final Visit student = Visit.student("ada", school.link());
  private final String client = school.lms().clientId();

  private Web.Page launch(Visit visit, Consumer<Map<String, Object>> change) {
    return school.launch(
        visit,
        claims -> {
          change.accept(claims);
          return MockPlatform.sign(claims);
        });
  }

  private DynamicTest refusedToken(
      String name, String words, Function<Map<String, Object>, String> token) {
    return DynamicTest.dynamicTest(
        name,
        () ->
            assertThat(
                    school.launch(student, token).assertRefused(401, words).html().select("form"))
                .isEmpty());
  }

  private DynamicTest refused(String name, String words, Consumer<Map<String, Object>> change) {
    return DynamicTest.dynamicTest(
        name,
        () ->
            assertThat(launch(student, change).assertRefused(401, words).html().select("form"))
                .isEmpty());
  }

  private DynamicTest accepted(String name, Consumer<Map<String, Object>> change) {
    return DynamicTest.dynamicTest(
        name, () -> assertThat(launch(student, change).ok().formAction()).isEqualTo("/student"));
  }

  private long in(long seconds) {
    return site.clock().instant().getEpochSecond() + seconds;
  }

  private static String signedWithThePublicKeyAsSecret(Map<String, Object> claims) {
    JWSObject token =
        new JWSObject(
            new JWSHeader.Builder(JWSAlgorithm.HS256).keyID(MockPlatform.KEY.getKeyID()).build(),
            new Payload(claims));
    try {
      token.sign(new MACSigner(MockPlatform.KEY.toPublicKey().getEncoded()));
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
    return token.serialize();
  }

  @TestFactory
  List<DynamicTest> aBadSignatureIsRefused() {
    RSAKey key = MockPlatform.KEY;
    String kid = key.getKeyID();
    return List.of(
        refusedToken("no token", "not a signed token", claims -> ""),
        refusedToken("not a token", "not a signed token", claims -> "a.b.c"),
        refusedToken(
            "unsigned",
            "not a signed token",
            claims -> new PlainObject(new Payload(claims)).serialize()),
        refusedToken("HS256", "not RS256", LaunchTest::signedWithThePublicKeyAsSecret),
        refusedToken(
            "RS512",
            "not RS256",
            claims -> MockPlatform.sign(claims, JWSAlgorithm.RS512, kid, key)),
        refusedToken(
            "no kid",
            "names no key",
            claims -> MockPlatform.sign(claims, JWSAlgorithm.RS256, null, key)),
        refusedToken(
            "wrong kid",
            "not in the platform's key set",
            claims -> MockPlatform.sign(claims, JWSAlgorithm.RS256, "other", key)),
        refusedToken(
            "wrong key",
            "signature is wrong",
            claims -> MockPlatform.sign(claims, JWSAlgorithm.RS256, kid, MockPlatform.key(kid))));
  }

  @TestFactory
  List<DynamicTest> aBadClaimIsRefused() {
    return List.of(
        refused(
            "issuer with a slash",
            "issuer",
            claims -> claims.put("iss", school.lms().issuer() + "/")),
        refused("no issuer", "issuer", claims -> claims.remove("iss")),
        refused("other audience", "audience", claims -> claims.put("aud", "other")),
        refused("no audience", "audience", claims -> claims.remove("aud")),
        refused(
            "an untrusted audience too",
            "audience",
            claims -> claims.putAll(Map.of("aud", List.of(client, "other"), "azp", client))),
        refused(
            "several audiences and no azp",
            "azp",
            claims -> claims.put("aud", List.of(client, client))),
        refused("other azp", "azp", claims -> claims.put("azp", "other")),
        refused("expired", "expired", claims -> claims.put("exp", in(-120))),
        refused("no expiry", "exp", claims -> claims.remove("exp")),
        refused("issued long ago", "too old", claims -> claims.put("iat", in(-3600))),
        refused("issued in the future", "future", claims -> claims.put("iat", in(600))),
        refused("not valid yet", "future", claims -> claims.put("nbf", in(600))),
        refused("no issue time", "iat", claims -> claims.remove("iat")),
        refused("no nonce", "nonce", claims -> claims.remove("nonce")),
        refused(
            "another login's nonce",
            "nonce",
            claims -> claims.put("nonce", school.begin(student).parameter("nonce"))),
        refused(
            "not an LTI token",
            "LTI version",
            claims -> claims.keySet().removeIf(name -> name.startsWith("https"))),
        refused("no version", "LTI version", claims -> claims.remove(LTI + "version")),
        refused("wrong version", "LTI version", claims -> claims.put(LTI + "version", "1.1")),
        refused("no message type", "message type", claims -> claims.remove(LTI + "message_type")),
        refused(
            "wrong message type",
            "message type",
            claims -> claims.put(LTI + "message_type", "LtiSubmissionReviewRequest")),
        refused("no deployment", "deployment id", claims -> claims.remove(LTI + "deployment_id")),
        refused(
            "unknown deployment",
            "--deployment other",
            claims -> claims.put(LTI + "deployment_id", "other")),
        refused(
            "no link id",
            "resource link id",
            claims -> claims.put(LTI + "resource_link", Map.of("title", "x"))),
        refused("no target", "target link", claims -> claims.remove(LTI + "target_link_uri")),
        refused(
            "another tool's target",
            "target link",
            claims -> claims.put(LTI + "target_link_uri", "https://other.example/")),
        refused("no roles", "roles", claims -> claims.remove(LTI + "roles")),
        refused("anonymous", "anonymous", claims -> claims.remove("sub")),
        refused("an endless user id", "255", claims -> claims.put("sub", "x".repeat(256))),
        refused(
            "deep linking without settings",
            "return address",
            claims -> claims.put(LTI + "message_type", "LtiDeepLinkingRequest")));
  }

  @TestFactory
  List<DynamicTest> whatTheStandardAllowsIsAccepted() {
    return List.of(
        accepted(
            "audience in a list, with azp",
            claims -> claims.putAll(Map.of("aud", List.of(client), "azp", client))),
        accepted(
            "a clock that is behind",
            claims -> claims.putAll(Map.of("iat", in(-80), "exp", in(-20)))),
        accepted("a clock that is ahead", claims -> claims.put("iat", in(30))),
        accepted("no roles in the list", claims -> claims.put(LTI + "roles", List.of())),
        accepted(
            "no name or address", claims -> claims.keySet().removeAll(Set.of("name", "email"))),
        accepted("no gradebook", claims -> claims.remove(MockPlatform.AGS)));
  }

  @ParameterizedTest
  @EnumSource
  void aStateIsOursUnusedAndRecent(Engine engine) {
    Site on = Site.shared(engine);
    School there = on.school();
    School.Begun login = there.begin(Visit.instructor(null));
    Map<String, String> reply = Web.get(login.authUrl()).formFields();
    String url = on.url(Tool.LAUNCH);
    Web.post(
            url,
            Map.of("state", "made-up", "id_token", reply.get("id_token")),
            "Cookie",
            login.cookie())
        .assertRefused(401, "state");
    Web.post(url, reply, "Cookie", login.cookie()).ok();
    Web.post(url, reply, "Cookie", login.cookie()).assertRefused(401, "already used");
    there
        .launch(Visit.instructor(null), claims -> reply.get("id_token"))
        .assertRefused(401, "nonce");

    School.Begun slow = there.begin(Visit.instructor(null));
    on.clock().advance(Duration.ofMinutes(11));
    Web.post(url, Web.get(slow.authUrl()).formFields(), "Cookie", slow.cookie())
        .assertRefused(401, "too old");
  }

  @Test
  void aLaunchWorksOnlyInTheBrowserThatBeganIt() {
    School.Begun login = school.begin(student);
    Map<String, String> reply = Web.get(login.authUrl()).formFields();
    String url = site.url(Tool.LAUNCH);
    Web.post(url, reply).assertRefused(401, "new window");
    Web.post(url, reply, "Cookie", login.cookie() + "0").assertRefused(401, "new window");
    // The secret proves nothing when another site's page sends it.
    reply.put("proof", login.cookie().split("=", -1)[1]);
    Web.post(url, reply, "Origin", school.lms().url()).assertRefused(401, "new window");
    Web.post(url, reply, "Origin", site.url("")).ok();
  }

  @Test
  void aLoginMayBeAGetAndSetsAPartitionedCookie() {
    Map<String, String> login = school.lms().login(student);
    login.remove("client_id");
    Web.Page redirect = Web.get(site.url(Tool.LOGIN + "?" + Urls.form(login)));
    assertThat(redirect.header("Set-Cookie"))
        .contains("SameSite=None", "Secure", "HttpOnly", "Partitioned");
    assertThat(Web.get(redirect.header("Location")).ok().formFields())
        .containsOnlyKeys("state", "id_token");
  }

  @Test
  void aBadLoginIsRefused() {
    for (String name : List.of("iss", "login_hint", "target_link_uri")) {
      Map<String, String> login = school.lms().login(student);
      login.remove(name);
      Web.post(site.url(Tool.LOGIN), login).assertRefused(400, "no " + name);
    }
    for (String name : List.of("iss", "client_id")) {
      Map<String, String> login = school.lms().login(student);
      login.put(name, "other");
      Web.post(site.url(Tool.LOGIN), login).assertRefused(400, "not registered");
    }
    Web.post(site.url(Tool.LAUNCH), Map.of("error", "login_required"))
        .assertRefused(401, "login_required");
    Web.post(site.url(Tool.LAUNCH), Map.of()).assertRefused(400, "no state");
  }

  @Test
  void schoolsThatShareAnIssuerAreToldApartByClient() {
    School one = site.school(MockPlatform.Kind.CANVAS);
    School other = site.school(MockPlatform.Kind.CANVAS);
    Visit teacher = Visit.instructor(null);
    one.launch(
            teacher,
            claims -> MockPlatform.sign(other.lms().claims(teacher, (String) claims.get("nonce"))))
        .assertRefused(401, "audience");
    Map<String, String> login = one.lms().login(teacher);
    login.remove("client_id");
    Web.post(site.url(Tool.LOGIN), login).assertRefused(400, "several registrations");
  }

  @ParameterizedTest
  @CsvSource({
    "membership#Instructor, /instructor",
    "membership/Instructor#TeachingAssistant, /instructor",
    "membership#Learner institution/person#Instructor, /student",
    "membership#Learner institution/person#Administrator, /student",
    "membership#Mentor, /student"
  })
  void onlyARoleInTheCourseMakesAnInstructor(String roles, String home) {
    assertThat(
            school
                .launch(student.withRoles(roles.split(" ", -1)), MockPlatform::sign)
                .ok()
                .formAction())
        .isEqualTo(home);
  }

  @Test
  void aDesignerChoosesButSeesNoWorkAndAStudentDoesNotChoose() {
    school
        .launch(Visit.instructor(null).withRoles("membership#ContentDeveloper"), MockPlatform::sign)
        .ok();
    school
        .launch(student.withRoles("membership#ContentDeveloper"), MockPlatform::sign)
        .assertRefused(403, "instructors and students");
    school.launch(Visit.student("ada", null), MockPlatform::sign).assertRefused(403, "staff");
  }

  @Test
  void theToolPublishesItsPublicKeyOnly() throws ParseException {
    Map<String, Object> key =
        JSONObjectUtils.getJSONObjectArray(
            JSONObjectUtils.parse(Web.get(site.url(Tool.JWKS)).ok().body()), "keys")[0];
    assertThat(key)
        .containsOnlyKeys("kty", "n", "e", "kid", "alg", "use")
        .containsEntry("alg", "RS256")
        .containsEntry("use", "sig");
  }
}
