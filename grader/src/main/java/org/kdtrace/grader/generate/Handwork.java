package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.set.Case;
import org.kdtrace.grader.set.Recipe;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** The rules that let a problem be worked by hand: no ties, close calls or long decimals. */
record Handwork(Brief brief) {
  private static final int WEIGHT = 5;

  List<Rule> rules() {
    Recipe recipe = brief.recipe();
    List<Integer> roomy =
        IntStream.range(0, brief.dimensions())
            .filter(axis -> brief.axis(axis).size() >= 2 * recipe.pointCount() + 4)
            .boxed()
            .toList();
    // Axes with few values, like the instructor's own points, may leave no choice.
    Rule.Force force =
        brief.isPooled() || roomy.size() < brief.dimensions() ? Rule.Force.WISH : Rule.Force.MUST;
    boolean ties = brief.allowsTies();
    boolean equal = brief.allowsEqualDistances();
    boolean edges = ties || brief.allowsEdges();
    boolean close = recipe.asksFor(Case.CLOSE_CALL);
    List<Rule> rules = new ArrayList<>();
    if (!equal && !brief.isPooled()) {
      rules.add(
          new Rule(
              "repeats no coordinate",
              Rule.Stage.POINTS,
              force,
              WEIGHT,
              trial -> repeats(trial, roomy)));
    }
    if (!ties && (equal || force == Rule.Force.WISH || brief.structure().halvesCells())) {
      rules.add(
          new Rule(
              "has no point on another's cut",
              Rule.Stage.TRACE,
              force,
              WEIGHT,
              trial -> trial.tops().stream().mapToInt(this::pointsOnCuts).max().orElse(0)));
    }
    rules.add(
        new Rule(
            "has no tie or close call that was not asked for",
            Rule.Stage.TRACE,
            force,
            WEIGHT,
            trial -> {
              int faults = 0;
              for (WorkedOperation worked : trial.operations()) {
                Coincidences met = new Coincidences(brief, worked);
                faults +=
                    (ties ? 0 : met.onCuts() + met.equalSpreads())
                        + (edges ? 0 : met.onEdges())
                        + (equal ? 0 : met.equalDistances())
                        + (close ? 0 : met.closeCalls());
              }
              return faults;
            }));
    if (!brief.structure().hasPivots()) {
      // Cuts may need one more decimal than the points have, unless they are to be squared.
      int spare = brief.has(OperationKind::measuresDistance) ? 0 : 1;
      int decimals = spare + recipe.axes().stream().mapToInt(Handwork::decimals).max().orElse(0);
      rules.add(
          new Rule(
              "has cuts with few decimals",
              Rule.Stage.TRACE,
              Rule.Force.WISH,
              WEIGHT,
              trial ->
                  trial.tops().stream().mapToInt(top -> longCuts(top, decimals)).max().orElse(0)));
    }
    return rules;
  }

  private static int decimals(Scale scale) {
    return scale.isText()
        ? 0
        : scale.values().stream().mapToInt(value -> value.number().scale()).max().orElse(0);
  }

  private static int repeats(Trial trial, List<Integer> axes) {
    List<Point> points = trial.draft().points();
    int repeats = 0;
    for (int axis : axes) {
      Set<Coordinate> seen = new HashSet<>();
      for (Point point : points) {
        repeats += seen.add(point.get(axis)) ? 0 : 1;
      }
    }
    return repeats;
  }

  private int pointsOnCuts(Site site) {
    Divider divider = site.node().divider();
    int count =
        divider == null
            ? 0
            : Coincidences.extraOnCut(brief, divider, site.cell(), site.node().allPoints(), false);
    for (Site child : site.children()) {
      count += pointsOnCuts(child);
    }
    return count;
  }

  private static int longCuts(Site site, int decimals) {
    int count =
        site.node().divider() instanceof Divider.Binary cut && cut.cut().number().scale() > decimals
            ? 1
            : 0;
    for (Site child : site.children()) {
      count += longCuts(child, decimals);
    }
    return count;
  }
}
