package org.kdtrace.grader.set;

import static org.kdtrace.problem.OperationKind.BUILD;
import static org.kdtrace.problem.OperationKind.DELETE;
import static org.kdtrace.problem.OperationKind.FIND;
import static org.kdtrace.problem.OperationKind.FIND_MAX;
import static org.kdtrace.problem.OperationKind.FIND_MIN;
import static org.kdtrace.problem.OperationKind.INCREMENTAL;
import static org.kdtrace.problem.OperationKind.INSERT;
import static org.kdtrace.problem.OperationKind.K_NEAREST;
import static org.kdtrace.problem.OperationKind.NEAREST;
import static org.kdtrace.problem.OperationKind.RADIUS;
import static org.kdtrace.problem.OperationKind.RANGE;
import static org.kdtrace.problem.OperationKind.RANGE_COUNT;
import static org.kdtrace.problem.OperationKind.STAB;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Structures;

/** Something that a random problem can be made to contain. Prints as the name used in files. */
public enum Case {
  REPLACEMENT_CHAIN("a deletion with two replacements or more", Needs.PIVOTS, DELETE),
  LONG_CHAIN("a deletion with three replacements or more", Needs.PIVOTS, DELETE),
  SUBTREE_MOVES("a subtree that moves to the other side in a deletion", Needs.PIVOTS, DELETE),
  DELETES_ROOT("a deletion of the root's point", Needs.PIVOTS, DELETE),
  DELETES_LEAF("a deletion that needs no replacement", Needs.PIVOTS, DELETE),
  TIE(
      "a coordinate equal to a cut",
      Needs.NOTHING,
      BUILD,
      INSERT,
      DELETE,
      FIND,
      NEAREST,
      K_NEAREST,
      INCREMENTAL,
      RANGE,
      RANGE_COUNT,
      STAB),
  EQUAL_MINIMA(
      "two points that share the minimum or maximum", Needs.NOTHING, FIND_MIN, FIND_MAX, DELETE),
  EQUAL_DISTANCES(
      "two equal distances that are compared", Needs.NOTHING, NEAREST, K_NEAREST, INCREMENTAL),
  CLOSE_CALL(
      "two nearly equal distances that are compared",
      Needs.NOTHING,
      NEAREST,
      K_NEAREST,
      INCREMENTAL,
      RADIUS),
  FAR_SIDE("a nearest neighbour that only backtracking finds", Needs.NOTHING, NEAREST, K_NEAREST),
  ON_EDGE(
      "a point exactly on the edge of the range or circle",
      Needs.NOTHING,
      RANGE,
      RANGE_COUNT,
      RADIUS),
  WHOLE_SUBTREE("a subtree taken whole", Needs.REGIONS, RANGE, RANGE_COUNT),
  EMPTY_RESULT("a range or circle with no point in it", Needs.NOTHING, RANGE, RANGE_COUNT, RADIUS),
  DUPLICATE("an insertion where there is a point already", Needs.NOTHING, INSERT),
  ABSENT("a search for a point that is not there", Needs.NOTHING, FIND, DELETE),
  SAME_AXIS_TWICE("a node that splits on its parent's axis", Needs.MEASURED_AXES, BUILD, INSERT),
  LEAF_SPLITS("a full leaf that an insertion splits", Needs.LEAVES, INSERT),
  MERGE("cells that merge after a deletion", Needs.LEAVES, DELETE),
  EMPTY_CELL("a split with no point on one side", Needs.HALVING, BUILD, INSERT),
  SLIDE("a cut that slides", Needs.SLIDING, BUILD, INSERT),
  SKIP("one-sided splits that a compressed tree skips", Needs.COMPRESSION, OperationKind.values()),
  REBUILD("an insertion that rebuilds a subtree", Needs.SCAPEGOATS, INSERT),
  REBUILD_BELOW_ROOT("a scapegoat that is not the root", Needs.SCAPEGOATS, INSERT),
  REBUILD_AFTER_DELETE("a deletion that rebuilds the tree", Needs.SCAPEGOATS, DELETE);

  private final String description;
  private final Needs needs;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<OperationKind> operations;

  /** What a case takes besides its operation. */
  private enum Needs {
    NOTHING(""),
    PIVOTS("the structure point"),
    LEAVES("a structure with its points in the leaves"),
    REGIONS("pruneBy cell or box"),
    MEASURED_AXES("axisRule widestSpread or longestCellSide"),
    HALVING("a structure that halves its cells"),
    SLIDING("the structure sliding-midpoint"),
    COMPRESSION("the structure compressed-pr"),
    SCAPEGOATS("the structure sg");

    private final String words;

    Needs(String words) {
      this.words = words;
    }
  }

  Case(String description, Needs needs, OperationKind... operations) {
    this.description = description;
    this.needs = needs;
    this.operations = List.of(operations);
  }

  public String description() {
    return description;
  }

  /** The operations and setting in which this case can arise, in words. */
  public String where() {
    String kinds =
        operations.size() == OperationKind.values().length
            ? "any operation"
            : operations.stream().map(Object::toString).collect(Collectors.joining(", "));
    return kinds + (needs == Needs.NOTHING ? "" : "; with " + needs.words);
  }

  public boolean appliesTo(Problem problem, OperationKind operation) {
    return operations.contains(operation)
        && switch (needs) {
          case NOTHING -> true;
          case PIVOTS -> Structures.of(problem).hasPivots();
          case LEAVES -> !Structures.of(problem).hasPivots();
          case REGIONS -> problem.conventions().pruneBy() != Conventions.PruneBy.LINE;
          case MEASURED_AXES -> problem.conventions().axisRule() != Conventions.AxisRule.CYCLE;
          case HALVING -> Structures.of(problem).halvesCells();
          case SLIDING -> problem.structure().equals("sliding-midpoint");
          case COMPRESSION -> problem.structure().equals("compressed-pr");
          case SCAPEGOATS -> problem.structure().equals("sg");
        };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
