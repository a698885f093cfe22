package org.kdtrace.structure.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.search.Descent;
import org.kdtrace.search.ExtremeSearch;
import org.kdtrace.structure.Builder;
import org.kdtrace.structure.Place;
import org.kdtrace.structure.RuleText;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;

/** The point kd-tree. */
public final class PointTree implements Structure {
  @Override
  public String id() {
    return "point";
  }

  @Override
  public String title() {
    return "point kd-tree";
  }

  @Override
  public boolean hasPivots() {
    return true;
  }

  @Override
  public boolean ordersText() {
    return true;
  }

  @Override
  public Set<Aspect> aspects(OperationKind kind) {
    Set<Aspect> aspects = kind.aspects();
    if (kind == OperationKind.DELETE) {
      aspects.add(Aspect.REPLACEMENTS);
    }
    return aspects;
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new PivotRule(conventions);
  }

  @Override
  public Effect insert(Run run, Point point) {
    Site top = run.top();
    if (top == null) {
      return build(run, List.of(point));
    }
    Descent.End end = Descent.search(run, top, point.at(), true);
    if (end.found() != null) {
      return run.unchanged(Outcome.DUPLICATE);
    }
    run.driver().allow(new Step.Visit(point.label()));
    Node leaf = new Builder(run, this).build(List.of(point), Place.below(end.site(), end.branch()));
    return run.leaving(end.site().replacedBy(end.site().node().withChild(end.branch(), leaf)));
  }

  @Override
  public Effect delete(Run run, Site site, Point point) {
    return run.leaving(site.replacedBy(remove(run, site, false)));
  }

  /** The subtree without its top point. */
  private static @Nullable Node remove(Run run, Site site, boolean isReplacement) {
    Removal removal = new Removal(run, site, isReplacement);
    Site donor = removal.donor();
    if (donor != null) {
      run.driver().allowAll(() -> ExtremeSearch.visits(run, donor, removal.goal()));
    }
    Removal.Way way = run.decide(removal);
    if (way instanceof Removal.Replace replace) {
      Point point = replace.source().node().points().get(0);
      run.write(new Step.Replace(site.name(), point.label()));
      Site child = replace.childOf(site);
      // The recursive call goes down to the replacement, and an answer may show that too.
      run.driver().allowAll(() -> wayDown(child, replace.source()));
      if (!replace.source().equals(child)) {
        run.driver().allow(new Step.Visit(replace.source().name()));
      }
      Node rest = remove(run, replace.source(), true);
      for (Site below = replace.source(); !below.equals(child); ) {
        Site above = Objects.requireNonNull(below.parent());
        rest = above.node().withChild(below.branch(), rest);
        below = above;
      }
      int branch = replace.movesSubtree() ? 1 - child.branch() : child.branch();
      Node refilled = site.node().withChild(child.branch(), null).withChild(branch, rest);
      return Node.holding(point, Removal.axis(site), refilled.children());
    }
    if (way instanceof Removal.Keep) {
      return site.node();
    }
    run.write(new Step.Unlink(site.name()));
    return way instanceof Removal.Lift lift ? lift.subtree() : null;
  }

  private static List<Step> wayDown(Site from, Site to) {
    List<Site> lineage = to.lineage();
    return Lists.map(
        lineage.subList(from.depth(), lineage.size()), node -> new Step.Visit(node.name()));
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    Conventions conventions = problem.conventions();
    Side ties = conventions.ties();
    List<String> rules = new ArrayList<>(List.of(RuleText.axis(problem), RuleText.ties(problem)));
    if (kind == OperationKind.DELETE) {
      String extreme = ties == Side.RIGHT ? "least" : "greatest";
      rules.add(
          "A node without children is removed. Any other node takes the point of its "
              + ties
              + " subtree that is "
              + extreme
              + " on the node's own axis, and that point is deleted in turn."
              + " If several tie, any will do.");
      rules.add(
          "With no "
              + ties
              + " subtree, take the "
              + extreme
              + " of the "
              + ties.opposite()
              + " subtree, which then moves to the "
              + ties
              + ".");
    } else if (kind == OperationKind.BUILD && conventions.split() == Conventions.Split.MEDIAN) {
      rules.add(
          "Each node takes the median of its points on its axis (the "
              + conventions.median()
              + " one of an even count). If several points share the median's coordinate, take any of them: the others go "
              + ties
              + ".");
    } else {
      rules.add("Points go in one at a time, in the order given. Each becomes a new leaf.");
    }
    return rules;
  }
}
