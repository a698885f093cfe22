package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.kdtrace.solve.WorkedOperation;

/**
 * The bounded search for the explanation of an answer with the fewest faults.
 *
 * <p>An explanation is a list of options taken: one at each decision, and one wherever the answer
 * differs from the step due. The algorithm cannot be paused, so each partial explanation is
 * replayed from the start, runs on while that is free, and queues the options that it passes. The
 * cheapest is taken next, as in Dijkstra's algorithm. The more faults an answer has, the less far
 * back the search looks for a better account of them, since by then the score hardly depends on it.
 */
public final class Explainer {
  /** The decisions and steps replayed before the search settles for the furthest explanation. */
  private static final int BUDGET = 3_000_000;

  private static final int MOST_ENDINGS = 16;

  /**
   * Up to this many faults the best explanation is sought for its own sake, even at a score of 0.
   */
  private static final int MANY_FAULTS = 8;

  private record Pass(int progress, int stepsRun) {}

  private final Answer answer;
  private final Belief belief;
  private final int mostFaults;
  private final PriorityQueue<Prefix> queue = new PriorityQueue<>();
  private final List<Prefix> reserve = new ArrayList<>();
  private final Map<Pass, Integer> passes = new HashMap<>();

  /** How much of the answer the search has accounted for with each number of faults. */
  private final List<Integer> reach = new ArrayList<>();

  private long serial;
  private int slipsToZero;
  private long effort;

  private Explainer(Answer answer, Belief belief, int mostFaults) {
    this.answer = answer;
    this.belief = belief;
    this.mostFaults = mostFaults;
  }

  /** The best explanation for someone who holds a belief, unless it has too many faults. */
  public static Optional<Explanation> under(Belief belief, Answer answer, int mostFaults) {
    List<Explanation> found = new Explainer(answer, belief, mostFaults).search(1);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /**
   * The best explanations by the textbook. There is always one.
   *
   * @param everyTree whether to go on for equally good ones that leave other trees
   */
  static List<Explanation> best(Answer answer, boolean everyTree) {
    return new Explainer(answer, Belief.TEXTBOOK, Integer.MAX_VALUE)
        .search(everyTree ? MOST_ENDINGS : 1);
  }

  private List<Explanation> search(int wanted) {
    List<Explanation> found = new ArrayList<>();
    Prefix furthest = Prefix.START;
    queue.add(furthest);
    int bestCost = Integer.MAX_VALUE;
    while ((!queue.isEmpty() || (found.isEmpty() && recall()))
        && effort < BUDGET
        && found.size() < wanted
        && queue.element().cost() <= bestCost) {
      Prefix prefix = queue.remove();
      if (lagsBehind(prefix)) {
        reserve.add(prefix);
        continue;
      }
      furthest = prefix.progress() > furthest.progress() ? prefix : furthest;
      if (isHopeless(prefix)) {
        return List.of(settle(furthest, false));
      }
      Explanation explanation = Replay.attempt(answer, belief, new Forks(this, prefix));
      if (explanation != null) {
        found.add(explanation);
        bestCost = prefix.cost();
      }
    }
    if (found.isEmpty() && mostFaults == Integer.MAX_VALUE) {
      found.add(settle(furthest, true));
    }
    return found;
  }

  /** Whether the mistakes so far leave nothing of the score, however the rest is explained. */
  private boolean isHopeless(Prefix prefix) {
    if (prefix.faults() < MANY_FAULTS || mostFaults < Integer.MAX_VALUE) {
      return false;
    }
    if (slipsToZero == 0) {
      slipsToZero = Score.slipsToZero(WorkedOperation.of(answer.task()));
    }
    return prefix.slips() >= slipsToZero;
  }

  private Explanation settle(Prefix prefix, boolean cutShort) {
    Explanation settled = Replay.attempt(answer, belief, Forks.settling(prefix));
    return settled == null
        ? Ledger.worthless(
            answer, "This answer could not be followed as a run of the algorithm.", cutShort)
        : cutShort ? settled.whenCutShort() : settled;
  }

  /** Brings back the explanations that lagged behind, when those in front have led nowhere. */
  private boolean recall() {
    queue.addAll(reserve);
    reserve.clear();
    reach.clear();
    passes.clear();
    return !queue.isEmpty();
  }

  /** Whether an explanation with fewer faults has already got further. */
  private boolean lagsBehind(Prefix prefix) {
    int faults = prefix.faults();
    while (reach.size() <= faults) {
      reach.add(reach.isEmpty() ? 0 : reach.get(reach.size() - 1));
    }
    // One mistake of several faults, such as a lost subtree, is not behind just for being large.
    int level = prefix.before() == null ? 0 : Math.min(faults, prefix.before().faults() + 1);
    int slack = level > 5 ? 1 : level > 3 || answer.length() > 60 ? 2 : 3;
    return level >= slack && prefix.progress() < reach.get(level - slack);
  }

  Prefix extend(Prefix before, Option<?> option, int progress, int rank) {
    return new Prefix(before, option, before.cost() + option.cost(), progress, rank, ++serial);
  }

  /** Queues an option that a replay passes by. */
  void offer(Prefix prefix) {
    if (affords(prefix.faults())) {
      queue.add(prefix);
    }
  }

  boolean affords(int faults) {
    return faults <= mostFaults;
  }

  /** Whether a replay that has got this far, after so many steps of the run, may go on. */
  boolean admits(Prefix prefix, int progress, int stepsRun) {
    int faults = prefix.faults();
    int beam = faults > 5 ? 1 : faults > 2 ? 3 : 12;
    // Explanations without a fault are never dropped, so a valid answer always earns full marks.
    return faults == 0 || passes.merge(new Pass(progress, stepsRun), 1, Integer::sum) <= beam;
  }

  /** Notes how far a replay got before it had to pay. */
  void stalled(Prefix prefix, int progress) {
    reach.set(prefix.faults(), Math.max(reach.get(prefix.faults()), progress));
  }

  void spend() {
    effort++;
  }
}
