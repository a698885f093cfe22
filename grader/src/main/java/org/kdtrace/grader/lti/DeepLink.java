package org.kdtrace.grader.lti;

import com.nimbusds.jwt.JWTClaimsSet;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The link that an instructor chose, for the platform to place in the course.
 *
 * @param exercise comes back in every launch of the link
 */
public record DeepLink(String exercise, String title, BigDecimal maximum) {
  static final String EXERCISE = "kdtrace_exercise";
  static final String TYPE = "ltiResourceLink";

  /** The signed message that the browser posts to the selection's return address, as JWT. */
  public String response(
      Tool tool, Platform platform, String deployment, Launch.Selection selection, Instant now) {
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("type", TYPE);
    item.put("title", title);
    item.put("url", tool.launchUrl());
    item.put("custom", Map.of(EXERCISE, exercise));
    if (selection.acceptsLineItem() && maximum.signum() > 0) {
      item.put("lineItem", Map.of("scoreMaximum", maximum, "label", title, "resourceId", exercise));
    }
    return tool.key()
        .sign(
            new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .audience(platform.issuer())
                .claim("nonce", UUID.randomUUID().toString())
                .claim(Claims.LTI + "deployment_id", deployment)
                .claim(Claims.LTI + "version", Claims.VERSION)
                .claim(Claims.LTI + "message_type", "LtiDeepLinkingResponse")
                .claim(Claims.DEEP_LINKING + "data", selection.data())
                .claim(Claims.DEEP_LINKING + "content_items", List.of(item)),
            now);
  }
}
