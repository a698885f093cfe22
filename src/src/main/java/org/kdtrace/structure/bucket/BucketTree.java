package org.kdtrace.structure.bucket;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.structure.LeafStructure;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.RuleText;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.tree.Divider;

/** The bucket kd-tree. */
public final class BucketTree implements LeafStructure {
  @Override
  public String id() {
    return "bucket";
  }

  @Override
  public String title() {
    return "bucket kd-tree";
  }

  @Override
  public Conventions.AxisRule defaultAxisRule() {
    return Conventions.AxisRule.WIDEST_SPREAD;
  }

  @Override
  public boolean sharesCuts(Conventions conventions) {
    return true;
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new Halves(conventions);
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    if (kind == OperationKind.DELETE) {
      return List.of(RuleText.merging(problem), RuleText.splicing());
    }
    return List.of(
        RuleText.capacity(problem),
        RuleText.axis(problem),
        "Sort by the cut axis, then by the other axes. The left side gets the first half, rounded down."
            + " The cut is the middle coordinate, or the mean of the middle two.");
  }

  private record Halves(Conventions conventions) implements SplitRule {
    @Override
    public Plan split(List<Point> points, Place place, int axis) {
      List<Point> sorted = SplitRule.sorted(points, axis);
      Coordinate lower = sorted.get((sorted.size() - 1) / 2).get(axis);
      Coordinate upper = sorted.get(sorted.size() / 2).get(axis);
      return Plan.split(new Divider.Line(axis, Decimals.midpoint(lower, upper)), points);
    }

    /** Points on the cut fill the left side up to half, in sorted order. */
    @Override
    public List<List<Integer>> partitions(List<Point> points, Divider divider, Place place) {
      Divider.Binary cut = (Divider.Binary) divider;
      Set<Point> firstHalf =
          new HashSet<>(SplitRule.sorted(points, cut.axis()).subList(0, points.size() / 2));
      List<Integer> branches = new ArrayList<>();
      for (Point point : points) {
        branches.add(cut.branch(point.at(), firstHalf.contains(point) ? Side.LEFT : Side.RIGHT));
      }
      return List.of(branches);
    }

    @Override
    public String onCut() {
      return "which lies on the cut, the sorted order decides: the left side gets the first half, rounded down";
    }

    @Override
    public String reason(List<Point> points, Place place, int axis, Space space) {
      List<Coordinate> values =
          SplitRule.sorted(points, axis).stream().map(point -> point.get(axis)).toList();
      return "In order their coordinates are "
          + Words.list(values)
          + ", so the cut is "
          + (points.size() % 2 == 0 ? "the mean of the middle two, " : "the middle one, ")
          + Objects.requireNonNull(split(points, place, axis).divider()).describe(space.axes())
          + ".";
    }
  }
}
