package org.kdtrace.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Limit;
import org.kdtrace.run.Run;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Sketch;

/**
 * Builds a subtree from the top: choose the node, share out the points, repeat. Inserting points in
 * order gives the same tree as always taking the first as the pivot, so this builds that tree too.
 */
public final class Builder {
  private final Run run;
  private final Structure structure;
  private final SplitRule rule;

  public Builder(Run run, Structure structure) {
    this.run = run;
    this.structure = structure;
    this.rule = structure.splitRule(run.conventions());
  }

  public @Nullable Node build(List<Point> points, Place place) {
    if (points.isEmpty()) {
      return null;
    }
    Limit.DEPTH.check(place.depth(), "Shuffle sorted points, or move nearly equal points apart.");
    NodeChoice choice = new NodeChoice(run, structure, rule, points, place);
    Plan plan = run.decide(choice);
    Divider divider = plan.divider();
    String path = place.path().text();
    if (divider == null) {
      plan.points().forEach(point -> run.write(new Step.Attach(point.label(), path)));
      return plan.points().isEmpty() ? null : Node.leaf(plan.points());
    }
    Point pivot = plan.pivot();
    List<Point> own = pivot == null ? List.of() : List.of(pivot);
    run.write(
        pivot == null
            ? new Step.Split(path, Sketch.head(divider, own))
            : new Step.Attach(pivot.label(), path));
    return Node.inner(
        divider, own, children(Partition.of(run, rule, plan, place), choice.missedAxis(plan)));
  }

  private List<@Nullable Node> children(Partition partition, int missedAxis) {
    List<Point> points = partition.points();
    Divider divider = partition.divider();
    Place place = partition.place();
    if (points.isEmpty()) {
      return Collections.nCopies(divider.branches(), null);
    }
    List<Integer> branches = run.decide(partition);
    Cell divided = divider.narrow(place.cell());
    // Subtrees that are only drawn on the wrong sides keep the cells that their points are in.
    boolean swapped = partition.isMirrored(branches);
    List<@Nullable Node> children = new ArrayList<>(2);
    for (int branch = 0; branch < divider.branches(); branch++) {
      List<Point> share = new ArrayList<>(Math.min(points.size(), 16));
      for (int i = 0; i < points.size(); i++) {
        if (branches.get(i) == branch) {
          share.add(points.get(i));
        }
      }
      children.add(
          share.isEmpty()
              ? null
              : build(
                  share,
                  place.child(
                      divider,
                      divider.part(divided, swapped ? 1 - branch : branch),
                      branch,
                      missedAxis)));
    }
    return children;
  }
}
