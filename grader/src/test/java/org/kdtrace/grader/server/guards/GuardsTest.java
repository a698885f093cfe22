package org.kdtrace.grader.server.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.server.rig.Eventually;

class GuardsTest {
  @Test
  void aBucketRefillsAtItsRateUpToItsBurst() {
    TestClock clock = TestClock.stoppedAt("2030-01-01T00:00:00Z");
    RateLimit limit = new RateLimit(3, 2, clock);
    for (int[] millisAndAdmitted : new int[][] {{0, 3}, {499, 0}, {1, 1}, {60_000, 3}}) {
      clock.advance(Duration.ofMillis(millisAndAdmitted[0]));
      IntStream.range(0, millisAndAdmitted[1]).forEach(i -> limit.admit("a"));
      assertThatThrownBy(() -> limit.admit("a")).isInstanceOf(Refusal.class);
    }
    limit.admit("b");
  }

  /** The addresses are those set aside for documentation, and none is contacted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          198.51.100.1 | 203.0.113.7                        | 198.51.100.1
          192.0.2.5    | 203.0.113.7                        | 203.0.113.7
          192.0.2.5    | 198.51.100.9, 203.0.113.7          | 203.0.113.7
          192.0.2.5    | 198.51.100.9,203.0.113.7,192.0.2.6 | 203.0.113.7
          192.0.2.5    | unknown                            | 192.0.2.5
          192.0.2.5    | ''                                 | 192.0.2.5
          [::1]        | 2001:db8:0:1::5                    | 20010db800000001
          """)
  void onlyATrustedProxyIsBelieved(String peer, String forwarded, String caller) {
    Callers callers =
        new Callers(List.of(Callers.Network.parse("192.0.2.0/24"), Callers.Network.parse("::1")));
    assertThat(callers.of(peer, forwarded)).isEqualTo(caller);
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy.example", "192.0.2.0/33", "192.0.2.0/", "192.0.2.300", ""})
  void aProxyIsAnAddressOrABlock(String text) {
    assertThatThrownBy(() -> Callers.Network.parse(text)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aPolicyAllowsTheSamplesScriptAndNotItsData() {
    // The SHA-256 of "abc" is the first example in its standard.
    assertThat(
            new ContentPolicy(
                    () -> "<script>abc</script><script type='application/json'>{}</script>")
                .header())
        .contains(
            "script-src 'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0='; style-src 'none';");
  }

  @Test
  void aFullTurnstileTurnsAwayAndRecovers() throws Exception {
    Turnstile turnstile = new Turnstile(1, 1);
    List<CompletableFuture<Integer>> waiting = new ArrayList<>();
    ExecutorService threads = Executors.newSingleThreadExecutor();
    turnstile.run(
        () -> {
          waiting.add(CompletableFuture.supplyAsync(() -> turnstile.pass(() -> 1), threads));
          Eventually.holds(() -> assertThat(turnstile.waiting()).isEqualTo(1));
          assertThatThrownBy(() -> turnstile.pass(() -> 2)).hasMessageContaining("busy");
        });
    assertThat(waiting.get(0).get()).isEqualTo(1);
    threads.shutdown();
  }
}
