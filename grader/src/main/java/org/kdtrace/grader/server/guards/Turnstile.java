package org.kdtrace.grader.server.guards;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only a few costly jobs run at once, and only so many wait, so that memory is bounded. */
public final class Turnstile {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Semaphore places;
  private final int mostWaiting;

  public Turnstile(int running, int mostWaiting) {
    this.places = new Semaphore(running, true);
    this.mostWaiting = mostWaiting;
  }

  int waiting() {
    return places.getQueueLength();
  }

  public void run(Runnable job) {
    pass(
        () -> {
          job.run();
          return true;
        });
  }

  public <T> T pass(Supplier<T> job) {
    try {
      if (waiting() < mostWaiting && places.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        try {
          return job.get();
        } finally {
          places.release();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The server is busy. Try again in a moment.");
  }
}
