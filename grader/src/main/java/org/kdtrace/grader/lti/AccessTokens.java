package org.kdtrace.grader.lti;

import com.nimbusds.jwt.JWTClaimsSet;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gets access tokens for posting scores, and keeps each until shortly before it expires. */
final class AccessTokens {
  private static final Duration MARGIN = Duration.ofSeconds(30);

  private final Map<String, Slot> slots = new ConcurrentHashMap<>();
  private final Tool tool;
  private final Outbound outbound;
  private final Clock clock;

  /** One platform's token. It is the lock too, so that a slow platform holds up no other. */
  private static final class Slot {
    String token = "";
    Instant expires = Instant.MIN;
  }

  AccessTokens(Tool tool, Outbound outbound, Clock clock) {
    this.tool = tool;
    this.outbound = outbound;
    this.clock = clock;
  }

  /** A token other than the one that the platform has just refused, if it has. */
  String get(Platform platform, @Nullable String refused) throws IOException {
    Slot slot = slots.computeIfAbsent(platform.id(), unused -> new Slot());
    synchronized (slot) {
      if (slot.token.equals(refused) || !clock.instant().isBefore(slot.expires)) {
        Claims grant = request(platform);
        long seconds =
            grant
                .text("expires_in")
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Long::parseLong)
                .orElse(3600L);
        slot.token =
            grant
                .text("access_token")
                .orElseThrow(() -> new IOException("the token endpoint sent no token"));
        slot.expires = clock.instant().plusSeconds(seconds).minus(MARGIN);
      }
      return slot.token;
    }
  }

  /** A fresh proof that we are this client. Its audience is one string, as Brightspace insists. */
  String assertion(Platform platform) {
    return tool.key()
        .sign(
            new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .subject(platform.clientId())
                .audience(
                    Objects.requireNonNullElse(
                        platform.tokenAudience(), platform.tokenUrl().toString()))
                .jwtID(UUID.randomUUID().toString()),
            clock.instant());
  }

  private Claims request(Platform platform) throws IOException {
    String form =
        Urls.form(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion(platform),
                "scope",
                Claims.SCORE_SCOPE));
    Outbound.Reply reply =
        outbound
            .within(platform.origins())
            .post(platform.tokenUrl(), null, "application/x-www-form-urlencoded", form);
    Claims grant = Claims.parse(reply.body());
    if (!reply.isSuccess()) {
      String code =
          grant
              .text("error")
              .filter(text -> text.matches("\\w{1,40}"))
              .map(text -> " " + text)
              .orElse("");
      throw new IOException("the platform gave no access token (" + reply.status() + code + ")");
    }
    if (grant.has("scope")
        && !String.valueOf(grant.values().get("scope")).contains(Claims.SCORE_SCOPE)) {
      throw new IOException(
          "the platform does not let this tool post scores; its administrator can allow that");
    }
    return grant;
  }
}
