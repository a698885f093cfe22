package org.kdtrace.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.kdtrace.run.Words;
import org.kdtrace.trace.Result;

/**
 * A result that is a set. An item is wrong only if the run and the truth agree against it.
 *
 * @param found what the run arrived at
 * @param truth what a faultless run arrives at
 */
public record Members(List<String> found, Supplier<List<String>> truth) implements ResultDecision {
  @Override
  public Result right() {
    return new Result.Labels(found);
  }

  @Override
  public int faults(Result choice) {
    return choice.equals(right()) ? 0 : missing(choice).size() + surplus(choice).size();
  }

  private List<String> missing(Result choice) {
    Set<String> missing = new LinkedHashSet<>(found);
    missing.retainAll(new HashSet<>(truth.get()));
    ResultDecision.labels(choice).forEach(missing::remove);
    return List.copyOf(missing);
  }

  private List<String> surplus(Result choice) {
    Set<String> allowed = new HashSet<>(found);
    allowed.addAll(truth.get());
    List<String> surplus = new ArrayList<>();
    for (String label : ResultDecision.labels(choice)) {
      if (!allowed.remove(label)) {
        surplus.add(label);
      }
    }
    return surplus;
  }

  @Override
  public List<Result> slips() {
    return found.isEmpty()
        ? List.of()
        : List.of(new Result.Labels(found.subList(0, found.size() - 1)));
  }

  @Override
  public String reason() {
    return "The search finds " + Words.list(found) + ".";
  }

  @Override
  public String explain(Result choice) {
    List<String> missing = missing(choice);
    List<String> surplus = surplus(choice);
    return reason()
        + (missing.isEmpty() ? "" : " Your result lacks " + Words.list(missing) + ".")
        + (surplus.isEmpty() ? "" : " Your result has too much: " + Words.list(surplus) + ".");
  }
}
