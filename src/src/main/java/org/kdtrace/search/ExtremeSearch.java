package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** findMin and findMax. A node that splits on the wanted axis lets one side be skipped. */
public final class ExtremeSearch {
  private final Run run;
  private final Operation.FindExtreme goal;

  private ExtremeSearch(Run run, Operation.FindExtreme goal) {
    this.run = run;
    this.goal = goal;
  }

  public static Effect search(Run run, Operation.FindExtreme goal) {
    Site top = run.top();
    List<Point> examined = top == null ? List.of() : new ExtremeSearch(run, goal).search(top);
    return run.returning(new Extreme(run, goal, examined));
  }

  /** The point that a faultless search finds in a subtree. */
  public static Point find(Run run, Site subtree, Operation.FindExtreme goal) {
    Run silent = new Run(run.problem(), run.tree(), run.top(), run.sharedCuts(), Driver.SILENT);
    return best(new ExtremeSearch(silent, goal).enter(subtree), goal).get(0);
  }

  /** The visits that a faultless search makes in a subtree. */
  public static List<Step> visits(Run run, Site subtree, Operation.FindExtreme goal) {
    List<Step> visits = new ArrayList<>(List.of(new Step.Visit(subtree.name())));
    for (Site child : subtree.children()) {
      if (!new Outclassed(run, child, goal).right()) {
        visits.addAll(visits(run, child, goal));
      }
    }
    return visits;
  }

  /** The points that share the extreme coordinate, in the order given. */
  public static List<Point> best(List<Point> points, Operation.FindExtreme goal) {
    List<Point> best = new ArrayList<>(2);
    int sign = goal.end() == Side.LEFT ? 1 : -1;
    for (Point point : points) {
      int order =
          best.isEmpty()
              ? 0
              : sign * point.get(goal.axis()).compareTo(best.get(0).get(goal.axis()));
      if (order < 0) {
        best.clear();
      }
      if (order <= 0) {
        best.add(point);
      }
    }
    return best;
  }

  private List<Point> search(Site site) {
    if (run.decide(new Outclassed(run, site, goal))) {
      run.prune(site);
      return List.of();
    }
    return enter(site);
  }

  /** The points examined, in order of preference: the wanted side, the other side, the node. */
  private List<Point> enter(Site site) {
    run.visit(site);
    List<Point> examined = new ArrayList<>();
    run.inTurn(
        site.children(),
        AnyChild::new,
        child -> examined.addAll(goal.end() == Side.LEFT ? examined.size() : 0, search(child)));
    if (!site.node().points().isEmpty() && run.decide(new OwnPoint(site, !examined.isEmpty()))) {
      examined.addAll(site.node().points());
    }
    return examined;
  }

  /** Does the node's own point count? It always does; leaving it out shows only in the result. */
  public record OwnPoint(Site site, boolean hasRivals) implements YesOrNo {
    @Override
    public Boolean right() {
      return true;
    }

    @Override
    public List<Boolean> slips() {
      return List.of();
    }

    @Override
    public Evidence evidence() {
      return Evidence.STATED;
    }

    @Override
    public Aspect aspect(Boolean choice) {
      return Aspect.RESULT;
    }

    @Override
    public String reason() {
      return "";
    }

    @Override
    public String explain(Boolean choice) {
      return "The point in " + site + " is a candidate too, beside those below it.";
    }

    @Override
    public String hint() {
      return "Check which points are candidates.";
    }
  }
}
