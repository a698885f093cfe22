package org.kdtrace.structure;

import java.util.List;
import java.util.Set;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.tree.Site;

/** A kind of tree. It says how to split and update; the queries come from {@code search}. */
public interface Structure {
  /** The value of {@code structure} in a problem. */
  String id();

  /** The name in a textbook. */
  String title();

  default Conventions.AxisRule defaultAxisRule() {
    return Conventions.AxisRule.CYCLE;
  }

  /** Whether inner nodes hold points too. */
  default boolean hasPivots() {
    return false;
  }

  /** Whether cuts come from the cell, so that the problem must give bounds. */
  default boolean halvesCells() {
    return false;
  }

  /** Whether points on a cut can lie on either side of it. */
  default boolean sharesCuts(Conventions conventions) {
    return false;
  }

  /** Whether an axis may hold text. */
  default boolean ordersText() {
    return false;
  }

  /** Whether the cell alone fixes each split, so that an answer need not write the cuts. */
  default boolean impliesCuts() {
    return false;
  }

  /** Refuses a problem that this structure cannot hold. */
  default void validate(Problem problem) {}

  /** The aspects of an operation on this structure. */
  default Set<Aspect> aspects(OperationKind kind) {
    return kind.aspects();
  }

  /** The rules of an operation that changes the tree, in plain words for a worksheet. */
  List<String> rules(Problem problem, OperationKind kind);

  /** The rules for finding a place, in plain words. */
  default List<String> descentRules(Problem problem) {
    return List.of(
        sharesCuts(problem.conventions()) ? RuleText.sharedCuts() : RuleText.ties(problem));
  }

  /** How nodes are named, in plain words, where the labels do not say it. */
  default List<String> namingRules(Problem problem) {
    return hasPivots()
        ? List.of()
        : List.of("Nodes are named by their paths: / is the root, and /LR is left then right.");
  }

  SplitRule splitRule(Conventions conventions);

  default Effect build(Run run, List<Point> points) {
    return run.leaving(new Builder(run, this).build(points, Place.root(run)));
  }

  Effect insert(Run run, Point point);

  /** Removes the point that a descent found. */
  Effect delete(Run run, Site site, Point point);
}
