package org.kdtrace.solve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.structure.Structure;

/** What a problem asks and the rules that it is marked by, in plain words. */
public final class Instructions {
  private Instructions() {}

  /** The operation as a sentence, such as "Find the point nearest to (60, 60)." */
  public static String task(Problem problem, Operation operation) {
    Space space = problem.space();
    if (operation instanceof Operation.Build build) {
      return "Build the "
          + Structures.of(problem).title()
          + " from "
          + Words.count(build.points().size(), "point")
          + ".";
    } else if (operation instanceof Operation.Insert insert) {
      return "Insert " + insert.point() + ".";
    } else if (operation instanceof Operation.Delete delete) {
      return "Delete "
          + (delete.label() != null ? delete.label() : "the point at " + delete.at())
          + ".";
    } else if (operation instanceof Operation.Find find) {
      return "Search for a point at " + find.at() + ".";
    } else if (operation instanceof Operation.FindExtreme extreme) {
      return "Find the point with the "
          + (extreme.end() == Side.LEFT ? "least " : "greatest ")
          + space.axis(extreme.axis())
          + ".";
    } else if (operation instanceof Operation.Nearest nearest) {
      return "Find the point nearest to " + nearest.query() + ".";
    } else if (operation instanceof Operation.KNearest nearest) {
      return "Find the "
          + Words.count(nearest.k(), "point")
          + " nearest to "
          + nearest.query()
          + ".";
    } else if (operation instanceof Operation.Incremental search) {
      String end =
          search.until() != null
              ? ", until one has " + search.until()
              : search.count() != null ? ", and stop after " + search.count() : "";
      return "Output the points in order of distance from " + search.query() + end + ".";
    } else if (operation instanceof Operation.Range range) {
      return (range.countOnly() ? "Count" : "Report")
          + " the points with "
          + Words.list(sides(range, space))
          + ".";
    } else if (operation instanceof Operation.Radius ball) {
      return "Report the points within "
          + Decimals.plain(ball.radius())
          + " of "
          + ball.center()
          + ".";
    }
    Operation.Stab stab = (Operation.Stab) operation;
    return "List the nodes whose cells meet the line "
        + space.axis(stab.axis())
        + " = "
        + stab.value()
        + ".";
  }

  private static List<String> sides(Operation.Range range, Space space) {
    List<String> sides = new ArrayList<>();
    for (int axis = 0; axis < space.dimensions(); axis++) {
      sides.add(range.low().get(axis) + " ≤ " + space.axis(axis) + " ≤ " + range.high().get(axis));
    }
    return sides;
  }

  /** Every convention that decides an answer to this kind of operation, a sentence or two each. */
  public static List<String> rules(Problem problem, OperationKind kind) {
    Structure structure = Structures.of(problem);
    Conventions conventions = problem.conventions();
    List<String> rules = new ArrayList<>();
    switch (kind) {
      case BUILD -> rules.addAll(structure.rules(problem, kind));
      case INSERT, DELETE -> {
        rules.add(
            "Visit each node on the way down from the root"
                + (kind == OperationKind.DELETE ? " to the point." : "."));
        rules.addAll(structure.descentRules(problem));
        rules.addAll(structure.rules(problem, kind));
      }
      case FIND -> {
        rules.add(
            "Visit each node on the way down from the root. The result is the point, or nothing.");
        rules.addAll(structure.descentRules(problem));
      }
      case FIND_MIN, FIND_MAX -> {
        rules.add(
            (kind == OperationKind.FIND_MIN ? "For the least" : "For the greatest")
                + ": visit a node, then take its children in any order. Where a node splits on the wanted axis, prune its "
                + (kind == OperationKind.FIND_MIN ? "right" : "left")
                + " side"
                + (structure.hasPivots() ? "." : ", unless the other side is empty."));
        rules.add("If several points tie, any of them will do.");
      }
      case NEAREST, K_NEAREST -> rules.addAll(nearest(conventions, kind == OperationKind.NEAREST));
      case INCREMENTAL -> {
        rules.add(
            "The queue starts with the whole tree, /. It is ordered by distance from the query: to the point itself, or to a subtree's "
                + (conventions.pruneBy() == Conventions.PruneBy.BOX ? "tight box." : "cell.")
                + " Equal distances may stand in any order.");
        rules.add(
            "In each round the front item leaves. A point is output. A subtree, even a leaf, is opened: push its own points and its children.");
        rules.add(
            "Give the queue after every round, front first. Paths are subtrees and labels are points.");
      }
      case RANGE, RANGE_COUNT, RADIUS ->
          rules.addAll(range(problem, structure, kind == OperationKind.RADIUS));
      case STAB ->
          rules.add(
              "Go in preorder, left first. Visit a node if the line meets its cell (touching counts), and prune it otherwise.");
    }
    if (kind.aspects().contains(Aspect.PRUNES)) {
      rules.add(
          "A node is visited or pruned, never both. Give a prune at the moment when the search would have entered the node. Empty children are neither.");
    }
    rules.addAll(structure.namingRules(problem));
    return List.copyOf(new LinkedHashSet<>(rules));
  }

  private static List<String> nearest(Conventions conventions, boolean single) {
    String region =
        switch (conventions.pruneBy()) {
          case CELL -> "a subtree when the distance from the query to its cell";
          case LINE ->
              "the far child when the distance from the query to its parent's splitting line";
          case BOX ->
              "a subtree when the distance from the query to the tight box around its points";
        };
    return List.of(
        "Visit a node, then its child on the query's side, then the others, nearest first. A query on the splitting line goes "
            + conventions.ties()
            + " first.",
        single
            ? "A point becomes the best when it is closer than the best so far."
            : "The heap holds the k closest points so far. Give it after each change, farthest first. Give the result closest first.",
        "Prune "
            + region
            + (conventions.pruneOnEqual() ? " is at least " : " is more than ")
            + (single
                ? "the best distance."
                : "that of the farthest in the heap, once the heap is full."));
  }

  private static List<String> range(Problem problem, Structure structure, boolean ball) {
    Conventions conventions = problem.conventions();
    String window = ball ? "circle" : "range";
    String start =
        "Go in preorder, left first. Points on the edge of the " + window + " are in it.";
    if (conventions.pruneBy() == Conventions.PruneBy.LINE) {
      return List.of(
          start,
          "Prune a child when the "
              + window
              + " does not reach its side of the splitting line. "
              + (ball && !structure.sharesCuts(conventions)
                  ? "A circle that only touches the line reaches the "
                      + conventions.ties()
                      + " side but not the other."
                  : "Touching the line reaches both sides."));
    }
    String region =
        conventions.pruneBy() == Conventions.PruneBy.BOX
            ? "the tight box around its points"
            : "its cell";
    return List.of(
        start,
        "Prune a subtree when "
            + region
            + " misses the "
            + window
            + "; touching is not missing."
            + (ball
                ? ""
                : " Take it whole, without visiting it, when "
                    + region
                    + " lies inside the range."));
  }
}
