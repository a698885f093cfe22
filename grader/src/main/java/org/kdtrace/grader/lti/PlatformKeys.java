package org.kdtrace.grader.lti;

import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The platforms' public keys: cached, and fetched again when a token names a new one. */
final class PlatformKeys {
  private static final Duration OUTAGE = Duration.ofHours(1);
  private final Map<URI, JWKSource<SecurityContext>> sources = new ConcurrentHashMap<>();
  private final Outbound outbound;

  PlatformKeys(Outbound outbound) {
    this.outbound = outbound;
  }

  JWKSource<SecurityContext> of(Platform platform) {
    return sources.computeIfAbsent(platform.jwksUrl(), this::source);
  }

  private JWKSource<SecurityContext> source(URI url) {
    try {
      return JWKSourceBuilder.<SecurityContext>create(url.toURL(), unused -> fetch(url))
          .refreshAheadCache(false)
          .retrying(true)
          .outageTolerant(OUTAGE.toMillis())
          .build();
    } catch (MalformedURLException e) {
      throw new LtiException("The platform's key set has no usable address. Register it again.");
    }
  }

  private Resource fetch(URI url) throws IOException {
    Outbound.Reply reply = outbound.within(Set.of(Urls.origin(url))).get(url, null);
    if (!reply.isSuccess()) {
      throw new IOException("status " + reply.status());
    }
    return new Resource(reply.body(), "application/json");
  }
}
