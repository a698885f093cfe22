package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Operation;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** The rules that make a problem's plane and tree easy to draw and to read. */
record Legibility(Brief brief) {
  private static final int WEIGHT = 5;

  List<Rule> rules() {
    // The instructor's own points may leave no choice.
    Rule.Force force = brief.isPooled() ? Rule.Force.WISH : Rule.Force.MUST;
    List<Rule> rules = new ArrayList<>();
    int tallest = tallest();
    rules.add(
        new Rule(
            "has a tree of at most " + (tallest + 1) + " levels",
            Rule.Stage.TRACE,
            force,
            WEIGHT,
            trial ->
                trial.tops().stream()
                    .mapToInt(top -> Math.max(0, top.node().height() - tallest))
                    .sum()));
    if (brief.dimensions() <= 2) {
      rules.add(
          new Rule(
              "keeps its points far enough apart to draw",
              Rule.Stage.POINTS,
              force,
              WEIGHT,
              this::crowding));
      rules.add(
          new Rule("has no cell too thin to draw", Rule.Stage.TRACE, force, WEIGHT, this::slivers));
    }
    return rules;
  }

  private int tallest() {
    int count = brief.recipe().pointCount();
    int balanced = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    if (brief.structure().hasPivots()) {
      return balanced + (count > 16 ? 2 : 1);
    }
    // An SG tree has to grow too tall before it is rebuilt.
    return balanced + (brief.frame().structure().equals("sg") || count > 16 ? 4 : 2);
  }

  /** The least distance between two points, as a share of the plane's side. */
  private double gap() {
    int count = brief.recipe().pointCount();
    return brief.dimensions() == 1
        ? Math.min(0.09, 0.4 / count)
        : Math.min(0.09, 0.3 / Math.sqrt(count));
  }

  private double[] shares(Location at) {
    return new double[] {
      brief.share(0, at.get(0)), at.dimensions() > 1 ? brief.share(1, at.get(1)) : 0
    };
  }

  private int crowding(Trial trial) {
    double gap = gap();
    List<double[]> marks = new ArrayList<>();
    int faults = 0;
    for (Point point : trial.draft().points()) {
      double[] mark = shares(point.at());
      faults += within(marks, mark, gap);
      marks.add(mark);
    }
    for (Operation operation : trial.problem().operations()) {
      Location query = Arguments.query(operation);
      if (query != null) {
        faults += within(marks, shares(query), 0.7 * gap);
      } else if (operation instanceof Operation.Range range) {
        for (int axis = 0; axis < brief.dimensions(); axis++) {
          faults += shares(range.high())[axis] - shares(range.low())[axis] < 2 * gap ? 1 : 0;
        }
      }
    }
    return faults;
  }

  private static int within(List<double[]> marks, double[] mark, double gap) {
    int count = 0;
    for (double[] other : marks) {
      double across = mark[0] - other[0];
      double up = mark[1] - other[1];
      count += across * across + up * up < gap * gap ? 1 : 0;
    }
    return count;
  }

  private int slivers(Trial trial) {
    double thinnest =
        Math.min(0.05, (brief.dimensions() == 1 ? 0.25 : 0.6) / brief.recipe().pointCount());
    int worst = 0;
    for (Site top : trial.tops()) {
      worst = Math.max(worst, slivers(top, thinnest - 1e-9));
    }
    return worst;
  }

  private int slivers(Site site, double thinnest) {
    int faults = 0;
    Divider divider = site.node().divider();
    if (divider instanceof Divider.Binary cut) {
      faults += thin(site.cell(), cut.axis(), cut.cut(), thinnest);
    } else if (divider instanceof Divider.Center center) {
      faults += thin(site.cell(), 0, center.at().get(0), thinnest);
    }
    for (Site child : site.children()) {
      faults += slivers(child, thinnest);
    }
    return faults;
  }

  private int thin(Cell cell, int axis, Coordinate cut, double thinnest) {
    Coordinate low = cell.low(axis);
    Coordinate high = cell.high(axis);
    double at = brief.share(axis, cut);
    return (low != null && at - brief.share(axis, low) < thinnest)
            || (high != null && brief.share(axis, high) - at < thinnest)
        ? 1
        : 0;
  }
}
