package org.kdtrace.grader.diagnosis;

import static org.kdtrace.grader.marking.Belief.swapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.kdtrace.grader.diagnosis.Misconception.Kind;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.search.NextQueue;
import org.kdtrace.search.OutputEarly;
import org.kdtrace.search.Queued;

/** Wrong ideas about the queue of an incremental search. */
final class QueueIdeas {
  private QueueIdeas() {}

  static List<Misconception> all() {
    return List.of(
        new Misconception(
            "outputs-on-discovery",
            "Outputs a point as soon as it is found",
            "You output points when their nodes were opened. A subtree still in the queue may hold a closer one, so a point waits in the queue until it reaches the front.",
            Kind.COMMON,
            EnumSet.of(OperationKind.INCREMENTAL),
            problem -> true,
            List.of(
                swapping(NextQueue.class, QueueIdeas::withoutPoints)
                    .and(swapping(OutputEarly.class, lost -> List.of(true))))),
        new Misconception(
            "fifo-queue",
            "Does not order the queue",
            "You added new items at the back of the queue. It is a priority queue: only when it is ordered by distance is the point at the front the next nearest.",
            Kind.COMMON,
            EnumSet.of(OperationKind.INCREMENTAL),
            problem -> true,
            List.of(swapping(NextQueue.class, QueueIdeas::appended))));
  }

  private static List<List<Queued>> withoutPoints(NextQueue round) {
    List<Queued> queue = round.right();
    return queue.removeIf(item -> item instanceof Queued.Candidate && round.pushed().contains(item))
        ? List.of(queue)
        : List.of();
  }

  /** The node's own point may be pushed before, between or after its children. */
  private static List<List<Queued>> appended(NextQueue round) {
    List<List<Queued>> changes = new ArrayList<>();
    List<Queued> pushed = new ArrayList<>(round.pushed());
    boolean hasOwnPoint =
        round.taken() instanceof Queued.Subtree subtree && subtree.site().node().isPivot();
    for (int at = 0; at == 0 || (hasOwnPoint && at < pushed.size()); at++) {
      if (at > 0) {
        Collections.swap(pushed, at - 1, at);
      }
      List<Queued> queue = round.waiting();
      queue.addAll(pushed);
      changes.add(queue);
    }
    return changes;
  }
}
