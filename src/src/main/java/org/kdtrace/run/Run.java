package org.kdtrace.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Tree;

/**
 * One operation under way.
 *
 * @param top the root of the tree that the operation began with, or null if that is empty
 * @param sharedCuts whether, in this structure, points on a cut can lie on either side of it
 */
public record Run(
    Problem problem, Tree tree, @Nullable Site top, boolean sharedCuts, Driver driver) {

  public Conventions conventions() {
    return problem.conventions();
  }

  /** The same run as another course would see it. */
  public Run under(Conventions other) {
    return new Run(problem.withConventions(other), tree, top, sharedCuts, driver);
  }

  public Space space() {
    return problem.space();
  }

  public <T> T decide(Decision<T> decision) {
    return driver.decide(decision);
  }

  /** Acts on each of some items, deciding anew each time which of those that remain is next. */
  public <T> void inTurn(
      List<T> items, Function<List<T>, Decision<T>> whichNext, Consumer<T> action) {
    List<T> remaining = items;
    while (remaining.size() > 1) {
      T next = decide(whichNext.apply(remaining));
      action.accept(next);
      // Nearly always there are two, and the other is at hand.
      remaining =
          remaining.size() == 2
              ? List.of(remaining.get(remaining.get(0).equals(next) ? 1 : 0))
              : Lists.without(remaining, next);
    }
    if (!remaining.isEmpty()) {
      action.accept(remaining.get(0));
    }
  }

  public void write(Step step) {
    driver.write(step);
  }

  public void visit(Site site) {
    driver.write(new Step.Visit(site.name()));
  }

  public void prune(Site site) {
    driver.write(new Step.Prune(site.name()));
  }

  public Effect returning(Decision<Result> result) {
    return new Effect(tree, driver.decide(result), null);
  }

  public Effect leaving(@Nullable Node root) {
    return new Effect(tree.withRoot(root), null, null);
  }

  public Effect unchanged(Outcome outcome) {
    return new Effect(tree, null, outcome);
  }
}
