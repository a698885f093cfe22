package org.kdtrace.search;

import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.trace.Result;

/**
 * Was a point that never reached the queue output at once, or lost? Only a slip leads here, and it
 * has been charged in the queue, so either follows from it.
 */
public record OutputEarly(Point point) implements YesOrNo {
  @Override
  public Boolean right() {
    return false;
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public @Nullable Boolean stated(Clues clues) {
    return clues.result() instanceof Result.Labels result
        ? result.labels().contains(point.label())
        : null;
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED;
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return Aspect.RESULT;
  }

  @Override
  public String reason() {
    return "";
  }

  @Override
  public String hint() {
    return "";
  }
}
