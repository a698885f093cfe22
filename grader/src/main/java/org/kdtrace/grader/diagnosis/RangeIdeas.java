package org.kdtrace.grader.diagnosis;

import static org.kdtrace.grader.marking.Belief.swapping;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.diagnosis.Misconception.Kind;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.search.Inside;
import org.kdtrace.search.Reach;
import org.kdtrace.search.Reach.Move;
import org.kdtrace.search.Regions;
import org.kdtrace.search.Window;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Wrong ideas about range and radius search. */
final class RangeIdeas {
  private static final Set<OperationKind> BOXES =
      EnumSet.of(OperationKind.RANGE, OperationKind.RANGE_COUNT);
  private static final Set<OperationKind> WINDOWS =
      EnumSet.of(OperationKind.RANGE, OperationKind.RANGE_COUNT, OperationKind.RADIUS);

  private RangeIdeas() {}

  static List<Misconception> all() {
    Belief square =
        swapping(Inside.class, test -> List.of(box(test.window()).contains(test.point().at())));
    return List.of(
        new Misconception(
            "open-boundary",
            "Leaves out points on the edge",
            "You left out points that lie exactly on the edge. The region is closed: the edge belongs to it.",
            Kind.COMMON,
            WINDOWS,
            problem -> true,
            List.of(
                swapping(
                    Inside.class,
                    test -> List.of(test.right() && !isOnEdge(test.window(), test.point().at()))))),
        new Misconception(
            "one-branch",
            "Follows one side only",
            "You went down one side of a node although the region spans its cut. Unlike a search for one point, a region can have points on both sides, and then both are searched.",
            Kind.COMMON,
            WINDOWS,
            problem -> !problem.structure().equals("quadtree"),
            List.of(
                oneSide(reach -> Side.LEFT.branch()),
                oneSide(reach -> Side.RIGHT.branch()),
                oneSide(RangeIdeas::sideOfMiddle))),
        new Misconception(
            "containment-backwards",
            "Takes a subtree whose cell contains the range",
            "You took a subtree whole because its cell contains the range. It is the other way round: only when the cell lies inside the range is every point in it sure to be in the range. Some printed pseudocode has this backwards.",
            Kind.COMMON,
            BOXES,
            RangeIdeas::takesWhole,
            List.of(backwards(0), backwards(1))),
        new Misconception(
            "square-not-circle",
            "Reports the circle's bounding square",
            "You reported points that are within the radius on each axis separately. Those in the corners of that square are farther than the radius: test the true distance.",
            Kind.COMMON,
            EnumSet.of(OperationKind.RADIUS),
            problem -> true,
            List.of(
                square,
                square.and(
                    swapping(
                        Reach.class,
                        reach ->
                            List.of(
                                box(reach.window()).meets(region(reach))
                                    ? Move.ENTER
                                    : Move.PRUNE))))));
  }

  private static boolean takesWhole(Problem problem) {
    return problem.conventions().pruneBy() != Conventions.PruneBy.LINE;
  }

  private static Cell region(Reach reach) {
    return Regions.of(reach.site(), reach.run().conventions().pruneBy());
  }

  private static Cell box(Window window) {
    if (window instanceof Window.Ball ball) {
      return Cell.between(
          shifted(ball.center(), ball.radius().negate()), shifted(ball.center(), ball.radius()));
    }
    return ((Window.Box) window).cell();
  }

  private static Location shifted(Location place, BigDecimal by) {
    return new Location(
        place.coordinates().stream().map(value -> Coordinate.of(value.number().add(by))).toList());
  }

  private static boolean isOnEdge(Window window, Location place) {
    if (window instanceof Window.Ball ball) {
      return ball.center().squaredDistance(place).compareTo(ball.squaredRadius()) == 0;
    }
    Cell box = box(window);
    return IntStream.range(0, box.dimensions())
        .anyMatch(
            axis ->
                place.get(axis).equals(box.low(axis)) || place.get(axis).equals(box.high(axis)));
  }

  private static Belief oneSide(ToIntFunction<Reach> followed) {
    return swapping(
        Reach.class,
        reach -> {
          Site parent = reach.site().parent();
          boolean spans =
              parent != null
                  && parent.divider() instanceof Divider.Binary cut
                  && box(reach.window()).spans(cut.axis(), cut.cut());
          return spans && reach.site().branch() != followed.applyAsInt(reach)
              ? List.of(Move.PRUNE)
              : List.of();
        });
  }

  private static int sideOfMiddle(Reach reach) {
    Divider.Binary cut = (Divider.Binary) Objects.requireNonNull(reach.site().parent()).divider();
    Cell box = box(reach.window());
    Coordinate middle =
        cut.cut() instanceof Coordinate.Text
            ? box.lowCorner().get(cut.axis())
            : box.midpoint(cut.axis());
    return Side.of(middle, cut.cut(), reach.run().conventions().ties()).branch();
  }

  /** The root's cell contains any range, so some apply the test only from a depth of 1. */
  private static Belief backwards(int fromDepth) {
    return swapping(
        Reach.class,
        reach -> {
          if (reach.right() == Move.PRUNE || reach.site().depth() < fromDepth) {
            return List.of();
          }
          return List.of(region(reach).contains(box(reach.window())) ? Move.TAKE : Move.ENTER);
        });
  }
}
