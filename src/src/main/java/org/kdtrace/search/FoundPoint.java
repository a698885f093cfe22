package org.kdtrace.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Tree;

/** The result of a find. */
public record FoundPoint(Tree tree, Location target, @Nullable Point found)
    implements ResultDecision {
  @Override
  public Result right() {
    return Result.Labels.of(found == null ? List.of() : List.of(found));
  }

  @Override
  public List<Result> valid() {
    return List.of(
        right(),
        Result.Labels.of(
            tree.points().stream().filter(point -> point.at().equals(target)).toList()));
  }

  @Override
  public List<Result> slips() {
    return found == null ? List.of() : List.of(Result.Labels.of(List.of()));
  }

  @Override
  public String reason() {
    return found == null
        ? "The search ends without reaching a point at " + target + ", so the result is empty."
        : "The search ends at " + found + ", so that is the result.";
  }
}
