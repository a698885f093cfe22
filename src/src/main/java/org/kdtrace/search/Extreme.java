package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Run;
import org.kdtrace.trace.Result;

/** The result of findMin or findMax. Any point with the extreme coordinate is valid. */
public record Extreme(Run run, Operation.FindExtreme goal, List<Point> examined)
    implements ResultDecision {
  @Override
  public Result right() {
    List<Point> best = ExtremeSearch.best(examined, goal);
    return Result.Labels.of(best.isEmpty() ? best : best.subList(0, 1));
  }

  @Override
  public List<Result> valid() {
    List<Result> valid = new ArrayList<>(List.of(right()));
    for (List<Point> points : List.of(examined, run.tree().points())) {
      ExtremeSearch.best(points, goal)
          .forEach(point -> valid.add(Result.Labels.of(List.of(point))));
    }
    return valid;
  }

  @Override
  public List<Result> slips() {
    return ResultDecision.otherPoints(run.tree(), this);
  }

  @Override
  public String reason() {
    List<Point> best = ExtremeSearch.best(examined, goal);
    return best.isEmpty()
        ? "The search examines no point."
        : "Of the points examined, "
            + best.get(0)
            + " has the "
            + (goal.end() == Side.LEFT ? "least " : "greatest ")
            + run.space().axis(goal.axis())
            + ", "
            + best.get(0).get(goal.axis())
            + ".";
  }
}
