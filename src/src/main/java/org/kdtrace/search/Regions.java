package org.kdtrace.search;

import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Space;
import org.kdtrace.tree.Site;

/** The region that stands for a subtree under each pruning rule. */
public final class Regions {
  private Regions() {}

  public static Cell of(Site site, Conventions.PruneBy rule) {
    return switch (rule) {
      case CELL -> site.cell();
      case LINE -> site.halfSpace();
      case BOX -> site.box();
    };
  }

  /** The region as the subject of a sentence. */
  static String describe(Site site, Conventions.PruneBy rule, Space space) {
    Site parent = site.parent();
    if (rule == Conventions.PruneBy.LINE && parent != null) {
      return "The side of "
          + site
          + ", cut off by "
          + parent
          + " at "
          + parent.divider().describe(space.axes())
          + ",";
    }
    String what =
        rule == Conventions.PruneBy.BOX ? "The box around the points under " : "The cell of ";
    return what + site + ", " + of(site, rule) + ",";
  }

  /** Whether a place is on this node's side of its parent's divider. The root has no other side. */
  static boolean isNearSide(Site site, Location place, Side ties) {
    Site parent = site.parent();
    return parent == null || parent.divider().branch(place, ties) == site.branch();
  }
}
