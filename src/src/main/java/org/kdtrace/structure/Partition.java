package org.kdtrace.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.run.Words;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Sketch;

/** Which child does each point go to? A choice is a branch for every point, in their order. */
public record Partition(
    Run run,
    SplitRule rule,
    List<Point> points,
    Divider divider,
    @Nullable Point pivot,
    Place place)
    implements Decision<List<Integer>> {

  static Partition of(Run run, SplitRule rule, Plan plan, Place place) {
    return new Partition(
        run, rule, plan.below(), Objects.requireNonNull(plan.divider()), plan.pivot(), place);
  }

  @Override
  public List<Integer> right() {
    return valid().get(0);
  }

  @Override
  public List<List<Integer>> valid() {
    return rule.partitions(points, divider, place);
  }

  @Override
  public int faults(List<Integer> choice) {
    if (valid().contains(choice)) {
      return 0;
    }
    return isMirrored(choice) ? 1 : misplaced(choice).size();
  }

  /** Whether a choice has the two sides swapped. */
  boolean isMirrored(List<Integer> choice) {
    return points.size() > 1
        && divider.branches() == 2
        && divider.branch(points.get(0).at(), run.conventions().ties()) != choice.get(0)
        && misplaced(choice).size() == points.size();
  }

  /** The indexes of the points that a choice sends the wrong way. */
  List<Integer> misplaced(List<Integer> choice) {
    List<Integer> right = right();
    List<Integer> misplaced = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (!right.get(i).equals(choice.get(i))) {
        misplaced.add(i);
      }
    }
    return misplaced;
  }

  @Override
  public List<List<Integer>> slips() {
    List<List<Integer>> valid = valid();
    List<List<Integer>> slips = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      List<Integer> slip = new ArrayList<>(valid.get(0));
      slip.set(i, slip.get(i) ^ 1);
      if (!valid.contains(slip)) {
        slips.add(slip);
      }
    }
    return slips;
  }

  @Override
  public @Nullable List<Integer> stated(Clues clues) {
    WrittenTree tree = clues.tree();
    Sketch sketch = tree == null ? null : tree.at(place.path());
    return sketch == null ? null : read(sketch);
  }

  /** A point that no child holds is taken to have gone the right way, and is missed there. */
  List<Integer> read(Sketch sketch) {
    List<Integer> right = right();
    List<Integer> branches = new ArrayList<>(right);
    Set<String> rightlyPlaced = new HashSet<>();
    for (int branch = 0; branch < divider.branches(); branch++) {
      Sketch child = sketch.child(branch);
      Set<String> labels = child == null ? Set.of() : new HashSet<>(child.labels());
      for (int i = 0; i < points.size(); i++) {
        String label = points.get(i).label();
        if (labels.contains(label) && !rightlyPlaced.contains(label)) {
          branches.set(i, branch);
          if (right.get(i) == branch) {
            rightlyPlaced.add(label);
          }
        }
      }
    }
    return branches;
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED;
  }

  @Override
  public Aspect aspect(List<Integer> choice) {
    return Aspect.TREE;
  }

  @Override
  public String reason() {
    return "";
  }

  @Override
  public String explain(List<Integer> choice) {
    List<Integer> misplaced = misplaced(choice);
    String start =
        "The node at " + place.path() + " splits at " + divider.describe(run.space().axes()) + ".";
    if (isMirrored(choice)) {
      return start + " Smaller coordinates go left, but your tree has the two sides swapped.";
    }
    StringBuilder text = new StringBuilder(start);
    List<Integer> right = right();
    for (int i : misplaced.subList(0, Math.min(3, misplaced.size()))) {
      Point point = points.get(i);
      String onCut =
          divider instanceof Divider.Binary cut && cut.touches(point.at()) ? rule.onCut() : null;
      text.append(" For ")
          .append(point.label())
          .append(", ")
          .append(
              onCut != null
                  ? onCut
                  : Words.side(point.at(), divider, run.conventions().ties(), run.space()))
          .append(", so it goes ")
          .append(Words.branch(right.get(i), divider.branches()))
          .append('.');
    }
    return misplaced.size() > 3
        ? text + " " + (misplaced.size() - 3) + " more are misplaced."
        : text.toString();
  }

  @Override
  public String hint() {
    return "Check which side of the node at " + place.path() + " each point is on.";
  }
}
