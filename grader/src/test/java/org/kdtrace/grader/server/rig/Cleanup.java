package org.kdtrace.grader.server.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Closes what tests share when the test run ends, the last opened first. */
public final class Cleanup {
  private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::closeAll));
  }

  private Cleanup() {}

  public static synchronized <T extends AutoCloseable> T atExit(T resource) {
    OPEN.push(resource);
    return resource;
  }

  /** A folder that is removed at the end. */
  public static Path folder() throws IOException {
    Path folder = Files.createTempDirectory("kdtrace-server");
    atExit(() -> org.apache.commons.io.file.PathUtils.deleteDirectory(folder));
    return folder;
  }

  private static synchronized void closeAll() {
    for (AutoCloseable resource : OPEN) {
      try {
        resource.close();
      } catch (Exception e) {
        System.err.println("cannot clean up: " + e);
      }
    }
  }
}
