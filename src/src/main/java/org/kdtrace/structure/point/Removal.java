package org.kdtrace.structure.point;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.search.ExtremeSearch;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;

/**
 * How is this node's point taken out of the tree?
 *
 * @param isReplacement whether the point has been copied into a node above
 */
public record Removal(Run run, Site site, boolean isReplacement) implements Decision<Removal.Way> {
  /** A way to take a point out, right or wrong. */
  public sealed interface Way {}

  /** The node goes, with anything below it. Right for a node without children. */
  public record Drop() implements Way {}

  /** The point of {@code source} moves up, and its subtree may move to the node's other side. */
  public record Replace(Site source, boolean movesSubtree) implements Way {
    Site childOf(Site site) {
      return source.lineage().get(site.depth() + 1);
    }
  }

  /** An only child takes the node's place, as in a binary search tree. Never right. */
  public record Lift(Node subtree) implements Way {}

  /** The node stays. Never right. */
  public record Keep() implements Way {}

  static int axis(Site site) {
    return ((Divider.Binary) site.divider()).axis();
  }

  /** The subtree that gives the replacement: the tie side, or else the other. */
  public @Nullable Site donor() {
    Site preferred = site.child(run.conventions().ties().branch());
    return preferred != null || site.children().isEmpty() ? preferred : site.children().get(0);
  }

  /** The minimum on the node's axis, or with ties to the left the maximum. */
  public Operation.FindExtreme goal() {
    return new Operation.FindExtreme(axis(site), run.conventions().ties().opposite());
  }

  /** Whether the donor has to move to the tie side. */
  public boolean needsMove() {
    return !site.children().isEmpty() && site.child(run.conventions().ties().branch()) == null;
  }

  /** Replacing by each of some points of a subtree. */
  public static List<Way> replacing(Site subtree, List<Point> points, boolean moves) {
    List<Way> ways = new ArrayList<>(2);
    for (int i = 0; i < points.size(); i++) {
      if (points.indexOf(points.get(i)) == i) {
        replacing(subtree, points.get(i), moves, ways);
      }
    }
    return ways;
  }

  private static void replacing(Site source, Point point, boolean moves, List<Way> ways) {
    if (source.node().points().get(0).equals(point)) {
      ways.add(new Replace(source, moves));
    }
    for (Site child : source.children()) {
      replacing(child, point, moves, ways);
    }
  }

  /** Lifting an only child, with its axes as they were and as its new depth would have them. */
  public List<Way> lifting() {
    if (site.children().size() != 1) {
      return List.of();
    }
    Node child = site.children().get(0).node();
    return List.of(new Lift(onAxis(child, axis(site))), new Lift(child));
  }

  private Node onAxis(Node node, int axis) {
    List<@Nullable Node> children = new ArrayList<>();
    for (Node child : node.children()) {
      children.add(child == null ? null : onAxis(child, (axis + 1) % run.space().dimensions()));
    }
    return Node.holding(node.points().get(0), axis, children);
  }

  @Override
  public Way right() {
    return valid().get(0);
  }

  @Override
  public List<Way> valid() {
    Site donor = donor();
    if (donor == null) {
      return List.of(new Drop());
    }
    // In a tree that an earlier slip left unsound, the search's find and the true one can differ.
    List<Point> points = new ArrayList<>(List.of(ExtremeSearch.find(run, donor, goal())));
    points.addAll(ExtremeSearch.best(donor.node().allPoints(), goal()));
    return replacing(donor, points, needsMove());
  }

  @Override
  public List<Way> slips() {
    List<Way> slips = new ArrayList<>();
    for (Site child : site.children()) {
      for (Site source : child.preorder()) {
        slips.add(new Replace(source, needsMove()));
        if (needsMove()) {
          slips.add(new Replace(source, false));
        }
      }
    }
    slips.addAll(lifting());
    if (isReplacement) {
      slips.addAll(List.of(new Keep(), new Drop()));
    }
    slips.removeAll(valid());
    return slips;
  }

  private boolean onlyForgetsMove(Way choice) {
    return choice instanceof Replace replace
        && !replace.movesSubtree()
        && needsMove()
        && valid().contains(new Replace(replace.source(), true));
  }

  @Override
  public boolean showsInNextStep(Way choice) {
    return choice instanceof Replace && !onlyForgetsMove(choice);
  }

  @Override
  public Aspect aspect(Way choice) {
    return onlyForgetsMove(choice) || site.children().isEmpty() ? Aspect.TREE : Aspect.REPLACEMENTS;
  }

  @Override
  public String reason() {
    if (!(right() instanceof Replace replace)) {
      return site + " has no children, so its node is removed.";
    }
    Side ties = run.conventions().ties();
    String axis = run.space().axis(axis(site));
    Point point = replace.source().node().points().get(0);
    String found =
        " that is "
            + (ties == Side.RIGHT ? "least" : "greatest")
            + " in "
            + axis
            + ": "
            + point.label()
            + ", with "
            + axis
            + " = "
            + point.get(axis(site))
            + ".";
    return needsMove()
        ? site
            + " splits on "
            + axis
            + " and has no "
            + ties
            + " subtree, so it takes the point of its "
            + ties.opposite()
            + " subtree"
            + found
            + " That subtree then moves to the "
            + ties
            + "."
        : site
            + " splits on "
            + axis
            + ", so it takes the point of its "
            + ties
            + " subtree"
            + found;
  }

  @Override
  public String explain(Way choice) {
    if (onlyForgetsMove(choice)) {
      return reason() + " In your tree it has not moved, so its points are on the wrong side.";
    }
    if (choice instanceof Replace replace) {
      Point point = replace.source().node().points().get(0);
      return reason()
          + " You took "
          + point
          + ", from the "
          + Side.ofBranch(replace.childOf(site).branch())
          + " subtree.";
    }
    if (choice instanceof Lift) {
      return "A child cannot move up a level, because its axis would change. " + reason();
    }
    return site + " has moved up, so it has to be deleted from its old node in turn. " + reason();
  }

  @Override
  public String hint() {
    return "Check how " + site + " is taken out of its node.";
  }
}
