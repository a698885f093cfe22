package org.kdtrace.search;

import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;

/** The way down to a place, shared by find, insert and delete. */
public final class Descent {
  private Descent() {}

  /**
   * Where a descent ended.
   *
   * @param site the last node visited
   * @param found the point that was sought, if the node holds it
   * @param branch the empty child that the descent fell into, or -1 if it ended in the node itself
   */
  public record End(Site site, @Nullable Point found, int branch) {}

  public static Effect find(Run run, Operation.Find operation) {
    Site top = run.top();
    Point found = top == null ? null : search(run, top, operation.at(), false).found();
    return run.returning(new FoundPoint(run.tree(), operation.at(), found));
  }

  /**
   * Walks down from a node.
   *
   * @param placing whether a place that is absent is to be inserted, for which one side of a shared
   *     cut is enough
   */
  public static End search(Run run, Site site, Location target, boolean placing) {
    run.visit(site);
    Point match =
        site.node().points().isEmpty() ? null : run.decide(new Match(site, target)).orElse(null);
    if (match != null || site.node().isLeaf() || skipsPast(run, site, target)) {
      return new End(site, match, -1);
    }
    Branch decision = new Branch(run, site, target);
    int branch = run.decide(decision);
    End end = enter(run, site, branch, target, placing);
    if (end.found() == null
        && decision.isOnSharedCut()
        && (!placing || holds(site.node(), target))) {
      return enter(run, site, 1 - branch, target, placing);
    }
    return end;
  }

  private static End enter(Run run, Site site, int branch, Location target, boolean placing) {
    Site child = site.child(branch);
    return child == null ? new End(site, null, branch) : search(run, child, target, placing);
  }

  /** Whether the target lies in the empty space that a compressed node skips. */
  private static boolean skipsPast(Run run, Site site, Location target) {
    return site.divider() instanceof Divider.Line line
        && line.divergence(target, run.conventions().ties()) >= 0;
  }

  static boolean holds(@Nullable Node node, Location target) {
    if (node == null) {
      return false;
    }
    for (int branch = 0; branch < node.branches(); branch++) {
      if (holds(node.child(branch), target)) {
        return true;
      }
    }
    return node.pointAt(target) != null;
  }
}
