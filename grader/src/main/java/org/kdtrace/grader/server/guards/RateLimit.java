package org.kdtrace.grader.server.guards;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;

/** A token bucket for each caller. Each replica counts for itself. */
public final class RateLimit {
  private static final int MOST_CALLERS = 50_000;

  private final int burst;
  private final double perSecond;
  private final Clock clock;
  private final Map<String, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true);

  private record Bucket(double tokens, long at) {}

  public RateLimit(int burst, double perSecond, Clock clock) {
    this.burst = burst;
    this.perSecond = perSecond;
    this.clock = clock;
  }

  /** Counts a request, or refuses it. */
  public synchronized void admit(String caller) {
    long now = clock.millis();
    Bucket last = buckets.getOrDefault(caller, new Bucket(burst, now));
    double tokens =
        Math.min(burst, last.tokens() + Math.max(0, now - last.at()) * perSecond / 1000);
    if (tokens < 1) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "There are too many requests. Wait a few seconds and try again.");
    }
    buckets.put(caller, new Bucket(tokens - 1, now));
    if (buckets.size() > MOST_CALLERS) {
      buckets.remove(buckets.keySet().iterator().next());
    }
  }
}
