package org.kdtrace.grader.assignment;

/** Shows how far long work has come. */
public interface Progress {
  Progress NONE = (task, total) -> Bar.NONE;

  Bar start(String task, int total);

  /** One piece of work. Any thread may step it. */
  interface Bar extends AutoCloseable {
    Bar NONE = () -> {};

    void step();

    @Override
    default void close() {}
  }
}
