package org.kdtrace.grader.server.scores;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.kdtrace.grader.lti.Delivery;
import org.kdtrace.grader.lti.ScorePoster;
import org.kdtrace.grader.server.store.Faults;
import org.kdtrace.grader.server.store.Platforms;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works off the queue in the background. Every replica runs one. */
public final class ScoreSender implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);
  private static final int THREADS = 16;

  /** So that a platform that hangs does not hold up the scores of the others. */
  private static final int THREADS_PER_PLATFORM = 4;

  private static final Duration POLL = Duration.ofMillis(250);
  private static final Duration AFTER_FAULT = Duration.ofSeconds(5);

  private final ScoreQueue queue;
  private final ScorePoster poster;
  private final Platforms platforms;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, Integer> underWay = new ConcurrentHashMap<>();
  private final Semaphore finished = new Semaphore(0);
  private final Semaphore idle = new Semaphore(THREADS);
  private volatile boolean isStopping;

  public ScoreSender(ScoreQueue queue, ScorePoster poster) {
    this.queue = queue;
    this.poster = poster;
    this.platforms = new Platforms(queue.database());
  }

  public void start() {
    threads.execute(this::dispatch);
  }

  private void dispatch() {
    try {
      while (!isStopping) {
        idle.acquire();
        // A post that ends may make room for one that was passed over.
        if (finished.tryAcquire(dispatchOne().toMillis(), TimeUnit.MILLISECONDS)) {
          finished.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Hands one score to an idle thread, and says how long to wait before the next. */
  private Duration dispatchOne() {
    Duration pause = POLL;
    try {
      Optional<ScoreQueue.Claim> claim =
          queue.claim(
              underWay.entrySet().stream()
                  .filter(posts -> posts.getValue() >= THREADS_PER_PLATFORM)
                  .map(Map.Entry::getKey)
                  .toList());
      if (claim.isPresent()) {
        underWay.merge(claim.get().platform(), 1, Integer::sum);
        threads.execute(() -> sendAndRest(claim.get()));
        return Duration.ZERO;
      }
    } catch (RuntimeException e) {
      LOG.warn("Cannot read the score queue: {}", Faults.describe(e));
      pause = AFTER_FAULT;
    }
    idle.release();
    return pause;
  }

  private void sendAndRest(ScoreQueue.Claim claim) {
    try {
      send(claim);
    } catch (RuntimeException e) {
      LOG.warn("A score will be tried again when its lease ends: {}", Faults.describe(e));
    } finally {
      underWay.merge(claim.platform(), -1, Integer::sum);
      idle.release();
      finished.release();
    }
  }

  private void send(ScoreQueue.Claim claim) {
    Delivery delivery = poster.post(platforms.find(claim.platform()).orElseThrow(), claim.post());
    queue.settle(claim, delivery);
    if (delivery instanceof Delivery.Refused refused) {
      LOG.warn("Platform {} refused a score. {}", claim.platform(), refused.reason());
    } else if (delivery instanceof Delivery.Postponed postponed) {
      LOG.info("A score for platform {} is waiting. {}", claim.platform(), postponed.reason());
    }
  }

  /** Lets the posts under way finish. What is left stays in the queue. */
  @Override
  public void close() {
    isStopping = true;
    try {
      if (idle.tryAcquire(THREADS, 3, TimeUnit.SECONDS)) {
        idle.release(THREADS);
      }
      threads.shutdownNow();
      if (!threads.awaitTermination(3, TimeUnit.SECONDS)) {
        LOG.warn("A score was still being sent. It stays in the queue.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
