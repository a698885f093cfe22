package org.kdtrace.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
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
    if (points.isEmpty()) {
      return List.of();
    }
    Comparator<Point> order = Comparator.comparing(point -> point.get(goal.axis()));
    Point extreme =
        goal.end() == Side.LEFT ? Collections.min(points, order) : Collections.max(points, order);
    return points.stream().filter(point -> order.compare(point, extreme) == 0).toList();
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
    List<Site> remaining = new ArrayList<>(site.children());
    while (!remaining.isEmpty()) {
      Site next =
          remaining.size() == 1
              ? remaining.get(0)
              : run.decide(new AnyOrder(List.copyOf(remaining)));
      remaining.remove(next);
      examined.addAll(goal.end() == Side.LEFT ? examined.size() : 0, search(next));
    }
    if (!site.node().points().isEmpty() && run.decide(new OwnPoint(site, !examined.isEmpty()))) {
      examined.addAll(site.node().points());
    }
    return examined;
  }

  /** The notes leave the order of the children open. */
  record AnyOrder(List<Site> remaining) implements Decision<Site> {
    @Override
    public Site right() {
      return remaining.get(0);
    }

    @Override
    public List<Site> valid() {
      return remaining;
    }

    @Override
    public Site stated(Clues clues) {
      Site next = clues.nextNode();
      return remaining.stream()
          .filter(child -> next != null && next.path().text().startsWith(child.path().text()))
          .findFirst()
          .orElse(right());
    }

    @Override
    public Evidence evidence() {
      return Evidence.STATED;
    }

    @Override
    public List<Site> slips() {
      return List.of();
    }

    @Override
    public Aspect aspect(Site choice) {
      return Aspect.VISITS;
    }

    @Override
    public String reason() {
      return "";
    }

    @Override
    public String hint() {
      return "";
    }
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
