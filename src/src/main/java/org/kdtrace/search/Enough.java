package org.kdtrace.search;

import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Words;
import org.kdtrace.run.YesOrNo;

/** Has an incremental search output all that was asked for? */
public record Enough(Operation.Incremental operation, List<Point> output) implements YesOrNo {
  @Override
  public Boolean right() {
    return operation.isDone(output);
  }

  /** A search cannot be thought over before it has output anything. */
  @Override
  public List<Boolean> slips() {
    return output.isEmpty() ? List.of() : YesOrNo.super.slips();
  }

  @Override
  public boolean showsInNextStep(Boolean choice) {
    return !choice;
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return Aspect.HEAP;
  }

  @Override
  public String reason() {
    return "";
  }

  @Override
  public String explain(Boolean choice) {
    Condition until = operation.until();
    String goal =
        until != null
            ? "a point with " + until + " is output"
            : operation.count() != null
                ? Words.count(operation.count(), "point") + " have been output"
                : "the queue is empty";
    return "The search stops when "
        + goal
        + ". So far it has output "
        + Words.list(Point.labels(output))
        + (right() ? ", so it stops here." : ", so it goes on.");
  }

  @Override
  public String hint() {
    return "Check when the search stops.";
  }
}
