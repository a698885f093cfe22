package org.kdtrace.grader.lti.mock;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that a test can put forward. */
public final class TestClock extends Clock {
  private final Clock base;
  private final AtomicLong lead = new AtomicLong();

  private TestClock(Clock base) {
    this.base = base;
  }

  public static TestClock running() {
    return new TestClock(Clock.systemUTC());
  }

  public static TestClock stoppedAt(String instant) {
    return new TestClock(Clock.fixed(Instant.parse(instant), ZoneOffset.UTC));
  }

  public void advance(Duration time) {
    lead.addAndGet(time.toMillis());
  }

  @Override
  public Instant instant() {
    return base.instant().plusMillis(lead.get());
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
