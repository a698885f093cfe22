package org.kdtrace.structure;

import java.util.List;
import java.util.function.IntPredicate;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Conventions;
import org.kdtrace.run.Run;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Site;

/**
 * Where a subtree is about to be built.
 *
 * @param turns the axis whose turn it is; after a wrong axis, also the one that the depth gives
 */
public record Place(NodePath path, Cell cell, int depth, List<Integer> turns) {
  public static Place root(Run run) {
    return new Place(
        NodePath.ROOT, run.space().rootCell(), 0, List.of(run.conventions().firstAxis()));
  }

  /** The place in which a node stands. */
  public static Place of(Run run, Site site) {
    Site parent = site.parent();
    return parent == null ? root(run) : below(parent, site.branch());
  }

  /** The place of a node's child, empty or not. */
  public static Place below(Site site, int branch) {
    return new Place(site.path(), site.cell(), site.depth(), List.of())
        .child(site.divider(), site.divider().part(site.cell(), branch), branch, -1);
  }

  /**
   * The place of a child of the node made here.
   *
   * @param part the child's cell
   * @param missedAxis the axis that the node should have had, or -1 if it has it
   */
  Place child(Divider divider, Cell part, int branch, int missedAxis) {
    int dimensions = cell.dimensions();
    int next = divider instanceof Divider.Binary cut ? (cut.axis() + 1) % dimensions : 0;
    List<Integer> nextTurns =
        missedAxis < 0 ? List.of(next) : List.of(next, (missedAxis + 1) % dimensions);
    return new Place(path.child(branch, divider.branches()), part, depth + 1, nextTurns);
  }

  /** The axis that a rule picks here for these points. Equal extents take the lowest axis. */
  public int axis(Conventions.AxisRule rule, List<Point> points) {
    return switch (rule) {
      case CYCLE -> turns.get(0);
      case WIDEST_SPREAD -> longest(Cell.around(points), axis -> true);
      case LONGEST_CELL_SIDE -> longest(cell, axis -> true);
    };
  }

  /** The longest side of a box among some of its axes. */
  public static int longest(Cell box, IntPredicate among) {
    int longest = -1;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      if (among.test(axis)
          && (longest < 0 || box.extent(axis).compareTo(box.extent(longest)) > 0)) {
        longest = axis;
      }
    }
    return Math.max(0, longest);
  }
}
