package org.kdtrace.grader.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.trace.Step;

/** Plain random problems, for measuring the marking. They are not chosen to suit it. */
public final class RandomProblems {
  /** The shortest reference answer that the figures are stated for. */
  public static final int SHORTEST = 14;

  private final String structure;
  private final Random random;
  private final int grid;
  private final Set<Location> used = new LinkedHashSet<>();

  /** A small grid makes ties common. */
  public RandomProblems(String structure, Random random, int grid) {
    this.structure = structure;
    this.random = random;
    this.grid = grid;
  }

  private static int steps(Solution solution) {
    return solution.operations().stream().mapToInt(operation -> operation.lines().size()).sum();
  }

  private Location place() {
    return Location.of(random.nextInt(grid), random.nextInt(grid));
  }

  private Point fresh() {
    return fresh(this::place);
  }

  /** Points that crowd into a corner, which is what makes a scapegoat tree too tall. */
  private Point crowded() {
    return fresh(() -> Location.of(grid + used.size(), grid + random.nextInt(3)));
  }

  private Point fresh(Supplier<Location> places) {
    Location at =
        Stream.generate(places).filter(place -> !used.contains(place)).findFirst().orElseThrow();
    used.add(at);
    return new Point("P" + used.size(), at);
  }

  /** A problem of at least so many steps. Short operations are repeated to get there. */
  public Problem next(OperationKind kind, Conventions conventions, int shortest) {
    // Under some conventions a small tree never needs so many steps, so the trees grow.
    for (int tries = 0; ; tries++) {
      used.clear();
      // A scapegoat tree's updates are short and few, and go on until something is rebuilt.
      boolean rebuilds = Structures.named(structure).aspects(kind).contains(Aspect.REBUILDS);
      List<Point> points =
          Stream.generate(this::fresh)
              .limit(
                  rebuilds
                      ? 6 + random.nextInt(4)
                      : Math.min(grid * grid / 2, 12 + random.nextInt(9) + tries / 50))
              .toList();
      List<Point> left = new ArrayList<>(points);
      Collections.shuffle(left, random);
      List<Operation> operations = new ArrayList<>();
      boolean repeats =
          kind == OperationKind.FIND
              || kind == OperationKind.INSERT
              || kind == OperationKind.DELETE;
      do {
        operations.add(operation(kind, points, left.get(operations.size())));
        int side = rebuilds ? grid + 20 : grid;
        Cell bounds = Cell.between(Location.of(0, 0), Location.of(side, side));
        Problem problem =
            new Problem(
                "p",
                structure,
                conventions,
                new Space(Space.defaultAxes(2), bounds),
                kind == OperationKind.BUILD ? List.of() : points,
                operations,
                Ask.EVERYTHING,
                "");
        Solution solution = Solution.of(problem);
        if (steps(solution) >= shortest
            && (!rebuilds
                || solution.operations().stream()
                    .flatMap(done -> done.steps().stream())
                    .anyMatch(Step.Rebuild.class::isInstance))) {
          return problem;
        }
      } while (repeats && operations.size() < left.size());
    }
  }

  public Problem next(OperationKind kind, Conventions conventions) {
    return next(kind, conventions, SHORTEST);
  }

  public Problem next(OperationKind kind) {
    return next(
        kind,
        Conventions.of(Conventions.Preset.MOUNT, Structures.named(structure).defaultAxisRule()));
  }

  /** Any mix of conventions. */
  public Conventions conventions() {
    return new Conventions(
        Conventions.Preset.MOUNT,
        pick(Side.values()),
        random.nextInt(2),
        pick(Conventions.AxisRule.values()),
        pick(Conventions.Split.values()),
        pick(Conventions.Median.values()),
        structure.equals("sg") ? 1 : 1 + random.nextInt(2),
        pick(Conventions.Slide.values()),
        pick(Conventions.PruneBy.values()),
        random.nextBoolean());
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Operation operation(OperationKind kind, List<Point> points, Point present) {
    Cell box = Cell.around(List.of(new Point("a", place()), new Point("b", place())));
    return switch (kind) {
      case BUILD -> new Operation.Build(points);
      case INSERT -> new Operation.Insert(structure.equals("sg") ? crowded() : fresh());
      case DELETE -> new Operation.Delete(present.at(), null);
      case FIND -> new Operation.Find(random.nextInt(4) == 0 ? place() : present.at());
      case FIND_MIN -> new Operation.FindExtreme(random.nextInt(2), Side.LEFT);
      case FIND_MAX -> new Operation.FindExtreme(random.nextInt(2), Side.RIGHT);
      case NEAREST -> new Operation.Nearest(place());
      case K_NEAREST -> new Operation.KNearest(place(), 2 + random.nextInt(3));
      case INCREMENTAL -> new Operation.Incremental(place(), 3 + random.nextInt(4), null);
      case RANGE, RANGE_COUNT ->
          new Operation.Range(box.lowCorner(), box.highCorner(), kind == OperationKind.RANGE_COUNT);
      case RADIUS ->
          new Operation.Radius(
              place(), BigDecimal.valueOf(1 + grid / 8 + random.nextInt(grid / 4)));
      case STAB -> new Operation.Stab(random.nextInt(2), Coordinate.of(random.nextInt(grid)));
    };
  }
}
