package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Nearest and k-nearest neighbour search: depth first, near side first. */
public final class NearestSearch {
  private final Run run;
  private final Location query;
  private final int k;
  private final Aspect shownAs;

  /** The best points so far, farthest first as in a max-heap. */
  private List<Point> held = List.of();

  /** The squared distance to beat, or null while fewer than k points are held. */
  private @Nullable BigDecimal limit;

  private NearestSearch(Run run, Location query, int k, Aspect shownAs) {
    this.run = run;
    this.query = query;
    this.k = k;
    this.shownAs = shownAs;
  }

  public static Effect nearest(Run run, Operation.Nearest operation) {
    return new NearestSearch(run, operation.query(), 1, Aspect.BEST).fromTop();
  }

  public static Effect kNearest(Run run, Operation.KNearest operation) {
    return new NearestSearch(run, operation.query(), operation.k(), Aspect.HEAP).fromTop();
  }

  private Effect fromTop() {
    Site top = run.top();
    if (top != null) {
      search(top);
    }
    List<Point> found = new ArrayList<>(held);
    Collections.reverse(found);
    return run.returning(
        new Neighbours(run.tree(), query, found, points -> points.size() >= k, true));
  }

  private void search(Site site) {
    if (run.decide(new TooFar(run, site, query, held, k, limit))) {
      run.prune(site);
      allowUnchanged();
      return;
    }
    run.visit(site);
    if (site.node().points().isEmpty()) {
      allowUnchanged();
    }
    run.inTurn(site.node().points(), NextPoint::new, this::consider);
    if (site.node().divider() instanceof Divider.Splitter splitter) {
      SplitterCounts.tempting(run, splitter, query, held, limit, shownAs)
          .filter(run::decide)
          .ifPresent(slip -> admit(slip.point()));
    }
    NextChild.each(run, site, query, this::search);
  }

  private void consider(Point point) {
    if (!held.contains(point) && run.decide(new Closer(point, query, held, limit, shownAs))) {
      admit(point);
    } else {
      allowUnchanged();
    }
  }

  /** Students often restate the best or the heap after a step that leaves it as it was. */
  private void allowUnchanged() {
    if (!held.isEmpty()) {
      run.driver().allow(state());
    }
  }

  private void admit(Point point) {
    held =
        shownAs == Aspect.BEST
            ? List.of(point)
            : run.decide(new HeldPoints(run.tree(), query, held, point, k));
    limit = Distances.toBeat(held, k, query);
    run.write(state());
  }

  private Step state() {
    return shownAs == Aspect.BEST
        ? new Step.Best(held.get(0).label())
        : new Step.Heap(Point.labels(held));
  }
}
