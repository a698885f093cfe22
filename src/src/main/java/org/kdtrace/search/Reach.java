package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.tree.Site;

/**
 * Does a range or radius search enter this subtree, skip it, or take it whole?
 *
 * @param excused whether an ancestor could have been taken whole, so that searching on is no new
 *     slip
 */
public record Reach(Run run, Site site, Window window, boolean excused)
    implements Decision<Reach.Move>, AboutSubtree {
  /** What is done with a subtree. */
  public enum Move {
    ENTER,
    PRUNE,
    TAKE
  }

  @Override
  public Move right() {
    return under(run.conventions().pruneBy());
  }

  /** The move under any course's rule. */
  public Move under(Conventions.PruneBy rule) {
    Cell region = Regions.of(site, rule);
    if (window instanceof Window.Ball ball) {
      int order = region.squaredDistance(ball.center()).compareTo(ball.squaredRadius());
      return order > 0 || (order == 0 && isOpenSide(rule, ball)) ? Move.PRUNE : Move.ENTER;
    }
    Cell range = ((Window.Box) window).cell();
    return !range.meets(region) ? Move.PRUNE : range.contains(region) ? Move.TAKE : Move.ENTER;
  }

  /**
   * The line rule skips a side that the circle only touches, if no point can lie on the line there.
   */
  private boolean isOpenSide(Conventions.PruneBy rule, Window.Ball ball) {
    Site parent = site.parent();
    if (rule != Conventions.PruneBy.LINE || run.sharedCuts() || parent == null) {
      return false;
    }
    // Bit by bit, for a quadtree: some axis has the centre on the tie side and this node on the
    // other.
    int centerBits = parent.divider().branch(ball.center(), run.conventions().ties());
    int tieBits = run.conventions().ties() == Side.RIGHT ? centerBits : ~centerBits;
    return ((centerBits ^ site.branch()) & tieBits) != 0;
  }

  @Override
  public List<Move> valid() {
    Move right = right();
    // Visiting a node without children is the same work as taking it.
    return right == Move.TAKE && (excused || site.children().isEmpty())
        ? List.of(right, Move.ENTER)
        : List.of(right);
  }

  @Override
  public List<Move> slips() {
    List<Move> slips = new ArrayList<>(List.of(Move.values()));
    slips.removeAll(valid());
    if (window instanceof Window.Ball) {
      slips.remove(Move.TAKE);
    }
    return slips;
  }

  @Override
  public Aspect aspect(Move choice) {
    return Aspect.PRUNES;
  }

  @Override
  public String reason() {
    Conventions.PruneBy rule = run.conventions().pruneBy();
    Move right = right();
    if (rule == Conventions.PruneBy.LINE && site.parent() == null) {
      return "The search starts at the root, " + site + ".";
    }
    String region = Regions.describe(site, rule, run.space());
    String verdict =
        switch (right) {
          case ENTER -> ", so " + site + " is visited.";
          case PRUNE -> ", so " + site + " is pruned.";
          case TAKE -> ", so the subtree is taken whole.";
        };
    if (window instanceof Window.Ball ball) {
      BigDecimal distance = Regions.of(site, rule).squaredDistance(ball.center());
      boolean touches = right == Move.PRUNE && distance.compareTo(ball.squaredRadius()) == 0;
      return region
          + " "
          + ball.compare(distance)
          + (touches ? ", and points on the line lie on its other side" : "")
          + verdict;
    }
    String relation =
        switch (right) {
          case ENTER ->
              rule == Conventions.PruneBy.LINE
                  ? " meets the range "
                  : " meets, but is not inside, the range ";
          case PRUNE -> " misses the range ";
          case TAKE -> " lies inside the range ";
        };
    return region + relation + ((Window.Box) window).cell() + verdict;
  }

  @Override
  public String hint() {
    return "Check what the search does with the subtree of " + site + ".";
  }
}
