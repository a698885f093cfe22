package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.run.Run;
import org.kdtrace.run.Words;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.tree.Site;

/**
 * Is this subtree too far away to hold a better neighbour?
 *
 * @param held the best points so far: at most one, or at most k
 * @param k how many neighbours are wanted
 * @param limit the squared distance to beat, or null while fewer than k points are held
 */
public record TooFar(
    Run run, Site site, Location query, List<Point> held, int k, @Nullable BigDecimal limit)
    implements YesOrNo, AboutSubtree {
  public TooFar(Run run, Site site, Location query, List<Point> held, int k) {
    this(run, site, query, held, k, Distances.toBeat(held, k, query));
  }

  @Override
  public Boolean right() {
    return under(run.conventions().pruneBy(), run.conventions().pruneOnEqual());
  }

  /** The answer under any course's rule. */
  public boolean under(Conventions.PruneBy rule, boolean pruneOnEqual) {

    if (limit == null || isExempt(rule)) {
      return false;
    }
    int order = bound(rule).compareTo(limit);
    return order > 0 || (order == 0 && pruneOnEqual);
  }

  /** The line rule only ever tests the far side. */
  public boolean isExempt(Conventions.PruneBy rule) {
    return rule == Conventions.PruneBy.LINE && isNearSide();
  }

  public boolean isNearSide() {
    return Regions.isNearSide(site, query, run.conventions().ties());
  }

  /** The squared distance to the subtree's region. */
  public BigDecimal bound(Conventions.PruneBy rule) {
    return Regions.of(site, rule).squaredDistance(query);
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return Aspect.PRUNES;
  }

  @Override
  public String reason() {
    Conventions.PruneBy rule = run.conventions().pruneBy();

    if (limit == null) {
      return (k == 1
              ? "There is no best point yet"
              : "The heap holds " + held.size() + " of " + k + " points")
          + ", so "
          + site
          + " cannot be pruned.";
    }
    if (isExempt(rule)) {
      return site + " is on the query's own side of the splitting line, so it cannot be pruned.";
    }
    int order = bound(rule).compareTo(limit);
    String onEqual =
        order != 0
            ? ""
            : run.conventions().pruneOnEqual()
                ? " and equal prunes,"
                : " and equal does not prune,";
    return Regions.describe(site, rule, run.space())
        + " is at squared distance "
        + Decimals.plain(bound(rule))
        + ", "
        + Words.comparison(order)
        + (k == 1 ? " the best so far, " : " the farthest in the heap, ")
        + Decimals.plain(limit)
        + ","
        + onEqual
        + " so "
        + site
        + (right() ? " is pruned." : " cannot be pruned.");
  }

  @Override
  public String hint() {
    return "Check the pruning test at " + site + ".";
  }
}
