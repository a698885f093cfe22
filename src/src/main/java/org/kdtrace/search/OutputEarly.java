package org.kdtrace.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.run.Clues;
import org.kdtrace.run.OpenChoice;

/**
 * Was a point that never reached the queue output at once, or lost? Only a slip leads here, and it
 * has been charged in the queue, so either follows from it.
 */
public record OutputEarly(Point point) implements OpenChoice<Boolean> {
  @Override
  public List<Boolean> valid() {
    return List.of(false, true);
  }

  @Override
  public @Nullable Boolean stated(Clues clues) {
    return clues.resultHas(point.label());
  }
}
