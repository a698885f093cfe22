package org.kdtrace.grader.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks an id token, and reads the launch in it. The caller checks and spends the state. */
public final class LaunchVerifier {
  /** Moodle's tokens live for a minute, which two clocks can easily differ by. */
  private static final Duration SKEW = Duration.ofSeconds(60);

  private static final Duration OLDEST = Duration.ofMinutes(10);
  private static final int LONGEST_ID = 255;

  private final Tool tool;
  private final PlatformKeys keys;
  private final Clock clock;

  public LaunchVerifier(Tool tool, Outbound outbound, Clock clock) {
    this.tool = tool;
    this.keys = new PlatformKeys(outbound);
    this.clock = clock;
  }

  /** The launch in a token that answers the login to which we gave this nonce. */
  public Launch verify(Platform platform, String idToken, String nonce) {
    JWTClaimsSet token = signedClaims(platform, idToken);
    Claims claims = new Claims(token.getClaims());
    require(
        platform.issuer().equals(token.getIssuer()),
        "The token's issuer is not the registered one.");
    checkAudience(platform, token.getAudience(), claims);
    checkTimes(token);
    require(
        claims.required("nonce", "nonce").equals(nonce),
        "The token's nonce is not the one of this login.");
    require(
        claims.required(Claims.LTI + "version", "LTI version").equals(Claims.VERSION),
        "The LTI version is not " + Claims.VERSION + ".");
    Launch.Purpose purpose =
        switch (claims.required(Claims.LTI + "message_type", "message type")) {
          case "LtiResourceLinkRequest" -> resource(claims);
          case "LtiDeepLinkingRequest" -> selection(claims);
          default -> throw new LtiException("The message type is not one that this tool takes.");
        };
    return new Launch(
        deployment(platform, claims),
        id(claims.object(Claims.LTI + "context").text("id").orElse("")),
        user(claims),
        Role.of(claims.list(Claims.LTI + "roles").orElse(List.of())),
        purpose);
  }

  private JWTClaimsSet signedClaims(Platform platform, String idToken) {
    try {
      SignedJWT token = SignedJWT.parse(idToken);
      JWSHeader header = token.getHeader();
      require(
          JWSAlgorithm.RS256.equals(header.getAlgorithm()), "The token's algorithm is not RS256.");
      require(header.getKeyID() != null, "The token names no key (kid).");
      List<JWK> named =
          keys.of(platform).get(new JWKSelector(JWKMatcher.forJWSHeader(header)), null);
      require(!named.isEmpty(), "The token's key (kid) is not in the platform's key set.");
      for (JWK key : named) {
        if (token.verify(new RSASSAVerifier(key.toRSAKey()))) {
          return token.getJWTClaimsSet();
        }
      }
      throw new LtiException("The token's signature is wrong.");
    } catch (RateLimitReachedException e) {
      throw new LtiException(
          "The token's key (kid) is not in the platform's key set as last fetched. Try again in a minute.");
    } catch (KeySourceException e) {
      throw new LtiException(
          "The platform's key set could not be fetched from " + platform.jwksUrl() + ".");
    } catch (ParseException | JOSEException e) {
      throw new LtiException("The platform sent something that is not a signed token.");
    }
  }

  private static void checkAudience(Platform platform, List<String> audience, Claims claims) {
    require(
        !audience.isEmpty() && audience.stream().allMatch(platform.clientId()::equals),
        "The token's audience is not this tool alone.");
    if (audience.size() > 1 || claims.has("azp")) {
      require(
          claims.text("azp").equals(Optional.of(platform.clientId())),
          "The token's authorized party (azp) is not this tool.");
    }
  }

  private void checkTimes(JWTClaimsSet token) {
    Instant expires = instant(token.getExpirationTime(), "expiry time (exp)");
    Instant issued = instant(token.getIssueTime(), "issue time (iat)");
    Instant starts =
        token.getNotBeforeTime() == null ? issued : token.getNotBeforeTime().toInstant();
    Instant now = clock.instant();
    String mend = " If this happens again, compare the two servers' clocks.";
    require(expires.isAfter(now.minus(SKEW)), "The token has expired." + mend);
    require(issued.isAfter(now.minus(OLDEST)), "The token is too old." + mend);
    require(
        issued.isBefore(now.plus(SKEW)) && starts.isBefore(now.plus(SKEW)),
        "The token is from the future." + mend);
  }

  private static Instant instant(@Nullable Date time, String what) {
    if (time == null) {
      throw new LtiException("The platform sent no " + what + ".");
    }
    return time.toInstant();
  }

  private static String deployment(Platform platform, Claims claims) {
    String deployment = id(claims.required(Claims.LTI + "deployment_id", "deployment id"));
    require(
        platform.deployments().isEmpty() || platform.deployments().contains(deployment),
        "This deployment is not registered. The tool's operator can add it with: kdtrace platform allow "
            + platform.id()
            + " --deployment "
            + deployment);
    return deployment;
  }

  private static Launch.User user(Claims claims) {
    String subject = id(claims.required("sub", "user id, and an anonymous user cannot be graded"));
    String parts =
        claims.text("given_name").orElse("") + " " + claims.text("family_name").orElse("");
    return new Launch.User(
        subject, claims.text("name").orElse(parts).strip(), claims.text("email").orElse(""));
  }

  private Launch.Resource resource(Claims claims) {
    String link =
        id(claims.object(Claims.LTI + "resource_link").required("id", "resource link id"));
    URI target =
        Urls.secure(
            claims.required(Claims.LTI + "target_link_uri", "target link"), "The target link");
    require(
        Urls.origin(target).equals(tool.origin()),
        "The target link is not at this tool's address, " + tool.base() + ".");
    require(claims.list(Claims.LTI + "roles").isPresent(), "The platform sent no roles.");
    Claims grades = claims.object(Claims.GRADES + "claim/endpoint");
    boolean mayScore =
        grades.list("scope").map(scopes -> scopes.contains(Claims.SCORE_SCOPE)).orElse(true);
    return new Launch.Resource(
        link,
        claims.object(Claims.LTI + "custom").text(DeepLink.EXERCISE).orElse(null),
        grades.text("lineitem").filter(unused -> mayScore).orElse(null));
  }

  private static Launch.Selection selection(Claims claims) {
    Claims settings = claims.object(Claims.DEEP_LINKING + "deep_linking_settings");
    URI returnUrl =
        Urls.secure(
            settings.required("deep_link_return_url", "return address"), "The return address");
    require(
        settings.list("accept_types").orElse(List.of()).contains(DeepLink.TYPE),
        "This place in the course does not take links to tools. Add the exercise as an assignment or activity.");
    return new Launch.Selection(
        returnUrl,
        settings.values().get("data") instanceof String data ? data : null,
        !settings.text("accept_lineitem").orElse("true").equalsIgnoreCase("false"));
  }

  private static String id(String id) {
    require(
        id.length() <= LONGEST_ID && id.chars().noneMatch(Character::isISOControl),
        "The token has an id that is not " + LONGEST_ID + " printable characters or fewer.");
    return id;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new LtiException(otherwise);
    }
  }
}
