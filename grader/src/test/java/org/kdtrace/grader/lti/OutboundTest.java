package org.kdtrace.grader.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.lti.mock.Loopback;

class OutboundTest {
  private static final Outbound OUTBOUND = new Outbound();

  private static Outbound.Reply get(Outbound outbound, Loopback server) throws IOException {
    return outbound.within(Set.of(server.url())).get(URI.create(server.url() + "/"), null);
  }

  @Test
  void anOriginThatIsNotRegisteredGetsNoRequest() {
    try (Loopback registered = new Loopback(request -> Loopback.Reply.of(200, ""));
        Loopback other = new Loopback(request -> Loopback.Reply.of(200, ""))) {
      assertThatThrownBy(
              () -> OUTBOUND.within(Set.of(registered.url())).get(URI.create(other.url()), null))
          .isInstanceOf(LtiException.class);
      assertThat(other.requests()).isZero();
    }
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    try (Loopback other = new Loopback(request -> Loopback.Reply.of(200, ""));
        Loopback server =
            new Loopback(request -> new Loopback.Reply(307, Map.of("Location", other.url()), ""))) {
      assertThat(get(OUTBOUND, server).status()).isEqualTo(307);
      assertThat(other.requests()).isZero();
    }
  }

  @Test
  void aReplyIsCappedInSize() throws IOException {
    AtomicInteger size = new AtomicInteger(CappedBody.MOST_BYTES);
    try (Loopback server =
        new Loopback(request -> Loopback.Reply.of(200, "x".repeat(size.getAndIncrement())))) {
      assertThat(get(OUTBOUND, server).body()).hasSize(CappedBody.MOST_BYTES);
      assertThatThrownBy(() -> get(OUTBOUND, server)).hasMessageContaining("longer than");
    }
  }

  @Test
  void aSilentPlatformTimesOut() {
    Loopback.Handler silent =
        request -> {
          new CountDownLatch(1).await();
          return null;
        };
    try (Loopback server = new Loopback(silent)) {
      assertThatThrownBy(() -> get(new Outbound(Duration.ofMillis(200)), server))
          .isInstanceOf(IOException.class)
          .hasMessageMatching(".*(in time|timed out)");
    }
  }

  @Test
  void aMalformedTokenIsNotQuoted() {
    try (Loopback server = new Loopback(request -> Loopback.Reply.of(200, ""))) {
      assertThatThrownBy(
              () ->
                  OUTBOUND.within(Set.of(server.url())).get(URI.create(server.url()), "hush\nhush"))
          .isInstanceOf(LtiException.class)
          .hasMessageNotContaining("hush");
    }
  }
}
