package org.kdtrace.grader.generate;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Simulated annealing over drafts. It is bounded by counted work, so it ends alike everywhere. */
final class Search {
  private static final double TEMPERATURE = 1.3;

  private final Brief brief;
  private final List<Rule> rules;
  private final Dice dice;
  private final Moves moves;
  private long work;

  /**
   * A draft and what its faults cost.
   *
   * @param broken the cost of the rules that it must meet
   * @param cost the cost of all the rules
   */
  record Scored(Trial trial, int broken, int cost) {
    boolean isValid() {
      return broken == 0;
    }

    boolean beats(Scored other) {
      return broken != other.broken ? broken < other.broken : cost < other.cost;
    }
  }

  Search(Brief brief, List<Rule> rules, Dice dice) {
    this.brief = brief;
    this.rules = rules.stream().sorted(Comparator.comparing(Rule::stage)).toList();
    this.dice = dice;
    this.moves = new Moves(brief, dice);
  }

  long work() {
    return work;
  }

  Scored score(Draft draft) {
    return Objects.requireNonNull(score(draft, Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  /** Null as soon as the draft is known to cost more than is allowed. Most end at a cheap rule. */
  @Nullable Scored score(Draft draft, int mostBroken, int mostCost) {
    work += draft.points().size();
    if (!draft.isSound()) {
      return null;
    }
    Trial trial = new Trial(brief, draft);
    int broken = 0;
    int cost = 0;
    for (int i = 0; i < rules.size() && broken <= mostBroken && cost <= mostCost; i++) {
      Rule rule = rules.get(i);
      int price = rule.weight() * rule.faults().applyAsInt(trial);
      broken += rule.force() == Rule.Force.MUST ? price : 0;
      cost += price;
    }
    work += trial.work();
    return broken <= mostBroken && cost <= mostCost ? new Scored(trial, broken, cost) : null;
  }

  /**
   * The best draft met on the way from a start. The search ends at one without a fault.
   *
   * @param patience how many moves in a row may bring no better draft
   * @param mostWork the total of {@link #work} at which to give up
   */
  Scored anneal(Draft start, int patience, long mostWork) {
    Scored current = score(start);
    Scored best = current;
    for (int idle = 0; idle < patience && best.cost() > 0 && work < mostWork; idle++) {
      int slack = (int) (-TEMPERATURE * StrictMath.log(dice.fraction()));
      Scored next = score(moves.from(current.trial()), Integer.MAX_VALUE, current.cost() + slack);
      if (next != null) {
        current = next;
        if (next.beats(best)) {
          best = next;
          idle = 0;
        }
      }
    }
    return best;
  }

  /** Tries one move, and takes it if the draft stays valid at no more than a given cost. */
  Scored wander(Scored from, int mostCost) {
    return attempt(from, moves.from(from.trial()), mostCost);
  }

  Scored attempt(Scored from, Draft next, int mostCost) {
    return Objects.requireNonNullElse(score(next, 0, mostCost), from);
  }
}
