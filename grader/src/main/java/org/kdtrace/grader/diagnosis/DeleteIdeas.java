package org.kdtrace.grader.diagnosis;

import static org.kdtrace.grader.marking.Belief.swapping;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.diagnosis.Misconception.Kind;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.search.Extreme;
import org.kdtrace.search.ExtremeSearch;
import org.kdtrace.search.Outclassed;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Merge;
import org.kdtrace.structure.point.Removal;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Wrong ideas about findMin, and about the deletion that rests on it. */
final class DeleteIdeas {
  private static final Set<OperationKind> EXTREMES =
      EnumSet.of(OperationKind.FIND_MIN, OperationKind.FIND_MAX);
  private static final Set<OperationKind> DELETE = EnumSet.of(OperationKind.DELETE);

  private DeleteIdeas() {}

  static List<Misconception> all() {
    Belief oneWay = swapping(Outclassed.class, DeleteIdeas::onlyWantedSide);
    return List.of(
        new Misconception(
            "left-max",
            "Replaces with the left subtree's maximum",
            "You replaced a point with the extreme of the other subtree, as a binary search tree may. If another point there has the same coordinate it ends up on the wrong side of the cut. Take the same extreme as always, and move the subtree across.",
            Kind.COMMON,
            DELETE,
            DeleteIdeas::hasPivots,
            List.of(
                swapping(
                    Removal.class,
                    removal -> removal.needsMove() ? fromOtherSide(removal) : List.of()),
                swapping(Removal.class, DeleteIdeas::fromOtherSide))),
        new Misconception(
            "promotes-child",
            "Lifts an only child",
            "You moved an only child up into its parent's place, as in a binary search tree. Every node in that subtree changes level, and with it the axis that it was split on. Find a replacement point instead.",
            Kind.COMMON,
            DELETE,
            DeleteIdeas::hasPivots,
            List.of(swapping(Removal.class, Removal::lifting))),
        new Misconception(
            "no-subtree-move",
            "Leaves the subtree on its side",
            "You found the right replacement but left its subtree where it was. The remaining points are all on the other side of the new cut, so the subtree has to move across or searches will miss them.",
            Kind.COMMON,
            DELETE,
            DeleteIdeas::hasPivots,
            List.of(swapping(Removal.class, DeleteIdeas::withoutMove))),
        new Misconception(
            "replacement-axis",
            "Looks for the replacement on the child's axis",
            "You chose the replacement by the child's axis. It has to split the same points as the deleted one did, so look for it on the axis of the node that it moves into.",
            Kind.COMMON,
            DELETE,
            DeleteIdeas::hasPivots,
            List.of(swapping(Removal.class, DeleteIdeas::onChildAxis))),
        new Misconception(
            "stops-after-replacing",
            "Does not delete the replacement in turn",
            "You stopped after one replacement. The replacement's old node is now a hole too, and it is deleted by the same rule, again and again until a node without children goes.",
            Kind.COMMON,
            DELETE,
            DeleteIdeas::hasPivots,
            List.of(
                swapping(
                    Removal.class,
                    removal -> removal.isReplacement() ? List.of(new Removal.Keep()) : List.of()),
                swapping(
                    Removal.class,
                    removal ->
                        !removal.isReplacement()
                            ? List.of()
                            : Stream.concat(
                                    Stream.of(new Removal.Drop()), removal.lifting().stream())
                                .toList()))),
        new Misconception(
            "leftmost-as-min",
            "Takes the leftmost node as the minimum",
            "You followed one side all the way down, as in a binary search tree. A node that splits on another axis says nothing about this one, so both of its sides have to be searched.",
            Kind.COMMON,
            EnumSet.of(OperationKind.FIND_MIN, OperationKind.FIND_MAX, OperationKind.DELETE),
            DeleteIdeas::hasPivots,
            List.of(
                oneWay
                    .and(swapping(Extreme.class, DeleteIdeas::deepest))
                    .and(swapping(Removal.class, DeleteIdeas::outermost)),
                oneWay)),
        new Misconception(
            "min-searches-all",
            "Never prunes in findMin",
            "You searched both sides of every node. Where a node splits on the wanted axis, one side cannot hold anything better, and skipping it is what makes the search fast.",
            Kind.COMMON,
            EXTREMES,
            problem -> true,
            List.of(swapping(Outclassed.class, test -> List.of(false)))),
        new Misconception(
            "min-skips-node",
            "Forgets the node's own point",
            "You compared only what the subtrees returned. A node's own point is a candidate too, and where the node splits on another axis it can beat both subtrees.",
            Kind.COMMON,
            EXTREMES,
            DeleteIdeas::hasPivots,
            List.of(swapping(ExtremeSearch.OwnPoint.class, own -> List.of(!own.hasRivals())))),
        new Misconception(
            "never-merges",
            "Does not merge cells after a deletion",
            "You took the point out but kept splits that no longer separate anything. They have to go, so that the tree is no deeper than its points need.",
            Kind.COMMON,
            DELETE,
            problem -> !hasPivots(problem),
            List.of(swapping(Merge.class, merge -> List.of(false)))));
  }

  private static boolean hasPivots(Problem problem) {
    return Structures.of(problem).hasPivots();
  }

  private static List<Boolean> onlyWantedSide(Outclassed test) {
    return List.of(
        test.site().parent() != null && test.site().branch() != test.goal().end().branch());
  }

  private static List<Result> deepest(Extreme extreme) {
    return List.of(Result.Labels.of(extreme.examined().stream().limit(1).toList()));
  }

  private static List<Removal.Way> outermost(Removal removal) {
    Site source = removal.donor();
    if (source == null) {
      return List.of();
    }
    for (Site next = source; next != null; next = next.child(removal.goal().end().branch())) {
      source = next;
    }
    return List.of(new Removal.Replace(source, removal.needsMove()));
  }

  private static List<Removal.Way> extreme(
      Site subtree, Operation.FindExtreme goal, boolean moves) {
    return Removal.replacing(subtree, ExtremeSearch.best(subtree.node().allPoints(), goal), moves);
  }

  private static List<Removal.Way> fromOtherSide(Removal removal) {
    Side ties = removal.run().conventions().ties();
    Site other = removal.site().child(ties.opposite().branch());
    return other == null
        ? List.of()
        : extreme(other, new Operation.FindExtreme(removal.goal().axis(), ties), false);
  }

  private static List<Removal.Way> withoutMove(Removal removal) {
    Site donor = removal.donor();
    return donor == null || !removal.needsMove()
        ? List.of()
        : extreme(donor, removal.goal(), false);
  }

  private static List<Removal.Way> onChildAxis(Removal removal) {
    Site donor = removal.donor();
    return donor != null && donor.divider() instanceof Divider.Binary cut
        ? extreme(
            donor, new Operation.FindExtreme(cut.axis(), removal.goal().end()), removal.needsMove())
        : List.of();
  }
}
