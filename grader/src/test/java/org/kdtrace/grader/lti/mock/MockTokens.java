package org.kdtrace.grader.lti.mock;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** The platform's token endpoint, and its check of what the tool signs. */
public final class MockTokens {
  static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

  private final JWKSet toolKeys;
  private final Clock clock;
  private final Set<String> assertions = new HashSet<>();
  private final Map<String, Instant> expiries = new HashMap<>();
  private volatile String scope = SCORE_SCOPE;

  MockTokens(String toolJwks, Clock clock) {
    try {
      this.toolKeys = JWKSet.parse(toolJwks);
    } catch (ParseException e) {
      throw new AssertionError(e);
    }
    this.clock = clock;
  }

  /** The claims of a message from the tool, if Canvas's stricter rules allow it. */
  JWTClaimsSet verified(String text) throws ParseException, JOSEException {
    SignedJWT message = SignedJWT.parse(text);
    assertThat(message.getHeader().getAlgorithm()).isEqualTo(JWSAlgorithm.RS256);
    assertThat(
            message.verify(
                new RSASSAVerifier(
                    toolKeys.getKeyByKeyId(message.getHeader().getKeyID()).toRSAKey())))
        .isTrue();
    JWTClaimsSet claims = message.getJWTClaimsSet();
    Instant now = clock.instant();
    assertThat(claims.getIssueTime().toInstant())
        .isBetween(now.minusSeconds(300), now.plusSeconds(30));
    assertThat(claims.getExpirationTime().toInstant()).isBetween(now, now.plusSeconds(300));
    assertThat(message.getPayload().toJSONObject().get("aud")).isInstanceOf(String.class);
    return claims;
  }

  synchronized Loopback.Reply grant(Loopback.Request request, String client, String audience)
      throws ParseException, JOSEException {
    assertThat(request.field("grant_type")).isEqualTo("client_credentials");
    assertThat(request.field("client_assertion_type"))
        .isEqualTo("urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
    assertThat(request.field("scope")).isEqualTo(SCORE_SCOPE);
    JWTClaimsSet claims = verified(request.field("client_assertion"));
    if (!List.of(claims.getIssuer(), claims.getSubject(), claims.getAudience().get(0))
            .equals(List.of(client, client, audience))
        || !assertions.add(Objects.requireNonNull(claims.getJWTID()))) {
      return Loopback.Reply.of(400, "{\"error\": \"invalid_client\"}");
    }
    String token = "access-" + UUID.randomUUID();
    expiries.put(token, clock.instant().plusSeconds(3600));
    return Loopback.Reply.json(Map.of("access_token", token, "expires_in", 3600, "scope", scope));
  }

  synchronized boolean allows(Loopback.Request request) {
    return expiries
        .getOrDefault(request.header("Authorization").replace("Bearer ", ""), Instant.MIN)
        .isAfter(clock.instant());
  }

  public synchronized void revokeAll() {
    expiries.replaceAll((token, expiry) -> Instant.MIN);
  }

  public void narrowScope() {
    scope = "";
  }

  public synchronized Set<String> issued() {
    return Set.copyOf(expiries.keySet());
  }
}
