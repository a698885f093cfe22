package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.set.Case;
import org.kdtrace.grader.set.Recipe;
import org.kdtrace.search.Extreme;
import org.kdtrace.search.Reach;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.structure.Merge;
import org.kdtrace.structure.NodeChoice;
import org.kdtrace.structure.Partition;
import org.kdtrace.structure.point.Removal;
import org.kdtrace.structure.sg.Scapegoat;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;

/** Finds the cases that a set can ask for. */
record Cases(Brief brief) {
  static final int WEIGHT = 8;
  private static final int WISH_WEIGHT = 5;

  /** What makes a structure worth an exercise, so it is wished for wherever it can arise. */
  private static final List<Case> USUAL =
      List.of(Case.WHOLE_SUBTREE, Case.SKIP, Case.REBUILD, Case.LEAF_SPLITS);

  List<Rule> rules() {
    Recipe recipe = brief.recipe();
    List<Rule> rules = new ArrayList<>();
    recipe.contains().forEach(wanted -> rules.add(anywhere(wanted)));
    for (int i = 0; i < recipe.requests().size(); i++) {
      int index = i;
      for (Case wanted : recipe.requests().get(i).contains()) {
        rules.add(
            new Rule(
                demand(wanted) + " in operation " + (i + 1),
                Rule.Stage.TRACE,
                Rule.Force.MUST,
                WEIGHT,
                trial -> shortfall(wanted, trial.operations().get(index))));
      }
    }
    for (Case usual : USUAL) {
      if (!recipe.asksFor(usual) && brief.has(kind -> usual.appliesTo(brief.frame(), kind))) {
        rules.add(anywhere(usual).as(Rule.Force.WISH, WISH_WEIGHT));
      }
    }
    return rules;
  }

  private static String demand(Case wanted) {
    String takes =
        switch (wanted) {
          case REBUILD, REBUILD_BELOW_ROOT ->
              ", which takes several insertions: three into 6 points will do";
          case REBUILD_AFTER_DELETE -> ", which takes deleting more than half of the points";
          default -> "";
        };
    return "contains " + wanted + " (" + wanted.description() + takes + ")";
  }

  private Rule anywhere(Case wanted) {
    return new Rule(
        demand(wanted),
        Rule.Stage.TRACE,
        Rule.Force.MUST,
        WEIGHT,
        trial -> {
          int least = Integer.MAX_VALUE;
          for (WorkedOperation worked : trial.operations()) {
            if (least > 0 && wanted.appliesTo(brief.frame(), worked.task().operation().kind())) {
              least = Math.min(least, shortfall(wanted, worked));
            }
          }
          return least;
        });
  }

  /** 0 if the operation has the case. Otherwise, where that can be told, how far off it is. */
  private int shortfall(Case wanted, WorkedOperation worked) {
    return switch (wanted) {
      case REPLACEMENT_CHAIN -> Math.max(0, 2 - Arguments.count(worked, Step.Replace.class));
      case LONG_CHAIN -> Math.max(0, 3 - Arguments.count(worked, Step.Replace.class));
      case SUBTREE_MOVES -> unless(any(worked, Removal.class, Removal::needsMove));
      case DELETES_ROOT ->
          unless(any(worked, Removal.class, removal -> removal.site().parent() == null));
      case DELETES_LEAF ->
          unless(
              any(
                  worked,
                  Removal.class,
                  removal -> !removal.isReplacement() && removal.donor() == null));
      case TIE -> unless(new Coincidences(brief, worked).onCuts() > 0);
      case EQUAL_MINIMA ->
          unless(
              any(worked, Removal.class, removal -> removal.valid().size() > 1)
                  || any(worked, Extreme.class, extreme -> extreme.valid().size() > 1));
      case EQUAL_DISTANCES -> unless(new Coincidences(brief, worked).equalDistances() > 0);
      case CLOSE_CALL -> unless(new Coincidences(brief, worked).closeCalls() > 0);
      case FAR_SIDE -> unless(isOnFarSide(worked));
      case ON_EDGE -> unless(new Coincidences(brief, worked).onEdges() > 0);
      case WHOLE_SUBTREE -> wholeSubtree(worked);
      case EMPTY_RESULT -> Math.min(3, Arguments.found(worked));
      case DUPLICATE -> unless(worked.effect().outcome() == Outcome.DUPLICATE);
      case ABSENT ->
          unless(
              worked.effect().outcome() == Outcome.ABSENT
                  || (worked.effect().result() != null && Arguments.found(worked) == 0));
      case SAME_AXIS_TWICE ->
          unless(
              any(
                  worked,
                  NodeChoice.class,
                  node ->
                      node.place().depth() > 0
                          && node.points().size() > 1
                          && node.right().divider() instanceof Divider.Binary cut
                          && (cut.axis() + 1) % brief.dimensions() == node.place().turns().get(0)));
      case LEAF_SPLITS -> unless(Arguments.count(worked, Step.Split.class) > 0);
      case MERGE -> unless(any(worked, Merge.class, merge -> true));
      case EMPTY_CELL ->
          unless(
              any(
                  worked,
                  Partition.class,
                  partition ->
                      Set.copyOf(partition.right()).size() < partition.divider().branches()));
      case SLIDE ->
          unless(
              any(
                  worked,
                  Partition.class,
                  partition ->
                      partition.divider() instanceof Divider.Line line
                          && !line.cut().equals(partition.place().cell().midpoint(line.axis()))));
      case SKIP -> unless(skips(worked.effect().tree().root()));
      case REBUILD -> rebuild(worked, site -> true);
      case REBUILD_BELOW_ROOT -> rebuild(worked, site -> site.parent() != null);
      case REBUILD_AFTER_DELETE -> unless(Arguments.count(worked, Step.Rebuild.class) > 0);
    };
  }

  private static int unless(boolean holds) {
    return holds ? 0 : 1;
  }

  private static <D> boolean any(WorkedOperation worked, Class<D> kind, Predicate<D> test) {
    return Arguments.decisions(worked, kind).stream().anyMatch(test);
  }

  /** A single point that is taken whole would not show what taking saves. */
  private static int wholeSubtree(WorkedOperation worked) {
    int largest = 0;
    for (Reach reach : Arguments.decisions(worked, Reach.class)) {
      largest =
          Math.max(largest, reach.right() == Reach.Move.TAKE ? reach.site().node().size() : 0);
    }
    return Math.max(0, 2 - largest);
  }

  private static boolean isOnFarSide(WorkedOperation worked) {
    Location query = Objects.requireNonNull(Arguments.query(worked.task().operation()));
    Side ties = worked.task().problem().conventions().ties();
    Set<String> onPath = new HashSet<>();
    Site site = worked.task().top();
    while (site != null) {
      onPath.addAll(Point.labels(site.node().points()));
      site = site.node().isLeaf() ? null : site.child(site.divider().branch(query, ties));
    }
    return worked.effect().result() instanceof Result.Labels result
        && !onPath.contains(result.labels().get(0));
  }

  private static boolean skips(@Nullable Node node) {
    return node != null
        && ((node.divider() instanceof Divider.Line line && !line.skipped().isEmpty())
            || node.children().stream().anyMatch(Cases::skips));
  }

  /** The deeper the new point lands, the nearer a rebuild is. */
  private static int rebuild(WorkedOperation worked, Predicate<Site> isWanted) {
    int shortfall = 9;
    for (Scapegoat decision : Arguments.decisions(worked, Scapegoat.class)) {
      int tooTall = (int) (StrictMath.log(decision.tree().m() + 1.0) / StrictMath.log(1.5)) + 1;
      shortfall =
          decision.right().filter(isWanted).isPresent()
              ? 0
              : 1 + Math.max(0, tooTall - decision.leaf().depth() - 1);
    }
    return shortfall;
  }
}
