package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The bounded search for the explanation of an answer with the fewest faults.
 *
 * <p>An explanation is a list of options taken: one at each decision, and one wherever the answer
 * differs from the step due. The algorithm cannot be paused, so each partial explanation is
 * replayed from the start, runs on while that is free, and queues the options that it passes. The
 * cheapest is taken next, as in Dijkstra's algorithm.
 */
public final class Explainer {
  /** The cost of one fault. What is left over ranks explanations with equally many. */
  static final int FAULT = 64;

  /** The decisions and steps replayed before the search settles for the furthest explanation. */
  private static final int BUDGET = 1_500_000;

  /** How many faulty explanations may pass through the same point of the answer and the run. */
  private static final int BEAM = 6;

  private static final int MOST_ENDINGS = 16;

  /** A partial explanation: its last option, and the partial explanation before that. */
  record Prefix(
      @Nullable Prefix before, int option, int cost, int position, int rank, long serial) {
    int[] options() {
      int length = 0;
      for (Prefix prefix = before; prefix != null; prefix = prefix.before) {
        length++;
      }
      int[] options = new int[length];
      for (Prefix prefix = this; prefix.before != null; prefix = prefix.before) {
        options[--length] = prefix.option;
      }
      return options;
    }
  }

  private final Answer answer;
  private final Belief belief;
  private final int mostFaults;
  private final PriorityQueue<Prefix> queue =
      new PriorityQueue<>(
          Comparator.comparingInt(Prefix::cost)
              .thenComparingInt(prefix -> -prefix.position())
              .thenComparingInt(Prefix::rank)
              .thenComparingLong(prefix -> -prefix.serial()));
  private final Map<Long, Integer> passes = new HashMap<>();

  /** How far into the answer the search has got with each number of faults. */
  private final List<Integer> reach = new ArrayList<>();

  private long serial;
  private long effort;

  private Explainer(Answer answer, Belief belief, int mostFaults) {
    this.answer = answer;
    this.belief = belief;
    this.mostFaults = mostFaults;
  }

  /** The best explanation for someone who holds a belief, unless it has too many faults. */
  public static Optional<Explanation> under(Belief belief, Answer answer, int mostFaults) {
    return new Explainer(answer, belief, mostFaults).search(1).stream().findFirst();
  }

  /**
   * The best explanations by the textbook. There is always one.
   *
   * @param everyTree whether to go on for equally good ones that leave other trees
   */
  static List<Explanation> best(Answer answer, boolean everyTree) {
    // Most answers are right, and follow the reference's choices: one run with nothing queued.
    if (!everyTree) {
      Explanation plain = Replay.plain(answer);
      if (plain != null) {
        return List.of(plain);
      }
    }
    return new Explainer(answer, Belief.TEXTBOOK, Integer.MAX_VALUE)
        .search(everyTree ? MOST_ENDINGS : 1);
  }

  private List<Explanation> search(int wanted) {
    List<Explanation> found = new ArrayList<>();
    Prefix furthest = new Prefix(null, 0, 0, 0, 0, 0);
    queue.add(furthest);
    int bestCost = Integer.MAX_VALUE;
    while (!queue.isEmpty()
        && effort < BUDGET
        && found.size() < wanted
        && queue.element().cost() <= bestCost) {
      Prefix prefix = queue.remove();
      if (lagsBehind(prefix)) {
        continue;
      }
      furthest = prefix.position() > furthest.position() ? prefix : furthest;
      Explanation explanation = Replay.searching(answer, belief, this, prefix);
      if (explanation != null) {
        found.add(explanation);
        bestCost = prefix.cost();
      }
    }
    if (found.isEmpty() && mostFaults == Integer.MAX_VALUE) {
      found.add(Replay.settle(answer, furthest.options()));
    }
    return found;
  }

  /** Whether an explanation with several fewer faults has already got further. */
  private boolean lagsBehind(Prefix prefix) {
    int faults = prefix.cost() / FAULT;
    while (reach.size() <= faults) {
      reach.add(reach.isEmpty() ? 0 : reach.get(reach.size() - 1));
    }
    int slack = answer.length() > 60 ? 2 : 3;
    return faults >= slack && prefix.position() < reach.get(faults - slack);
  }

  /** Notes an option at the end of a prefix. */
  Prefix extend(Prefix before, int option, int cost, int position, int rank) {
    return new Prefix(before, option, before.cost() + cost, position, rank, ++serial);
  }

  /** Queues an option that a replay passes by. */
  void offer(Prefix prefix) {
    effort++;
    if (prefix.cost() / FAULT <= mostFaults) {
      queue.add(prefix);
    }
  }

  /** Whether an explanation with one more fault could still be wanted. */
  boolean allowsFault(Prefix prefix) {
    return prefix.cost() / FAULT < mostFaults;
  }

  /** Whether a replay that has read this far, after so many steps of the run, may go on. */
  boolean admits(Prefix prefix, int position, int stepsRun) {
    int faults = prefix.cost() / FAULT;
    reach.set(faults, Math.max(reach.get(faults), position));
    return faults == 0 || passes.merge(((long) position << 32) | stepsRun, 1, Integer::sum) <= BEAM;
  }

  void spend(int work) {
    effort += work;
  }
}
