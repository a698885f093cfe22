package org.kdtrace.grader.diagnosis;

import static org.kdtrace.grader.marking.Belief.swapping;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.diagnosis.Misconception.Kind;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.run.Run;
import org.kdtrace.search.Branch;
import org.kdtrace.search.NextChild;
import org.kdtrace.structure.NodeChoice;
import org.kdtrace.structure.Partition;
import org.kdtrace.structure.point.Removal;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Wrong ideas about which side of a node a place is on. */
final class DescentIdeas {
  private static final Set<OperationKind> DESCENTS =
      EnumSet.of(
          OperationKind.BUILD,
          OperationKind.INSERT,
          OperationKind.DELETE,
          OperationKind.FIND,
          OperationKind.NEAREST,
          OperationKind.K_NEAREST);

  private DescentIdeas() {}

  static List<Misconception> all() {
    Belief byX =
        steering(
            (run, site, place) -> byFirstAxis(run, site.divider(), site.node().points(), place));
    Belief sharingByX = swapping(Partition.class, DescentIdeas::sharedByFirstAxis);
    Belief labelledX =
        swapping(
            NodeChoice.class,
            node -> node.structure().hasPivots() ? BuildIdeas.onAxis(node, 0) : List.of());
    return List.of(
        new Misconception(
            "wrong-axis",
            "Compares the first coordinate at every level",
            "You compared the first coordinate at every node, as in a binary search tree. Each node has its own axis, and only the coordinate on that axis decides the side.",
            Kind.COMMON,
            DESCENTS,
            problem -> problem.space().dimensions() > 1 && !problem.structure().equals("quadtree"),
            List.of(byX.and(sharingByX), byX.and(labelledX))),
        new Misconception(
            "tie-side",
            "Sends an equal coordinate the other way",
            "You sent a coordinate that equals the cut to the other side. Some courses do, and you kept to it, but every operation on one tree has to use the same side, or points cannot be found again. Use this problem's.",
            Kind.CONVENTION,
            DESCENTS,
            problem -> true,
            List.of(
                steering(DescentIdeas::byOtherTie)
                    .and(swapping(Partition.class, DescentIdeas::sharedByOtherTie)),
                steering(DescentIdeas::byOtherTie)
                    .and(
                        swapping(
                            Removal.class,
                            removal ->
                                new Removal(
                                        mirrored(removal.run()),
                                        removal.site(),
                                        removal.isReplacement())
                                    .valid())))));
  }

  /** The branch that someone takes for a place at a node. */
  private interface Steering {
    int branch(Run run, Site site, Location place);
  }

  private static Belief steering(Steering steering) {
    return swapping(
            Branch.class, step -> List.of(steering.branch(step.run(), step.site(), step.target())))
        .and(
            swapping(
                NextChild.class,
                next -> {
                  Location query = next.query();
                  return query == null
                      ? List.of()
                      : Lists.filter(
                          next.remaining(),
                          child ->
                              child.branch() == steering.branch(next.run(), next.site(), query));
                }));
  }

  private static int byFirstAxis(Run run, Divider divider, List<Point> own, Location place) {
    Side ties = run.conventions().ties();
    if (divider instanceof Divider.Splitter splitter) {
      return new Divider.Splitter(0, splitter.at()).branch(place, ties);
    }
    if (divider instanceof Divider.Line line) {
      return Side.of(place.get(0), own.isEmpty() ? line.cut() : own.get(0).get(0), ties).branch();
    }
    return divider.branch(place, ties);
  }

  private static List<List<Integer>> sharedByFirstAxis(Partition partition) {
    Point pivot = partition.pivot();
    return pivot == null
        ? List.of()
        : List.of(
            partition.points().stream()
                .map(
                    point ->
                        byFirstAxis(
                            partition.run(), partition.divider(), List.of(pivot), point.at()))
                .toList());
  }

  private static Run mirrored(Run run) {
    return run.under(run.conventions().withTies(run.conventions().ties().opposite()));
  }

  private static int byOtherTie(Run run, Site site, Location place) {
    return site.divider() instanceof Divider.Splitter splitter && splitter.at().equals(place)
        ? Side.RIGHT.branch()
        : site.divider().branch(place, run.conventions().ties().opposite());
  }

  private static List<List<Integer>> sharedByOtherTie(Partition partition) {
    Side other = partition.run().conventions().ties().opposite();
    return partition.run().sharedCuts()
        ? List.of()
        : List.of(
            partition.points().stream()
                .map(point -> partition.divider().branch(point.at(), other))
                .toList());
  }
}
