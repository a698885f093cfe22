package org.kdtrace.problem;

import static org.kdtrace.problem.Aspect.BEST;
import static org.kdtrace.problem.Aspect.HEAP;
import static org.kdtrace.problem.Aspect.PRUNES;
import static org.kdtrace.problem.Aspect.RESULT;
import static org.kdtrace.problem.Aspect.TREE;
import static org.kdtrace.problem.Aspect.VISITS;

import java.util.EnumSet;
import java.util.Set;

/** The operations by name, each with the aspects that its trace has. */
public enum OperationKind {
  BUILD("build", TREE),
  INSERT("insert", VISITS, TREE),
  DELETE("delete", VISITS, TREE),
  FIND("find", VISITS, RESULT),
  FIND_MIN("findMin", VISITS, PRUNES, RESULT),
  FIND_MAX("findMax", VISITS, PRUNES, RESULT),
  NEAREST("nearest", VISITS, PRUNES, BEST, RESULT),
  K_NEAREST("kNearest", VISITS, PRUNES, HEAP, RESULT),
  INCREMENTAL("incremental", HEAP, RESULT),
  RANGE("range", VISITS, PRUNES, RESULT),
  RANGE_COUNT("rangeCount", VISITS, PRUNES, RESULT),
  RADIUS("radius", VISITS, PRUNES, RESULT),
  STAB("stab", VISITS, PRUNES, RESULT);

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // Only copies leave this class.
  private final EnumSet<Aspect> aspects;

  OperationKind(String id, Aspect first, Aspect... rest) {
    this.id = id;
    this.aspects = EnumSet.of(first, rest);
  }

  /** The aspects on every structure. A structure may add its own, such as replacements. */
  public Set<Aspect> aspects() {
    return EnumSet.copyOf(aspects);
  }

  public boolean changesTree() {
    return aspects.contains(TREE);
  }

  public boolean measuresDistance() {
    return this == NEAREST || this == K_NEAREST || this == INCREMENTAL || this == RADIUS;
  }

  /** The name used in files. */
  @Override
  public String toString() {
    return id;
  }
}
