package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.problem.Operation;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;

/** The parts that several kinds of operation have in common. */
final class Arguments {
  private Arguments() {}

  /** The place that distances are measured from, if there is one. */
  static @Nullable Location query(Operation operation) {
    if (operation instanceof Operation.Nearest nearest) {
      return nearest.query();
    } else if (operation instanceof Operation.KNearest nearest) {
      return nearest.query();
    } else if (operation instanceof Operation.Incremental search) {
      return search.query();
    }
    return operation instanceof Operation.Radius ball ? ball.center() : null;
  }

  /** The decisions of one kind that an operation met. */
  static <D> List<D> decisions(WorkedOperation worked, Class<D> kind) {
    List<D> found = new ArrayList<>();
    for (WorkedOperation.Taken<?> taken : worked.decisions()) {
      if (kind.isInstance(taken.decision())) {
        found.add(kind.cast(taken.decision()));
      }
    }
    return found;
  }

  /** How many steps of one kind an operation has. */
  static int count(WorkedOperation worked, Class<? extends Step> kind) {
    int count = 0;
    for (WorkedOperation.Line line : worked.lines()) {
      count += kind.isInstance(line.step()) ? 1 : 0;
    }
    return count;
  }

  /** How many points a search returns or counts. */
  static int found(WorkedOperation worked) {
    Result result = worked.effect().result();
    if (result instanceof Result.Count count) {
      return count.count();
    }
    return result instanceof Result.Labels labels ? labels.labels().size() : 0;
  }
}
