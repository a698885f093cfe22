package org.kdtrace.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Words;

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
    implements Decision<List<Queued>> {

  /** The items that were waiting and still are. */
  public List<Queued> waiting() {
    return Lists.without(before, taken);
  }

  @Override
  public List<Queued> right() {
    List<Queued> queue = waiting();
    for (Queued item : pushed) {
      HeapOrder.insert(queue, item, Queued.BY_KEY);
    }
    return queue;
  }

  @Override
  public int faults(List<Queued> queue) {
    List<Queued> right = right();

    if (queue.equals(right)) {
      return 0;
    }
    boolean sameItems =
        queue.size() == right.size() && new HashSet<>(queue).equals(new HashSet<>(right));
    return sameItems && HeapOrder.follows(waiting(), queue, Queued.BY_KEY) ? 0 : 1;
  }

  @Override
  public List<List<Queued>> slips() {
    return HeapOrder.slips(right(), Queued.BY_KEY);
  }

  @Override
  public @Nullable List<Queued> stated(Clues clues) {
    List<String> names = clues.nextHeap();
    if (names == null) {
      return null;
    }
    // Names alone may not tell two items apart, if a wrong deletion left a label in the tree twice.
    List<Queued> right = right();
    if (names.equals(Queued.names(right))) {
      return right;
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
    return queue;
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED_OR_MISCOPIED;
  }

  @Override
  public boolean showsInNextStep(List<Queued> choice) {
    return true;
  }

  @Override
  public Aspect aspect(List<Queued> choice) {
    return Aspect.HEAP;
  }

  @Override
  public String reason() {
    List<Queued> queue = right();
    return (pushed.isEmpty()
            ? ""
            : "Opening " + taken.name() + " pushes " + Words.list(Queued.names(pushed)) + ". ")
        + (queue.isEmpty()
            ? "The queue is now empty."
            : "With squared distances, the queue is now "
                + Words.list(Lists.map(queue, Queued::withKey))
                + ".");
  }

  @Override
  public String explain(List<Queued> choice) {
    return HeapOrder.difference(Queued.names(right()), Queued.names(choice)) + reason();
  }

  @Override
  public String hint() {
    return "Check the items in the queue, and their order, in this round.";
  }
}
