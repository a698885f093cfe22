package org.kdtrace.search;

import java.util.List;
import java.util.function.Supplier;
import org.kdtrace.run.Words;
import org.kdtrace.trace.Result;

/** The result of a range count. */
public record Tally(List<String> found, Supplier<List<String>> truth) implements ResultDecision {
  @Override
  public Result right() {
    return new Result.Count(found.size());
  }

  @Override
  public List<Result> valid() {
    return List.of(right(), new Result.Count(truth.get().size()));
  }

  @Override
  public List<Result> slips() {
    return List.of(new Result.Count(found.size() + 1));
  }

  @Override
  public String reason() {
    return "The search counts "
        + Words.count(found.size(), "point")
        + (found.isEmpty() ? "." : ": " + Words.list(found) + ".");
  }
}
