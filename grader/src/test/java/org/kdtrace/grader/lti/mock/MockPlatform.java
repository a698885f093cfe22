package org.kdtrace.grader.lti.mock;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.Urls;

/** An LMS on loopback, built from the standard and from what Canvas and Moodle document. */
public final class MockPlatform implements AutoCloseable {
  public static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  public static final String DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  public static final String AGS = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
  public static final String DEPLOYMENT = "deployment-1";
  public static final String REGISTRATION_TOKEN = "registration-token";
  public static final RSAKey KEY = key("platform-key");
  private static final String CONFIGURATION =
      "https://purl.imsglobal.org/spec/lti-tool-configuration";

  public enum Kind {
    CANVAS,
    MOODLE
  }

  /** How the platform fails. Its port stays open, so that nothing else can take it. */
  public enum Health {
    UP,
    HANGS_UP,
    OVERLOADED,
    /** Takes a score, and then the answer is lost. */
    LOSES_REPLIES
  }

  private final Kind kind;
  private final Tool tool;
  private final Clock clock;
  private final String clientId = UUID.randomUUID().toString();
  private final Map<String, Visit> visits = new ConcurrentHashMap<>();
  private final MockGradebook gradebook;
  private final MockTokens tokens;
  private final Loopback web;
  private volatile Health health = Health.UP;
  private volatile Map<String, Object> lastMessage = Map.of();
  private volatile Visit.Link lastLink;

  public MockPlatform(Kind kind, Tool tool, Clock clock) {
    this.kind = kind;
    this.tool = tool;
    this.clock = clock;
    this.gradebook = new MockGradebook(kind);
    this.tokens = new MockTokens(tool.key().publicJwks(), clock);
    this.web = new Loopback(this::handle);
  }

  public static RSAKey key(String id) {
    try {
      return new RSAKeyGenerator(2048).keyID(id).generate();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  /** Named localhost, so that to a browser the tool at 127.0.0.1 is a third party. */
  public String url() {
    return "http://localhost:" + web.port();
  }

  /** Every hosted Canvas has the same. It is a name only, and is never contacted. */
  public String issuer() {
    return kind == Kind.CANVAS ? "https://canvas.invalid" : url();
  }

  public String clientId() {
    return clientId;
  }

  public Platform registration(String id) {
    return new Platform(
        id,
        issuer(),
        clientId,
        List.of(DEPLOYMENT),
        URI.create(url() + "/auth"),
        URI.create(url() + "/jwks"),
        URI.create(url() + "/token"),
        null,
        List.of());
  }

  public String lineItem(String column) {
    return url() + "/columns/" + column + (kind == Kind.MOODLE ? "/lineitem?type_id=3" : "");
  }

  public MockGradebook gradebook() {
    return gradebook;
  }

  public MockTokens tokens() {
    return tokens;
  }

  public void become(Health other) {
    health = other;
  }

  /** The last deep-linking response or registration that the tool sent. */
  public Map<String, Object> lastMessage() {
    return lastMessage;
  }

  public Visit.Link lastLink() {
    return lastLink;
  }

  /** The fields with which the platform starts a login. */
  public Map<String, String> login(Visit visit) {
    // Like Moodle's, the hint is JSON, and is good for one login.
    String hint = "{\"launchid\": \"" + UUID.randomUUID() + "\", \"cmid\": \"a&b+c\"}";
    visits.put(hint, visit);
    return new HashMap<>(
        Map.of(
            "iss",
            issuer(),
            "client_id",
            clientId,
            "login_hint",
            visit.subject(),
            "lti_message_hint",
            hint,
            "target_link_uri",
            tool.launchUrl(),
            kind == Kind.CANVAS ? "deployment_id" : "lti_deployment_id",
            DEPLOYMENT));
  }

  /** A page that launches the tool in its own window. */
  public String windowUrl(Visit visit) {
    return url() + "/start?" + Urls.form(login(visit));
  }

  /** A page that launches the tool in a frame. Canvas announces its storage there. */
  public String courseUrl(Visit visit, boolean answersStorage) {
    return framing(
        windowUrl(visit) + (kind == Kind.CANVAS ? "&lti_storage_target=storage" : ""),
        answersStorage);
  }

  public String framing(String source, boolean answersStorage) {
    return url()
        + "/course?"
        + Urls.form(Map.of("source", source, "storage", String.valueOf(answersStorage)));
  }

  public Map<String, Object> claims(Visit visit, String nonce) {
    long now = clock.instant().getEpochSecond();
    Map<String, Object> claims =
        new HashMap<>(
            Map.of(
                "iss",
                issuer(),
                "aud",
                clientId,
                "iat",
                now,
                "exp",
                now + 60,
                "nonce",
                nonce,
                "sub",
                visit.subject(),
                "name",
                visit.name(),
                "email",
                visit.subject() + "@example.edu"));
    claims.put(LTI + "version", "1.3.0");
    claims.put(LTI + "deployment_id", DEPLOYMENT);
    claims.put(LTI + "roles", visit.roles());
    claims.put(LTI + "target_link_uri", tool.launchUrl());
    Visit.Link link = visit.link();
    claims.put(LTI + "context", Map.of("id", link == null ? "course-1" : link.course()));
    claims.put(
        LTI + "message_type", link == null ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest");
    if (link == null) {
      claims.put(
          DL + "deep_linking_settings",
          Map.of(
              "deep_link_return_url",
              url() + "/return",
              "accept_types",
              List.of("ltiResourceLink"),
              "accept_lineitem",
              "true",
              "data",
              "opaque <data>"));
    } else {
      claims.put(LTI + "resource_link", Map.of("id", link.id()));
      claims.put(LTI + "custom", Map.of("kdtrace_exercise", link.exercise()));
      claims.put(
          AGS,
          Map.of(
              "scope",
              List.of(MockTokens.SCORE_SCOPE),
              "lineitem",
              link.hasColumn() ? lineItem(link.id()) : ""));
    }
    return claims;
  }

  public static String sign(Map<String, Object> claims) {
    return sign(claims, JWSAlgorithm.RS256, KEY.getKeyID(), KEY);
  }

  public static String sign(
      Map<String, Object> claims, JWSAlgorithm algorithm, String keyId, RSAKey key) {
    JWSObject token =
        new JWSObject(new JWSHeader.Builder(algorithm).keyID(keyId).build(), new Payload(claims));
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
    return token.serialize();
  }

  private Loopback.Reply handle(Loopback.Request request) throws Exception {
    if (health == Health.HANGS_UP || health == Health.OVERLOADED) {
      return health == Health.HANGS_UP
          ? null
          : new Loopback.Reply(503, Map.of("Retry-After", "2"), "");
    }
    if (request.header("User-Agent").isEmpty()) {
      return Loopback.Reply.of(403, "");
    }
    String[] path = request.uri().getPath().split("/", -1);
    return switch (path[1]) {
      case "jwks" -> Loopback.Reply.json(new JWKSet(KEY).toJSONObject(true));
      case "course" ->
          Loopback.Reply.html(
              MockPages.course(request.field("source"), request.field("storage").equals("true")));
      case "storage" -> Loopback.Reply.html(MockPages.STORAGE);
      case "start" ->
          Loopback.Reply.html(
              MockPages.posting(
                  tool.base() + Tool.LOGIN, Loopback.fields(request.uri().getRawQuery())));
      case "auth" -> authenticate(request);
      case "return" -> addLink(request);
      case "token" -> tokens.grant(request, clientId, url() + "/token");
      case "columns" -> score(request, path);
      case "configuration" -> configuration(request);
      case "register" -> register(request);
      default -> Loopback.Reply.html("");
    };
  }

  private Loopback.Reply authenticate(Loopback.Request request) {
    Visit visit =
        Objects.requireNonNull(visits.remove(request.field("lti_message_hint")), "a spent hint");
    assertThat(
            Stream.of(
                    "scope",
                    "response_type",
                    "response_mode",
                    "prompt",
                    "client_id",
                    "redirect_uri",
                    "login_hint")
                .map(request::field))
        .containsExactly(
            "openid", "id_token", "form_post", "none", clientId, tool.launchUrl(), visit.subject());
    return Loopback.Reply.html(
        MockPages.posting(
            tool.launchUrl(),
            Map.of(
                "state",
                request.field("state"),
                "id_token",
                sign(claims(visit, request.field("nonce"))))));
  }

  private Loopback.Reply addLink(Loopback.Request request) throws Exception {
    JWTClaimsSet response = tokens.verified(request.field("JWT"));
    assertThat(response.getAudience()).containsExactly(issuer());
    assertThat(response.getClaims())
        .containsKey("nonce")
        .containsEntry("iss", clientId)
        .containsEntry(LTI + "deployment_id", DEPLOYMENT)
        .containsEntry(LTI + "version", "1.3.0")
        .containsEntry(LTI + "message_type", "LtiDeepLinkingResponse")
        .containsEntry(DL + "data", "opaque <data>");
    Map<String, Object> item =
        JSONObjectUtils.getJSONObjectArray(response.getClaims(), DL + "content_items")[0];
    assertThat(item)
        .containsEntry("type", "ltiResourceLink")
        .containsEntry("url", tool.launchUrl());
    lastMessage = item;
    String exercise =
        (String) JSONObjectUtils.getJSONObject(item, "custom").get("kdtrace_exercise");
    lastLink =
        new Visit.Link(
            UUID.randomUUID().toString(), "course-1", exercise, item.containsKey("lineItem"));
    return Loopback.Reply.html("<h1 id=added>Added</h1>");
  }

  private Loopback.Reply score(Loopback.Request request, String[] path) throws ParseException {
    assertThat(path[path.length - 1]).isEqualTo("scores");
    Loopback.Reply reply =
        tokens.allows(request) ? gradebook.post(path[2], request) : Loopback.Reply.of(401, "");
    return health == Health.LOSES_REPLIES ? null : reply;
  }

  private Loopback.Reply configuration(Loopback.Request request) {
    if (kind == Kind.CANVAS
        && !request.header("Authorization").equals("Bearer " + REGISTRATION_TOKEN)) {
      return Loopback.Reply.of(401, "");
    }
    Map<String, Object> offer =
        new HashMap<>(
            Map.of(
                "issuer",
                issuer(),
                "authorization_endpoint",
                url() + "/auth",
                "token_endpoint",
                url() + "/token",
                "jwks_uri",
                url() + "/jwks",
                "registration_endpoint",
                url() + "/register"));
    if (kind == Kind.CANVAS) {
      offer.put("authorization_server", "canvas.invalid");
    }
    return Loopback.Reply.json(offer);
  }

  private Loopback.Reply register(Loopback.Request request) throws ParseException {
    assertThat(request.header("Authorization")).isEqualTo("Bearer " + REGISTRATION_TOKEN);
    lastMessage = JSONObjectUtils.parse(request.body());
    return Loopback.Reply.json(
        Map.of(
            "client_id",
            clientId,
            CONFIGURATION,
            kind == Kind.MOODLE ? Map.of("deployment_id", DEPLOYMENT) : Map.of()));
  }

  @Override
  public void close() {
    web.close();
  }
}
