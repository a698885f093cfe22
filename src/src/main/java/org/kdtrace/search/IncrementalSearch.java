package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** Best-first search: a queue of subtrees and points gives the neighbours in order of distance. */
public final class IncrementalSearch {
  private final Run run;
  private final Operation.Incremental operation;
  private final List<Point> output = new ArrayList<>();
  private List<Queued> queue = List.of();

  private IncrementalSearch(Run run, Operation.Incremental operation) {
    this.run = run;
    this.operation = operation;
  }

  public static Effect search(Run run, Operation.Incremental operation) {
    return new IncrementalSearch(run, operation).search();
  }

  private Effect search() {
    Site top = run.top();
    if (top != null) {
      queue = List.of(subtree(top));
      run.driver().allow(new Step.Heap(Queued.names(queue)));
    }
    // A student's queue may hold an item twice. No sound search needs more rounds than this.
    int rounds = top == null ? 0 : 2 * (top.preorder().size() + top.node().size());
    while (!queue.isEmpty()
        && rounds-- > 0
        && !run.decide(new Enough(operation, List.copyOf(output)))) {
      round();
    }
    return run.returning(
        new Neighbours(run.tree(), operation.query(), output, operation::isDone, false));
  }

  private void round() {
    Queued front = run.decide(new Front(queue));
    List<Queued> pushed = new ArrayList<>();
    if (front instanceof Queued.Candidate candidate) {
      output.add(candidate.point());
    } else if (front instanceof Queued.Subtree subtree) {
      run.visit(subtree.site());
      for (Point point : subtree.site().node().points()) {
        pushed.add(candidate(point));
      }
      for (Site child : subtree.site().children()) {
        pushed.add(subtree(child));
      }
    }
    queue = run.decide(new NextQueue(queue, front, pushed, this::named));
    for (Queued item : pushed) {
      if (item instanceof Queued.Candidate lost
          && !queue.contains(lost)
          && run.decide(new OutputEarly(lost.point()))) {
        output.add(lost.point());
      }
    }
    run.write(new Step.Heap(Queued.names(queue)));
  }

  private Queued candidate(Point point) {
    return new Queued.Candidate(point, operation.query().squaredDistance(point.at()));
  }

  private Queued subtree(Site site) {
    // A splitting line alone says too little to order subtrees, so that rule keys by the cell too.
    Cell region = run.conventions().pruneBy() == Conventions.PruneBy.BOX ? site.box() : site.cell();
    return new Queued.Subtree(site, region.squaredDistance(operation.query()));
  }

  private @Nullable Queued named(String name) {
    for (Site site : Objects.requireNonNull(run.top()).preorder()) {
      if (site.path().text().equals(name)) {
        return subtree(site);
      }
      for (Point point : site.node().points()) {
        if (point.label().equals(name)) {
          return candidate(point);
        }
      }
    }
    return null;
  }
}
