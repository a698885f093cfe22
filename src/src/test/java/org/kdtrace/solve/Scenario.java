package org.kdtrace.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Conventions.AxisRule;
import org.kdtrace.problem.Conventions.Median;
import org.kdtrace.problem.Conventions.Preset;
import org.kdtrace.problem.Conventions.PruneBy;
import org.kdtrace.problem.Conventions.Slide;
import org.kdtrace.problem.Conventions.Split;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;

/** A random problem on a coarse grid of tenths, where doubles would get ties wrong. */
final class Scenario {
  private final String structure;
  private final Random random;
  private final int dimensions;
  private final int grid;
  private final boolean collinear;
  private final List<Location> used = new ArrayList<>();

  Scenario(String structure, Random random) {
    this.structure = structure;
    this.random = random;
    this.dimensions = pick(1, 2, 2, 2, 2, 3, 3, structure.equals("quadtree") ? 4 : 8);
    this.grid = pick(2, 4, 8, 20);
    this.collinear = random.nextInt(6) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Coordinate value() {
    return Coordinate.of(BigDecimal.valueOf(random.nextInt(grid + 1) - 1, 1));
  }

  private Location place() {
    return new Location(
        IntStream.range(0, dimensions)
            .mapToObj(axis -> collinear && axis == 0 ? Coordinate.of(0) : value())
            .toList());
  }

  private Point point() {
    used.add(place());
    return new Point(
        "P" + used.size(),
        used.get(used.size() - 1),
        Map.of("price", Coordinate.of(random.nextInt(5))));
  }

  private Location corner(Coordinate value) {
    return new Location(Collections.nCopies(dimensions, value));
  }

  Problem problem() {
    Conventions conventions =
        new Conventions(
            Preset.MOUNT,
            pick(Side.values()),
            random.nextInt(dimensions),
            pick(AxisRule.values()),
            pick(Split.values()),
            pick(Median.values()),
            structure.equals("sg") ? 1 : pick(1, 1, 2, 3),
            pick(Slide.values()),
            pick(PruneBy.values()),
            random.nextBoolean());
    boolean bounded =
        Structures.named(structure).halvesCells()
            || conventions.axisRule() == AxisRule.LONGEST_CELL_SIDE
            || random.nextBoolean();
    Cell bounds =
        Cell.between(
            corner(Coordinate.of(BigDecimal.valueOf(-1, 1))),
            corner(Coordinate.of(BigDecimal.valueOf(grid - 1, 1))));
    Map<Location, Point> points = new LinkedHashMap<>();
    for (int i = pick(0, 1, 2, 8, 14, 25); i > 0; i--) {
      Point point = point();
      points.putIfAbsent(point.at(), point);
    }
    List<Operation> operations = new ArrayList<>(List.of(new Operation.Insert(point())));
    Stream.generate(this::operation).limit(30).forEach(operations::add);
    return new Problem(
        "p",
        structure,
        conventions,
        new Space(Space.defaultAxes(dimensions), bounded ? bounds : null),
        List.copyOf(points.values()),
        operations,
        Ask.EVERYTHING,
        "");
  }

  private Operation operation() {
    int known = random.nextInt(used.size());
    Cell box = Cell.around(List.of(new Point("a", place()), new Point("b", place())));
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> new Operation.Insert(point());
      case 3, 4, 5 -> new Operation.Delete(used.get(known), null);
      case 6 -> new Operation.Delete(null, "P" + (known + 1));
      case 7 -> new Operation.Find(pick(used.get(known), place()));
      case 8 -> new Operation.FindExtreme(random.nextInt(dimensions), pick(Side.values()));
      case 9 -> new Operation.Nearest(place());
      case 10 -> new Operation.KNearest(place(), 1 + random.nextInt(6));
      case 11 -> new Operation.Incremental(place(), 1 + random.nextInt(8), null);
      case 12 ->
          new Operation.Incremental(
              place(), null, new Condition("price", Condition.Comparison.LESS, Coordinate.of(1)));
      case 13 -> new Operation.Range(box.lowCorner(), box.highCorner(), random.nextBoolean());
      case 14 ->
          new Operation.Radius(
              place(), Coordinate.of(BigDecimal.valueOf(random.nextInt(grid), 1)).number());
      default -> new Operation.Stab(random.nextInt(dimensions), value());
    };
  }
}
