package org.kdtrace.structure.pr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.tree.Divider;

/** Halves the cell until the points part, and remembers the halvings at which they did not. */
record SkippingRule(Conventions conventions) implements SplitRule {
  @Override
  public Plan split(List<Point> points, Place place, int firstAxis) {
    List<Divider.Skipped> skipped = new ArrayList<>();
    Cell cell = place.cell();
    // Points that a slip has put outside their cell may never part.
    boolean canPart =
        points.size() > 1 && points.stream().allMatch(point -> place.cell().contains(point.at()));
    for (int axis = firstAxis; ; axis = next(axis, cell, points, place)) {
      Divider.Line line = new Divider.Line(axis, cell.midpoint(axis));
      List<Integer> branches = bySide(points, line);
      if (!canPart || (branches.contains(0) && branches.contains(1))) {
        return Plan.split(new Divider.Line(axis, line.cut(), skipped), points);
      }
      Limit.DEPTH.check(skipped.size(), "Move nearly equal points apart.");
      skipped.add(new Divider.Skipped(axis, line.cut(), Side.ofBranch(branches.get(0))));
      cell = line.part(cell, branches.get(0));
    }
  }

  private int next(int axis, Cell cell, List<Point> points, Place place) {
    return axis(
        points,
        new Place(place.path(), cell, place.depth(), List.of((axis + 1) % cell.dimensions())));
  }

  @Override
  public List<Divider.Skipped> skipping(String letters, List<Point> points, Place place) {
    List<Divider.Skipped> skipped = new ArrayList<>();
    Cell cell = place.cell();
    int axis = axis(points, place);
    for (int i = 0; i < letters.length(); i++) {
      Side side = letters.charAt(i) == 'L' ? Side.LEFT : Side.RIGHT;
      skipped.add(new Divider.Skipped(axis, cell.midpoint(axis), side));
      cell = cell.trim(axis, cell.midpoint(axis), side);
      axis = next(axis, cell, points, place);
    }
    return skipped;
  }

  @Override
  public String reason(List<Point> points, Place place, int axis, Space space) {
    Divider.Line line = (Divider.Line) Objects.requireNonNull(split(points, place, axis).divider());
    List<String> skipped =
        line.skipped().stream()
            .map(split -> split.side() + " of " + space.axis(split.axis()) + " = " + split.cut())
            .toList();
    return (skipped.isEmpty()
            ? ""
            : "They all lie " + Words.list(skipped) + ", so the string is " + line.skip() + ". ")
        + "Halving "
        + line.narrow(place.cell()).interval(line.axis())
        + " parts them, at "
        + space.axis(line.axis())
        + " = "
        + line.cut()
        + ".";
  }
}
