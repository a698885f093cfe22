package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;

/** Which item leaves the queue? Any that ties with the front may. */
public record Front(List<Queued> queue) implements Decision<Queued> {
  @Override
  public Queued right() {
    return queue.get(0);
  }

  @Override
  public List<Queued> valid() {
    // A queue that was written out of order is put right by taking its smallest key.
    BigDecimal least = Collections.min(queue, Queued.BY_KEY).key();
    List<Queued> valid = new ArrayList<>();
    for (Queued item : queue) {
      if (item.key().compareTo(right().key()) == 0 || item.key().compareTo(least) == 0) {
        valid.add(item);
      }
    }
    return valid;
  }

  @Override
  public List<Queued> slips() {
    List<Queued> slips = new ArrayList<>(queue);
    slips.removeAll(valid());
    return slips;
  }

  @Override
  public Aspect aspect(Queued choice) {
    return Aspect.HEAP;
  }

  @Override
  public String reason() {
    return right().withKey()
        + " is at the front, so it is "
        + (right() instanceof Queued.Candidate ? "output." : "opened.");
  }

  @Override
  public String explain(Queued choice) {
    return reason() + " " + choice.withKey() + " has to wait.";
  }

  @Override
  public String hint() {
    return "Check which item leaves the queue in this round.";
  }
}
