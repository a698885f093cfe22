package org.kdtrace.structure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Sketch;

/** Reads one node of a student's tree as a choice, filling in what may be left unsaid. */
record WrittenPlan(NodeChoice choice) {

  /** The plan that a written node stands for, or null if it makes no sense at this place. */
  @Nullable Plan read(@Nullable Sketch sketch) {
    if (sketch == null) {
      return Plan.leaf(List.of());
    }
    if (!sketch.fits(choice.run().space().dimensions())
        || (sketch.isLeaf() && choice.structure().hasPivots())) {
      return null;
    }
    Plan plan = sketch.isLeaf() ? Plan.leaf(choice.points()) : inner(sketch);
    if (plan == null || (!sketch.isLeaf() && choice.valid().contains(plan))) {
      return plan;
    }
    // A point that was forgotten here is not missed again further down.
    Set<String> labels = new HashSet<>(sketch.labels());
    return plan.withPoints(Lists.filter(choice.points(), point -> labels.contains(point.label())));
  }

  private @Nullable Plan inner(Sketch sketch) {
    List<Point> points = choice.points();
    if (choice.structure().hasPivots()) {
      for (Point pivot : points) {
        if (pivot.label().equals(sketch.point())) {
          return Plan.pivot(
              pivot, sketch.axis() != null ? sketch.axis() : impliedAxis(sketch, pivot), points);
        }
      }
      return null;
    }
    Divider divider =
        divider(
            sketch,
            choice
                .rule()
                .split(points, choice.place(), choice.rule().axis(points, choice.place()))
                .divider());
    return divider == null ? null : Plan.split(divider, points);
  }

  private @Nullable Divider divider(Sketch sketch, @Nullable Divider right) {
    boolean implied = choice.structure().impliesCuts();
    if (right instanceof Divider.Center) {
      return sketch.center() != null ? new Divider.Center(sketch.center()) : right;
    }
    if (!(right instanceof Divider.Binary cut)) {
      return null;
    }
    int axis = sketch.axis() != null ? sketch.axis() : cut.axis();
    if (!(right instanceof Divider.Line line)) {
      return sketch.splitter() == null ? null : new Divider.Splitter(axis, sketch.splitter());
    }
    String skip = sketch.skip();
    boolean sameCut =
        axis == line.axis() && (sketch.cut() == null ? implied : line.cut().equals(sketch.cut()));
    List<Divider.Skipped> skipped =
        skip == null
            ? (sameCut ? line.skipped() : List.of())
            : skip.equals(line.skip())
                ? line.skipped()
                : choice.rule().skipping(skip, choice.points(), choice.place());
    if (sketch.cut() != null) {
      return new Divider.Line(axis, sketch.cut(), skipped);
    }
    Cell cell = new Divider.Line(axis, line.cut(), skipped).narrow(choice.place().cell());
    return implied ? new Divider.Line(axis, cell.midpoint(axis), skipped) : null;
  }

  /** An unwritten axis is the right one, unless another explains two or more misplaced points. */
  private int impliedAxis(Sketch sketch, Point pivot) {
    int best = choice.rule().axis(choice.points(), choice.place());
    int fewest = misplaced(sketch, pivot, best) - 1;
    for (int axis = 0; fewest > 0 && axis < pivot.at().dimensions(); axis++) {
      int misplaced = misplaced(sketch, pivot, axis);
      if (misplaced < fewest) {
        best = axis;
        fewest = misplaced;
      }
    }
    return best;
  }

  private int misplaced(Sketch sketch, Point pivot, int axis) {
    Partition partition =
        Partition.of(
            choice.run(), choice.rule(), Plan.pivot(pivot, axis, choice.points()), choice.place());
    return partition.misplaced(partition.read(sketch)).size();
  }
}
