package org.kdtrace.grader.assignment;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** While it is open, Ctrl-C interrupts the thread that made it and waits for that to clear up. */
public final class ExitGuard implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 30;

  private final Thread owner = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::interruptAndWait);

  public ExitGuard() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void interruptAndWait() {
    owner.interrupt();
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The interrupt is no failure to report, so this waits for the end as System.exit does.
      while (true) {
        LockSupport.park();
      }
    }
  }
}
