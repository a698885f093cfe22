package org.kdtrace.structure.pr;

import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.structure.LeafStructure;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.RuleText;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;

/** The PR kd-tree, or bintree. */
public class PrTree implements LeafStructure {
  @Override
  public String id() {
    return "pr";
  }

  @Override
  public String title() {
    return "PR kd-tree";
  }

  @Override
  public boolean halvesCells() {
    return true;
  }

  @Override
  public boolean impliesCuts() {
    return true;
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new Halving(conventions);
  }

  /** An empty half stays empty. */
  @Override
  public Node withoutEmptyChild(Node node) {
    return node;
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    return kind == OperationKind.DELETE
        ? List.of(RuleText.merging(problem))
        : List.of(
            RuleText.capacity(problem),
            RuleText.axis(problem),
            "A split halves the cell, wherever the points are. A half may be left empty.",
            RuleText.ties(problem));
  }

  private record Halving(Conventions conventions) implements SplitRule {
    @Override
    public Plan split(List<Point> points, Place place, int axis) {
      return Plan.split(new Divider.Line(axis, place.cell().midpoint(axis)), points);
    }

    @Override
    public String reason(List<Point> points, Place place, int axis, Space space) {
      return "The cell covers "
          + place.cell().interval(axis)
          + " there, so it is halved at "
          + space.axis(axis)
          + " = "
          + place.cell().midpoint(axis)
          + ".";
    }
  }
}
