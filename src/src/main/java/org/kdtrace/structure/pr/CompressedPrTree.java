package org.kdtrace.structure.pr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.search.Descent;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;

/** The path-compressed PR kd-tree: each run of one-sided splits becomes a string of L and R. */
public final class CompressedPrTree extends PrTree {
  @Override
  public String id() {
    return "compressed-pr";
  }

  @Override
  public String title() {
    return "path-compressed PR kd-tree";
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new SkippingRule(conventions);
  }

  /** A point in skipped space makes the split at which it parts from the others a real one. */
  @Override
  public Effect place(Run run, Descent.End end, Point point) {
    Site site = end.site();
    if (end.branch() >= 0 || !(site.node().divider() instanceof Divider.Line line)) {
      return super.place(run, end, point);
    }
    List<Divider.Skipped> skipped = line.skipped();
    int at = line.divergence(point.at(), run.conventions().ties());
    Divider.Skipped parting = skipped.get(at);
    Divider above = new Divider.Line(parting.axis(), parting.cut(), skipped.subList(0, at));
    Divider below =
        new Divider.Line(line.axis(), line.cut(), skipped.subList(at + 1, skipped.size()));
    int branch = parting.side().opposite().branch();
    run.write(new Step.Split(site.path().text(), Sketch.head(above, List.of())));
    run.write(new Step.Attach(point.label(), site.path().child(branch, 2).text()));
    Node old = Node.inner(below, List.of(), site.node().children());
    Node split = Node.inner(above, List.of(), Arrays.asList(old, old));
    return run.leaving(site.replacedBy(split.withChild(branch, Node.leaf(List.of(point)))));
  }

  /** A split that has become one-sided joins its child's string. */
  @Override
  public Node withoutEmptyChild(Node node) {
    Side side = node.child(0) == null ? Side.RIGHT : Side.LEFT;
    Node child = node.child(side.branch());
    if (child == null
        || !(node.divider() instanceof Divider.Line above)
        || !(child.divider() instanceof Divider.Line below)) {
      return child == null ? node : child;
    }
    List<Divider.Skipped> skipped = new ArrayList<>(above.skipped());
    skipped.add(new Divider.Skipped(above.axis(), above.cut(), side));
    skipped.addAll(below.skipped());
    return Node.inner(
        new Divider.Line(below.axis(), below.cut(), skipped), List.of(), child.children());
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    List<String> rules = new ArrayList<>(super.rules(problem, kind));
    rules.add(
        "A split with an empty side gets no node. The next real split below carries a string instead,"
            + " with L or R for the side that the points were on in each split that it skips.");
    return rules;
  }
}
