package org.kdtrace.grader.assignment;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Does one job for each of many items, on several threads, with the outcome of doing it in order.
 */
public record Workers(int threads, Progress progress) {
  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** The same threads, for work too short to need a progress bar. */
  public Workers quietly() {
    return new Workers(threads, Progress.NONE);
  }

  /** The results in the items' order. If jobs fail, the earliest item's failure is thrown. */
  public <T, R> List<R> map(String task, List<T> items, Function<T, R> job) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    try (Progress.Bar bar = progress.start(task, items.size())) {
      runOnEach(
          Math.min(threads, items.size()),
          () -> {
            while (failures.isEmpty()) {
              int index = next.getAndIncrement();
              if (index >= items.size()) {
                return;
              }
              try {
                results.set(index, job.apply(items.get(index)));
                bar.step();
              } catch (RuntimeException | Error e) {
                failures.put(index, e);
              }
            }
          },
          e -> failures.put(-1, e));
    }
    if (!failures.isEmpty()) {
      Throwable first = failures.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** Returns only when every thread has ended, so that the caller may clear up after them. */
  private static void runOnEach(int count, Runnable work, Consumer<RuntimeException> stop) {
    List<Thread> started = Stream.generate(() -> new Thread(work, "worker")).limit(count).toList();
    started.forEach(Thread::start);
    boolean wasInterrupted = false;
    for (Thread thread : started) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          wasInterrupted = true;
          stop.accept(new UncheckedIOException(new InterruptedIOException("interrupted")));
        }
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
