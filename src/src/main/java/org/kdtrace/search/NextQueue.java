package org.kdtrace.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Words;
import org.kdtrace.trace.Result;

/**
 * What does the queue hold after a round? Equal keys may stand in any order.
 *
 * @param lookup the item that a name stands for, or null
 */
public record NextQueue(
    List<Queued> before,
    Queued taken,
    List<Queued> pushed,
    Function<String, @Nullable Queued> lookup)
    implements Decision<NextQueue.Change> {

  /**
   * The queue after a round.
   *
   * @param outputEarly points that were output without waiting in the queue, which is never right
   */
  public record Change(List<Queued> queue, List<Point> outputEarly) {
    public Change(List<Queued> queue) {
      this(queue, List.of());
    }
  }

  /** The items that were waiting and still are. */
  public List<Queued> waiting() {
    List<Queued> waiting = new ArrayList<>(before);
    waiting.remove(taken);
    return waiting;
  }

  @Override
  public Change right() {
    List<Queued> queue = waiting();
    pushed.forEach(item -> HeapOrder.insert(queue, item, Queued.BY_KEY));
    return new Change(queue);
  }

  @Override
  public int faults(Change choice) {
    List<Queued> right = right().queue();
    List<Queued> queue = choice.queue();
    if (queue.equals(right)) {
      return choice.outputEarly().size();
    }
    boolean sameItems =
        queue.size() == right.size() && new HashSet<>(queue).equals(new HashSet<>(right));
    return sameItems && HeapOrder.follows(waiting(), queue, Queued.BY_KEY) ? 0 : 1;
  }

  @Override
  public List<Change> slips() {
    return HeapOrder.slips(right().queue(), Queued.BY_KEY).stream().map(Change::new).toList();
  }

  @Override
  public @Nullable Change stated(Clues clues) {
    List<String> names = clues.nextHeap();
    if (names == null) {
      return null;
    }
    Map<String, Queued> expected = new HashMap<>();
    before.forEach(item -> expected.put(item.name(), item));
    pushed.forEach(item -> expected.put(item.name(), item));
    List<Queued> queue = new ArrayList<>();
    for (String name : names) {
      Queued item = expected.containsKey(name) ? expected.get(name) : lookup.apply(name);
      if (item == null) {
        return null;
      }
      queue.add(item);
    }
    return new Change(queue, outputEarly(names, clues.result()));
  }

  /** Points found in this round that are in the result though they never reach the queue. */
  private List<Point> outputEarly(List<String> names, @Nullable Result result) {
    List<Point> early = new ArrayList<>();
    for (Queued item : pushed) {
      if (item instanceof Queued.Candidate candidate
          && !names.contains(item.name())
          && (!(result instanceof Result.Labels labels) || labels.labels().contains(item.name()))) {
        early.add(candidate.point());
      }
    }
    return early;
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED_OR_MISCOPIED;
  }

  @Override
  public boolean showsInNextStep(Change choice) {
    return true;
  }

  @Override
  public Aspect aspect(Change choice) {
    return Aspect.HEAP;
  }

  @Override
  public String reason() {
    List<Queued> queue = right().queue();
    return (pushed.isEmpty()
            ? ""
            : "Opening " + taken.name() + " pushes " + Words.list(Queued.names(pushed)) + ". ")
        + (queue.isEmpty()
            ? "The queue is now empty."
            : "With squared distances, the queue is now "
                + Words.list(queue.stream().map(Queued::withKey).toList())
                + ".");
  }

  @Override
  public String explain(Change choice) {
    return HeapOrder.difference(Queued.names(right().queue()), Queued.names(choice.queue()))
        + reason();
  }

  @Override
  public String hint() {
    return "Check the items in the queue, and their order, in this round.";
  }
}
