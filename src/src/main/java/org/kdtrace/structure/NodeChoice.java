package org.kdtrace.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.run.Words;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Divider;

/** What stands at this place: a leaf, or which split? */
public record NodeChoice(
    Run run, Structure structure, SplitRule rule, List<Point> points, Place place)
    implements Decision<Plan> {

  @Override
  public Plan right() {
    return rule.isLeaf(points)
        ? Plan.leaf(points)
        : rule.split(points, place, rule.axis(points, place));
  }

  @Override
  public List<Plan> valid() {
    if (rule.isLeaf(points)) {
      return List.of(right());
    }
    List<Plan> valid = new ArrayList<>(rule.splits(points, place, rule.axis(points, place)));
    if (place.turns().size() > 1 && run.conventions().axisRule() == Conventions.AxisRule.CYCLE) {
      valid.addAll(rule.splits(points, place, place.turns().get(1)));
    }
    return valid;
  }

  /** The axis whose turn a plan passes over, or -1. */
  int missedAxis(Plan plan) {
    return plan.divider() instanceof Divider.Line line
            && line.skipped().isEmpty()
            && !place.turns().contains(line.axis())
        ? place.turns().get(0)
        : -1;
  }

  @Override
  public int faults(Plan choice) {
    return valid().contains(choice) ? 0 : Math.max(1, points.size() - choice.points().size());
  }

  @Override
  public List<Plan> slips() {
    if (rule.isLeaf(points)) {
      return List.of();
    }
    Set<Plan> slips = new LinkedHashSet<>();
    for (int axis = 0; axis < run.space().dimensions(); axis++) {
      slips.add(rule.split(points, place, axis));
    }
    for (Point point : points) {
      Plan plan = rule.through(point, rule.axis(points, place), points);
      if (plan.pivot() != null
          || new HashSet<>(rule.bySide(points, Objects.requireNonNull(plan.divider()))).size()
              > 1) {
        slips.add(plan);
      }
    }
    valid().forEach(slips::remove);
    return List.copyOf(slips);
  }

  @Override
  public @Nullable Plan stated(Clues clues) {
    WrittenTree tree = clues.tree();
    return tree == null ? null : new WrittenPlan(this).read(tree.at(place.path()));
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED_OR_MISCOPIED;
  }

  @Override
  public boolean showsInNextStep(Plan choice) {
    return false;
  }

  @Override
  public Aspect aspect(Plan choice) {
    return Aspect.TREE;
  }

  @Override
  public String reason() {
    String who =
        Words.list(Point.labels(points))
            + (points.size() == 1 ? " reaches " : " reach ")
            + place.path();
    if (rule.isLeaf(points)) {
      return who + (points.size() == 1 ? " alone, so it is a leaf." : ", few enough for one leaf.");
    }
    int axis = rule.axis(points, place);
    return who + ". " + axisReason(axis) + rule.reason(points, place, axis, run.space());
  }

  private String axisReason(int axis) {
    if (!(right().divider() instanceof Divider.Binary cut)
        || (cut instanceof Divider.Line line && !line.skipped().isEmpty())) {
      return "";
    }
    String name = run.space().axis(axis);
    return switch (run.conventions().axisRule()) {
      case CYCLE -> "It is the turn of " + name + ". ";
      case WIDEST_SPREAD ->
          "The spreads are " + extents(Cell.around(points)) + ", so the axis is " + name + ". ";
      case LONGEST_CELL_SIDE ->
          "The cell's sides are " + extents(place.cell()) + ", so the axis is " + name + ". ";
    };
  }

  private String extents(Cell box) {
    return Words.list(
        IntStream.range(0, box.dimensions())
            .mapToObj(axis -> Decimals.plain(box.extent(axis)) + " in " + run.space().axis(axis))
            .toList());
  }

  @Override
  public String explain(Plan choice) {
    List<Point> lost = new ArrayList<>(points);
    lost.removeAll(new HashSet<>(choice.points()));
    Divider divider = choice.divider();
    Point pivot = choice.pivot();
    String yours;
    if (!lost.isEmpty()) {
      yours = "Your tree lacks " + Words.list(Point.labels(lost)) + " there.";
    } else if (divider == null) {
      yours = "Your tree has a leaf there.";
    } else {
      yours =
          "Your tree "
              + (pivot == null ? "splits" : "has " + pivot.label() + ", splitting")
              + " at "
              + divider.describe(run.space().axes())
              + " instead.";
    }
    return reason() + " " + yours;
  }

  @Override
  public String hint() {
    return "Check the node at " + place.path() + " of your tree.";
  }
}
