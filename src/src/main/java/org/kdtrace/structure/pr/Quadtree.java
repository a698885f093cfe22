package org.kdtrace.structure.pr;

import java.util.List;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.RuleText;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.tree.Divider;

/** The PR quadtree, an octree in three dimensions: every axis is halved at once. */
public final class Quadtree extends PrTree {
  @Override
  public String id() {
    return "quadtree";
  }

  @Override
  public String title() {
    return "PR quadtree";
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new Quartering(conventions);
  }

  @Override
  public void validate(Problem problem) {
    Limit.QUADTREE_DIMENSIONS.check(
        problem.space().dimensions(), "Use the structure pr, which halves one axis at a time.");
  }

  @Override
  public List<String> namingRules(Problem problem) {
    return List.of(
        "Nodes are named by their paths from the root, /. Each level has one letter for each axis ("
            + String.join(", ", problem.space().axes())
            + "): L for the lower half and R for the upper."
            + " Left first means in alphabetical order.");
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    return kind == OperationKind.DELETE
        ? super.rules(problem, kind)
        : List.of(
            RuleText.capacity(problem),
            "A split halves the cell on every axis at once. A part may be left empty.",
            RuleText.ties(problem));
  }

  private record Quartering(Conventions conventions) implements SplitRule {
    @Override
    public Plan split(List<Point> points, Place place, int axis) {
      return Plan.split(new Divider.Center(center(place.cell())), points);
    }

    private static Location center(Cell cell) {
      return new Location(IntStream.range(0, cell.dimensions()).mapToObj(cell::midpoint).toList());
    }

    @Override
    public Plan through(Point point, int axis, List<Point> points) {
      return Plan.split(new Divider.Center(point.at()), points);
    }

    @Override
    public String reason(List<Point> points, Place place, int axis, Space space) {
      return "The cell is "
          + place.cell()
          + ", so it is divided at its centre, "
          + center(place.cell())
          + ".";
    }
  }
}
