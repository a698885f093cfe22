package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** Range, range count and radius search: preorder, left first. */
public final class RangeSearch {
  private final Run run;
  private final Window window;
  private final List<Point> found = new ArrayList<>();

  private RangeSearch(Run run, Window window) {
    this.run = run;
    this.window = window;
  }

  public static Effect range(Run run, Operation.Range operation) {
    return new RangeSearch(run, new Window.Box(operation.box())).fromTop(operation.countOnly());
  }

  public static Effect radius(Run run, Operation.Radius operation) {
    return new RangeSearch(run, new Window.Ball(operation.center(), operation.radius()))
        .fromTop(false);
  }

  private Effect fromTop(boolean countOnly) {
    Site top = run.top();
    if (top != null) {
      search(top, false);
    }
    Supplier<List<String>> truth =
        () ->
            Point.labels(
                run.tree().points().stream().filter(point -> window.contains(point.at())).toList());
    List<String> labels = Point.labels(found);
    return run.returning(countOnly ? new Tally(labels, truth) : new Members(labels, truth));
  }

  private void search(Site site, boolean excused) {
    Reach reach = new Reach(run, site, window, excused);
    switch (run.decide(reach)) {
      case PRUNE -> run.prune(site);
      case TAKE -> {
        run.write(new Step.Take(site.name()));
        found.addAll(site.node().allPoints());
      }
      case ENTER -> {
        run.visit(site);
        for (Point point : site.node().points()) {
          if (run.decide(new Inside(point, window))) {
            found.add(point);
          }
        }
        boolean whole = reach.right() == Reach.Move.TAKE;
        NextChild.each(run, site, null, child -> search(child, whole));
      }
    }
  }
}
