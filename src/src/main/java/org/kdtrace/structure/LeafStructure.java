package org.kdtrace.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Conventions;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.search.Descent;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;

/** A tree with its points in the leaves: a full leaf splits, and cells merge again on deletion. */
public interface LeafStructure extends Structure {
  @Override
  default Effect insert(Run run, Point point) {
    Site top = run.top();
    if (top == null) {
      return build(run, List.of(point));
    }
    Descent.End end = Descent.search(run, top, point.at(), true);
    return end.found() != null ? run.unchanged(Outcome.DUPLICATE) : place(run, end, point);
  }

  /** Puts a new point where its descent ended. */
  default Effect place(Run run, Descent.End end, Point point) {
    Site site = end.site();
    Builder builder = new Builder(run, this);
    if (end.branch() >= 0) {
      Node leaf = builder.build(List.of(point), Place.below(site, end.branch()));
      return run.leaving(site.replacedBy(site.node().withChild(end.branch(), leaf)));
    }
    return run.leaving(site.replacedBy(builder.build(with(site, point), Place.of(run, site))));
  }

  @Override
  default Effect delete(Run run, Site site, Point point) {
    run.write(new Step.Unlink(point.label()));
    List<Point> rest = new ArrayList<>(site.node().points());
    rest.remove(point);
    Node node = rest.isEmpty() ? null : Node.leaf(rest);
    boolean tidying = true;
    Site child = site;
    for (Site parent = site.parent(); parent != null; parent = parent.parent()) {
      Node untidy = parent.node().withChild(child.branch(), node);
      Node tidy =
          untidy.size() == 0
              ? null
              : untidy.size() <= capacity(run.conventions())
                  ? Node.leaf(untidy.allPoints())
                  : node == null ? withoutEmptyChild(untidy) : untidy;
      if (tidying && !untidy.equals(tidy)) {
        tidying = run.decide(new Merge(parent, untidy, tidy));
      }
      node = tidying ? tidy : untidy;
      child = parent;
    }
    return run.leaving(node);
  }

  /** How many points a leaf holds. */
  default int capacity(Conventions conventions) {
    return conventions.bucketSize();
  }

  /** What becomes of a node that has just lost a child. By default the other takes its place. */
  default Node withoutEmptyChild(Node node) {
    return node.children().stream().filter(Objects::nonNull).findFirst().orElse(node);
  }

  /** A subtree's points and one more. */
  static List<Point> with(Site site, Point point) {
    List<Point> points = new ArrayList<>(site.node().allPoints());
    points.add(point);
    return points;
  }
}
