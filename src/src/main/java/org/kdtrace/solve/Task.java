package org.kdtrace.solve;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.search.Descent;
import org.kdtrace.search.ExtremeSearch;
import org.kdtrace.search.IncrementalSearch;
import org.kdtrace.search.NearestSearch;
import org.kdtrace.search.RangeSearch;
import org.kdtrace.search.StabSearch;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Outcome;
import org.kdtrace.tree.Directory;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Tree;

/**
 * One operation of a problem, on the tree that it meets. It can be run any number of times.
 *
 * @param top the tree's root in its cell, or null if the tree is empty
 * @param aspects those that this operation's trace has; not to be changed
 * @param asked those that are marked, which may be none; not to be changed
 */
public record Task(
    Problem problem,
    Structure structure,
    Operation operation,
    Tree tree,
    @Nullable Site top,
    Set<Aspect> aspects,
    Set<Aspect> asked) {

  private static Task of(Problem problem, Operation operation, Tree tree, @Nullable Site top) {
    Structure structure = Structures.of(problem);
    Set<Aspect> wanted = problem.ask().aspects();
    Set<Aspect> aspects = structure.aspects(operation.kind());
    // The queues already show which subtrees are opened, so visits are traced only on request.
    if (operation.kind() == OperationKind.INCREMENTAL && wanted.contains(Aspect.VISITS)) {
      aspects.add(Aspect.VISITS);
    }
    Set<Aspect> asked = aspects;
    if (!wanted.isEmpty()) {
      asked = EnumSet.copyOf(aspects);
      asked.retainAll(wanted);
    }
    return new Task(problem, structure, operation, tree, top, aspects, asked);
  }

  public static Task of(Problem problem, int index, Tree tree) {
    return of(problem, problem.operations().get(index), tree, tree.top(problem.space().rootCell()));
  }

  /** Another operation on the same tree, which shares what is known of its nodes. */
  Task then(int index) {
    return of(problem, problem.operations().get(index), tree, top);
  }

  /** The tree that the problem's points make. */
  public static Tree startingTree(Problem problem) {
    Task build = of(problem, new Operation.Build(problem.points()), Tree.EMPTY, null);
    return build.run(Driver.SILENT).tree();
  }

  /** The nodes of the tree, in preorder. */
  public List<Site> sites() {
    return top == null ? List.of() : top.preorder();
  }

  public Directory directory() {
    return top == null ? Directory.EMPTY : top.directory();
  }

  public Effect run(Driver driver) {
    Run run = new Run(problem, tree, top, structure.sharesCuts(problem.conventions()), driver);
    return switch (operation.kind()) {
      case BUILD -> structure.build(run, operation.added());
      case INSERT -> structure.insert(run, ((Operation.Insert) operation).point());
      case DELETE -> delete(run, (Operation.Delete) operation);
      case FIND -> Descent.find(run, (Operation.Find) operation);
      case FIND_MIN, FIND_MAX -> ExtremeSearch.search(run, (Operation.FindExtreme) operation);
      case NEAREST -> NearestSearch.nearest(run, (Operation.Nearest) operation);
      case K_NEAREST -> NearestSearch.kNearest(run, (Operation.KNearest) operation);
      case INCREMENTAL -> IncrementalSearch.search(run, (Operation.Incremental) operation);
      case RANGE, RANGE_COUNT -> RangeSearch.range(run, (Operation.Range) operation);
      case RADIUS -> RangeSearch.radius(run, (Operation.Radius) operation);
      case STAB -> StabSearch.search(run, (Operation.Stab) operation);
    };
  }

  private Effect delete(Run run, Operation.Delete delete) {
    Location target = delete.at();
    if (target == null) {
      Point named = top == null ? null : top.node().find(Objects.requireNonNull(delete.label()));
      target = named == null ? null : named.at();
    }
    Descent.End end =
        top == null || target == null ? null : Descent.search(run, top, target, false);
    return end == null || end.found() == null
        ? run.unchanged(Outcome.ABSENT)
        : structure.delete(run, end.site(), end.found());
  }
}
