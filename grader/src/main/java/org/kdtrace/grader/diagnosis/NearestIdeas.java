package org.kdtrace.grader.diagnosis;

import static org.kdtrace.grader.marking.Belief.swapping;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.diagnosis.Misconception.Kind;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Conventions.PruneBy;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.search.NextChild;
import org.kdtrace.search.Reach;
import org.kdtrace.search.Regions;
import org.kdtrace.search.SplitterCounts;
import org.kdtrace.search.TooFar;
import org.kdtrace.solve.Structures;

/** Wrong ideas about nearest-neighbour search and pruning. */
final class NearestIdeas {
  private static final Set<OperationKind> NEAREST =
      EnumSet.of(OperationKind.NEAREST, OperationKind.K_NEAREST);
  private static final Set<OperationKind> PRUNING =
      EnumSet.of(
          OperationKind.NEAREST,
          OperationKind.K_NEAREST,
          OperationKind.RANGE,
          OperationKind.RANGE_COUNT,
          OperationKind.RADIUS);

  private NearestIdeas() {}

  static List<Misconception> all() {
    return List.of(
        new Misconception(
            "left-first",
            "Searches the left child first",
            "You went left first wherever the query was. Go first to the side that the query is on: a close point found early is what lets the other side be pruned.",
            Kind.COMMON,
            NEAREST,
            problem -> true,
            List.of(swapping(NextChild.class, next -> next.remaining().subList(0, 1)))),
        new Misconception(
            "no-backtracking",
            "Never enters the far side",
            "You only went down the query's own side. A closer point can lie just across a splitting line, so on the way back each far side has to be tested, and entered if it is near enough.",
            Kind.COMMON,
            NEAREST,
            problem -> true,
            List.of(swapping(TooFar.class, test -> test.isNearSide() ? List.of() : List.of(true)))),
        new Misconception(
            "never-prunes",
            "Never prunes",
            "You visited every subtree. The answer comes out right, but the tree saves no work. Before entering a subtree, test whether its region could hold an answer, and skip it if not.",
            Kind.COMMON,
            PRUNING,
            problem -> true,
            List.of(
                swapping(TooFar.class, test -> List.of(false))
                    .and(swapping(Reach.class, reach -> List.of(Reach.Move.ENTER))))),
        otherRule(
            "line-not-cell",
            "Prunes by the splitting line",
            Kind.COMMON_CONVENTION,
            PruneBy.LINE,
            rule -> rule != PruneBy.LINE,
            "You pruned by the parent's splitting line alone. That is the rule in OpenDSA and CS223, and you kept to it, but this problem tests the subtree's whole region, which can be out of reach, or wholly inside a range, when the line shows neither."),
        otherRule(
            "cell-not-line",
            "Prunes by the cell",
            Kind.COMMON_CONVENTION,
            PruneBy.CELL,
            rule -> rule == PruneBy.LINE,
            "You pruned by the subtree's cell. That is the rule in Mount's and Kingsford's notes, and you kept to it, but this problem tests only the parent's splitting line, which prunes less."),
        otherRule(
            "cell-not-box",
            "Prunes by the cell, not the tight box",
            Kind.CONVENTION,
            PruneBy.CELL,
            rule -> rule == PruneBy.BOX,
            "You pruned by the subtree's cell. That is another course's rule, and you kept to it, but this problem tests the tight box around the subtree's points, which prunes more."),
        new Misconception(
            "prunes-by-point",
            "Measures to the child's point",
            "You pruned a subtree when its top point was far away. That point says nothing about the points below it: measure to the region that they all lie in.",
            Kind.COMMON,
            NEAREST,
            problem -> Structures.of(problem).hasPivots(),
            List.of(
                measuring(
                    test ->
                        test.query().squaredDistance(test.site().node().points().get(0).at())))),
        new Misconception(
            "prunes-before-full",
            "Prunes before the heap is full",
            "You pruned while holding fewer than k points. Until the heap is full every point is wanted, however far away, so nothing can be pruned.",
            Kind.COMMON,
            EnumSet.of(OperationKind.K_NEAREST),
            problem -> true,
            List.of(swapping(TooFar.class, test -> holding(test, test.held())))),
        new Misconception(
            "prunes-by-closest",
            "Prunes by the closest point held",
            "You pruned against the closest point in the heap. A subtree matters if it can beat any of the k, so the distance to beat is that of the farthest.",
            Kind.COMMON,
            EnumSet.of(OperationKind.K_NEAREST),
            problem -> true,
            List.of(
                swapping(
                    TooFar.class,
                    test -> test.limit() == null ? List.of() : holding(test, closest(test))),
                swapping(TooFar.class, test -> holding(test, closest(test))))),
        new Misconception(
            "corner-distance",
            "Measures to the cell's corner",
            "You measured to the cell's nearest corner. When the query is level with a side of the cell, the nearest part is on that side and closer than any corner, so this prunes cells that may hold the answer.",
            Kind.RARE,
            NEAREST,
            problem -> problem.conventions().pruneBy() != PruneBy.LINE,
            List.of(
                measuring(
                    test -> region(test).contains(test.query()) ? BigDecimal.ZERO : toCorner(test)),
                measuring(NearestIdeas::toCorner))),
        new Misconception(
            "squared-vs-plain",
            "Compares a plain distance with a squared one",
            "One side of your pruning test is a squared distance and the other is not. Square both, or neither.",
            Kind.RARE,
            NEAREST,
            problem -> true,
            List.of(
                comparing((bound, limit) -> bound.compareTo(limit.pow(2))),
                comparing((bound, limit) -> bound.pow(2).compareTo(limit)))),
        new Misconception(
            "prune-boundary",
            "Treats an equal distance the other way",
            "When a region is exactly as far away as the distance to beat, courses differ: Mount prunes it and Kingsford enters it. You kept to the other course's rule, not this problem's.",
            Kind.CONVENTION,
            NEAREST,
            problem -> true,
            List.of(
                swapping(
                    TooFar.class,
                    test ->
                        List.of(
                            test.under(
                                test.run().conventions().pruneBy(),
                                !test.run().conventions().pruneOnEqual()))))),
        otherRule(
            "box-not-cell",
            "Prunes by the tight box",
            Kind.CONVENTION,
            PruneBy.BOX,
            rule -> rule != PruneBy.BOX,
            "You pruned by the tight box around a subtree's points. Trees that store that box may do so, and you kept to it, but this tree knows only its splitting lines."),
        new Misconception(
            "splitter-as-point",
            "Counts a splitter as a neighbour",
            "You treated a splitter as a point of the tree. It only guides the search, and it stays after its point is deleted. Points count at the leaves alone.",
            Kind.COMMON,
            NEAREST,
            BuildIdeas.on("sg"),
            List.of(swapping(SplitterCounts.class, splitter -> List.of(true)))));
  }

  private static Misconception otherRule(
      String id, String title, Kind kind, PruneBy used, Predicate<PruneBy> taught, String idea) {
    Belief belief =
        swapping(
                TooFar.class,
                test -> List.of(test.under(used, test.run().conventions().pruneOnEqual())))
            .and(swapping(Reach.class, reach -> List.of(reach.under(used))));
    return new Misconception(
        id,
        title,
        idea,
        kind,
        PRUNING,
        problem -> taught.test(problem.conventions().pruneBy()),
        List.of(belief));
  }

  private static Belief measuring(Function<TooFar, BigDecimal> bound) {
    return swapping(
        TooFar.class,
        test -> {
          BigDecimal limit = test.limit();
          return limit == null ? List.of() : prunes(test, bound.apply(test).compareTo(limit));
        });
  }

  private static Belief comparing(Comparator<BigDecimal> boundWithLimit) {
    return swapping(
        TooFar.class,
        test -> {
          BigDecimal limit = test.limit();
          PruneBy rule = test.run().conventions().pruneBy();
          return limit == null || test.isExempt(rule)
              ? List.of()
              : prunes(test, boundWithLimit.compare(test.bound(rule), limit));
        });
  }

  private static List<Boolean> prunes(TooFar test, int order) {
    return List.of(order > 0 || (order == 0 && test.run().conventions().pruneOnEqual()));
  }

  /** The textbook's test, as if these were all the points wanted. */
  private static List<Boolean> holding(TooFar test, List<Point> held) {
    return held.isEmpty()
        ? List.of()
        : List.of(
            new TooFar(test.run(), test.site(), test.query(), held, Math.min(test.k(), held.size()))
                .right());
  }

  private static List<Point> closest(TooFar test) {
    return test.held().size() <= 1
        ? test.held()
        : List.of(
            Collections.min(
                test.held(),
                Comparator.comparing(point -> test.query().squaredDistance(point.at()))));
  }

  private static Cell region(TooFar test) {
    return Regions.of(test.site(), test.run().conventions().pruneBy());
  }

  /** An axis on which the cell has no end adds nothing. */
  private static BigDecimal toCorner(TooFar test) {
    Cell cell = region(test);
    BigDecimal sum = BigDecimal.ZERO;
    for (int axis = 0; axis < cell.dimensions(); axis++) {
      BigDecimal value = test.query().get(axis).number();
      Coordinate low = cell.low(axis);
      Coordinate high = cell.high(axis);
      if (low != null || high != null) {
        BigDecimal gap =
            gap(value, low == null ? high : low).min(gap(value, high == null ? low : high));
        sum = sum.add(gap.multiply(gap));
      }
    }
    return sum;
  }

  private static BigDecimal gap(BigDecimal value, @Nullable Coordinate end) {
    return Objects.requireNonNull(end).number().subtract(value).abs();
  }
}
