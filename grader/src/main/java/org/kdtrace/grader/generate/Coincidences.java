package org.kdtrace.grader.generate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Decision;
import org.kdtrace.search.Branch;
import org.kdtrace.search.Closer;
import org.kdtrace.search.Front;
import org.kdtrace.search.Inside;
import org.kdtrace.search.Queued;
import org.kdtrace.search.Reach;
import org.kdtrace.search.Regions;
import org.kdtrace.search.StabSearch;
import org.kdtrace.search.TooFar;
import org.kdtrace.search.Window;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.structure.NodeChoice;
import org.kdtrace.structure.Partition;
import org.kdtrace.structure.Place;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** The ties and close calls that one operation meets. */
final class Coincidences {
  /** Distances are a close call if they differ by less than this share, or by half a step. */
  private static final double CLOSE = 0.02;

  private final Brief brief;
  private final double halfStep;
  private int onCuts;
  private int onEdges;
  private int equalSpreads;
  private int equalDistances;
  private int closeCalls;

  Coincidences(Brief brief, WorkedOperation worked) {
    this.brief = brief;
    Operation operation = worked.task().operation();
    Scale scale = brief.axis(0);
    this.halfStep =
        operation.kind().measuresDistance()
            ? Math.min(
                0.5 * (scale.get(1).number().doubleValue() - scale.first().number().doubleValue()),
                0.008
                    * (scale.last().number().doubleValue() - scale.first().number().doubleValue()))
            : 0;
    for (WorkedOperation.Taken<?> taken : worked.decisions()) {
      if (operation.kind().measuresDistance()) {
        distances(taken.decision(), Objects.requireNonNull(Arguments.query(operation)));
      } else {
        coordinates(taken.decision());
      }
    }
  }

  /** Coordinates that equal a cut, so that the tie rule decides. */
  int onCuts() {
    return onCuts;
  }

  int onEdges() {
    return onEdges;
  }

  /** Choices of the widest axis in which two are as wide. */
  int equalSpreads() {
    return equalSpreads;
  }

  int equalDistances() {
    return equalDistances;
  }

  int closeCalls() {
    return closeCalls;
  }

  private void coordinates(Decision<?> decision) {
    if (decision instanceof Branch branch) {
      Divider divider = branch.site().divider();
      boolean isOwn =
          divider instanceof Divider.Splitter splitter && splitter.at().equals(branch.target());
      onCuts += !isOwn && touches(divider, branch.target()) ? 1 : 0;
    } else if (decision instanceof Partition partition) {
      onCuts +=
          extraOnCut(
              brief,
              partition.divider(),
              partition.place().cell(),
              partition.points(),
              partition.pivot() != null);
    } else if (decision instanceof NodeChoice node) {
      spreads(node);
    } else if (decision instanceof Reach reach && reach.window() instanceof Window.Box box) {
      Site parent = reach.site().parent();
      onCuts +=
          parent != null
                  && (touches(parent.divider(), box.cell().lowCorner())
                      || touches(parent.divider(), box.cell().highCorner()))
              ? 1
              : 0;
    } else if (decision instanceof Inside inside && inside.window() instanceof Window.Box box) {
      Location at = inside.point().at();
      boolean isLevel = false;
      for (int axis = 0; axis < at.dimensions(); axis++) {
        isLevel |=
            at.get(axis).equals(box.cell().low(axis)) || at.get(axis).equals(box.cell().high(axis));
      }
      onEdges += isLevel && inside.right() ? 1 : 0;
    } else if (decision instanceof StabSearch.Misses misses) {
      Operation.Stab line = misses.line();
      Cell cell = misses.site().cell();
      onCuts +=
          line.value().equals(cell.low(line.axis())) || line.value().equals(cell.high(line.axis()))
              ? 1
              : 0;
    }
  }

  private void spreads(NodeChoice node) {
    if (node.run().conventions().axisRule() == Conventions.AxisRule.WIDEST_SPREAD
        && node.points().size() > 1
        && !node.rule().isLeaf(node.points())) {
      Cell box = Cell.around(node.points());
      int widest = Place.longest(box, axis -> true);
      int next = Place.longest(box, axis -> axis != widest);
      equalSpreads += next != widest && box.extent(next).compareTo(box.extent(widest)) == 0 ? 1 : 0;
    }
  }

  private void distances(Decision<?> decision, Location query) {
    Conventions.PruneBy rule = brief.frame().conventions().pruneBy();
    if (decision instanceof Closer closer) {
      BigDecimal own = query.squaredDistance(closer.point().at());
      closer.held().forEach(held -> compare(own, query.squaredDistance(held.at())));
    } else if (decision instanceof TooFar test) {
      BigDecimal limit = test.limit();
      if (limit != null && !test.isExempt(rule)) {
        compare(test.bound(rule), limit);
      }
      onParentCut(test.site(), query);
    } else if (decision instanceof Front front) {
      List<Queued> queue = front.queue();
      for (int i = 1; i < queue.size(); i++) {
        if (i == 1 || queue.get(i - 1).key().compareTo(queue.get(i).key()) == 0) {
          compare(queue.get(i - 1).key(), queue.get(i).key());
        }
      }
      if (queue.get(0) instanceof Queued.Subtree subtree) {
        onParentCut(subtree.site(), query);
      }
    } else if (decision instanceof Inside inside && inside.window() instanceof Window.Ball ball) {
      BigDecimal distance = query.squaredDistance(inside.point().at());
      if (distance.compareTo(ball.squaredRadius()) == 0) {
        onEdges++;
      } else {
        compare(distance, ball.squaredRadius());
      }
    } else if (decision instanceof Reach reach && reach.window() instanceof Window.Ball ball) {
      BigDecimal distance = Regions.of(reach.site(), rule).squaredDistance(query);
      // The tight box of a point on the edge touches the circle, and that is no second tie.
      if (rule != Conventions.PruneBy.BOX || distance.compareTo(ball.squaredRadius()) != 0) {
        compare(distance, ball.squaredRadius());
      }
    }
  }

  private void onParentCut(Site site, Location query) {
    Site parent = site.parent();
    onCuts += parent != null && touches(parent.divider(), query) ? 1 : 0;
  }

  private void compare(BigDecimal squared, BigDecimal otherSquared) {
    double one = Math.sqrt(squared.doubleValue());
    double other = Math.sqrt(otherSquared.doubleValue());
    if (squared.compareTo(otherSquared) == 0) {
      equalDistances++;
    } else if (Math.abs(one - other) < Math.max(halfStep, CLOSE * Math.max(one, other))) {
      closeCalls++;
    }
  }

  private static boolean touches(Divider divider, Location at) {
    if (divider instanceof Divider.Center center) {
      for (int axis = 0; axis < at.dimensions(); axis++) {
        if (center.at().get(axis).equals(at.get(axis))) {
          return true;
        }
      }
      return false;
    }
    if (divider instanceof Divider.Line line) {
      for (Divider.Skipped skipped : line.skipped()) {
        if (skipped.cut().equals(at.get(skipped.axis()))) {
          return true;
        }
      }
    }
    return ((Divider.Binary) divider).touches(at);
  }

  /**
   * The points on a cut, other than the one that the cut was drawn through.
   *
   * @param isWithoutPivot whether that one has been left out of the points already
   */
  static int extraOnCut(
      Brief brief, Divider divider, Cell cell, List<Point> points, boolean isWithoutPivot) {
    int touching = 0;
    for (Point point : points) {
      touching += touches(divider, point.at()) ? 1 : 0;
    }
    if (touching == 0 || isWithoutPivot || brief.structure().impliesCuts()) {
      return touching;
    }
    boolean isMidpoint =
        brief.structure().halvesCells()
            && (!(divider instanceof Divider.Line line)
                || !line.skipped().isEmpty()
                || line.cut().equals(cell.midpoint(line.axis())));
    return isMidpoint ? touching : touching - 1;
  }
}
