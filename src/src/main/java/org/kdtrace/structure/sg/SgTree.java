package org.kdtrace.structure.sg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.run.Words;
import org.kdtrace.search.Descent;
import org.kdtrace.structure.Builder;
import org.kdtrace.structure.LeafStructure;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.RuleText;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Tree;

/** The SG kd-tree. */
public final class SgTree implements LeafStructure {
  @Override
  public String id() {
    return "sg";
  }

  @Override
  public String title() {
    return "SG kd-tree";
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
  public int capacity(Conventions conventions) {
    return 1;
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new Splitters(conventions);
  }

  @Override
  public void validate(Problem problem) {
    if (problem.conventions().bucketSize() != 1) {
      throw new InvalidInputException(
          "an sg tree keeps one point in each leaf. Remove bucketSize.");
    }
  }

  @Override
  public Set<Aspect> aspects(OperationKind kind) {
    Set<Aspect> aspects = kind.aspects();
    if (kind == OperationKind.INSERT || kind == OperationKind.DELETE) {
      aspects.add(Aspect.REBUILDS);
    }
    return aspects;
  }

  @Override
  public Effect build(Run run, List<Point> points) {
    return withBound(LeafStructure.super.build(run, points), run.tree().m() + points.size());
  }

  /** The scapegoat is chosen first, so that only the subtree that stays is built and judged. */
  @Override
  public Effect place(Run run, Descent.End end, Point point) {
    Scapegoat decision = new Scapegoat(run.tree(), end.site());
    Site scapegoat = run.decide(decision).orElse(null);
    if (scapegoat == null) {
      return withBound(LeafStructure.super.place(run, end, point), decision.m());
    }
    run.write(new Step.Rebuild(scapegoat.name()));
    Node rebuilt =
        new Builder(run, this)
            .build(LeafStructure.with(scapegoat, point), Place.of(run, scapegoat));
    return withBound(run.leaving(scapegoat.replacedBy(rebuilt)), decision.m());
  }

  @Override
  public Effect delete(Run run, Site site, Point point) {
    int n = run.tree().size() - 1;
    if (!run.decide(new TooSparse(n, run.tree().m()))) {
      return LeafStructure.super.delete(run, site, point);
    }
    run.write(new Step.Unlink(point.label()));
    // An empty tree has no node to name as rebuilt.
    if (n > 0) {
      run.write(new Step.Rebuild(NodePath.ROOT.text()));
    } else {
      run.driver().allow(new Step.Rebuild(NodePath.ROOT.text()));
    }
    List<Point> rest = new ArrayList<>(run.tree().points());
    rest.remove(point);
    return withBound(build(run, rest), n);
  }

  private static Effect withBound(Effect effect, int m) {
    return new Effect(new Tree(effect.tree().root(), m), null, null);
  }

  @Override
  public List<String> descentRules(Problem problem) {
    return List.of(
        "Each leaf holds one point. Compare with a splitter on the node's axis, then on the others."
            + " Places up to and including the splitter go left.");
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    List<String> rules = new ArrayList<>(descentRules(problem));
    if (kind == OperationKind.INSERT) {
      rules.add(
          "Build a subtree from the new point and the point in the leaf that it reaches. Add 1 to n and to m.");
      rules.add(
          "Size counts leaves and height counts edges. If the height h now has 3^h > m × 2^h (h is more than log base 3/2 of m),"
              + " rebuild the scapegoat: the first node from the root on the new point's path with"
              + " 2 × its size < 3 × the size of its child on the path. m stays.");
    } else if (kind == OperationKind.DELETE) {
      rules.add(
          "Remove the leaf and its parent; its sibling takes the parent's place. Splitters stay as they are.");
      rules.add("Take 1 from n. If 2n < m, rebuild the whole tree and set m to n.");
    }
    rules.add(RuleText.axis(problem));
    rules.add(
        "To build, sort by that axis and then the others. The left side gets the first half, rounded up,"
            + " and the last point of it is the splitter.");
    return rules;
  }

  private record Splitters(Conventions conventions) implements SplitRule {
    @Override
    public Plan split(List<Point> points, Place place, int axis) {
      return through(splitter(points, axis), axis, points);
    }

    private static Point splitter(List<Point> points, int axis) {
      return SplitRule.sorted(points, axis).get((points.size() - 1) / 2);
    }

    @Override
    public Plan through(Point point, int axis, List<Point> points) {
      return Plan.split(new Divider.Splitter(axis, point.at()), points);
    }

    @Override
    public String reason(List<Point> points, Place place, int axis, Space space) {
      return "In order they are "
          + Words.list(Point.labels(SplitRule.sorted(points, axis)))
          + ". The left side gets "
          + (points.size() + 1) / 2
          + ", so the splitter is "
          + splitter(points, axis)
          + ".";
    }
  }
}
