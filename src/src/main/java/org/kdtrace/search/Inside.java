package org.kdtrace.search;

import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.YesOrNo;

/** Is this point reported? */
public record Inside(Point point, Window window) implements YesOrNo {
  @Override
  public Boolean right() {
    return window.contains(point.at());
  }

  @Override
  public @Nullable Boolean stated(Clues clues) {
    return clues.resultHas(point.label());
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
    return point
        + " "
        + window.locate(point.at())
        + (right() ? ", so it is reported." : ", so it is not reported.");
  }

  @Override
  public String hint() {
    return "Check which of the points that you examined belong in the result.";
  }
}
