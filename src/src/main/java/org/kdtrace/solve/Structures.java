package org.kdtrace.solve;

import java.util.List;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Problem;
import org.kdtrace.structure.Structure;
import org.kdtrace.structure.bucket.BucketTree;
import org.kdtrace.structure.point.PointTree;
import org.kdtrace.structure.pr.CompressedPrTree;
import org.kdtrace.structure.pr.PrTree;
import org.kdtrace.structure.pr.Quadtree;
import org.kdtrace.structure.sg.SgTree;
import org.kdtrace.structure.sliding.SlidingMidpointTree;

/** The registry of structures. A new one needs its own package and a line here. */
public final class Structures {
  private static final List<Structure> ALL =
      List.of(
          new PointTree(),
          new BucketTree(),
          new PrTree(),
          new CompressedPrTree(),
          new SlidingMidpointTree(),
          new Quadtree(),
          new SgTree());

  private Structures() {}

  public static List<Structure> all() {
    return ALL;
  }

  public static Structure named(String id) {
    for (Structure structure : ALL) {
      if (structure.id().equals(id)) {
        return structure;
      }
    }
    throw new InvalidInputException(
        "there is no structure \""
            + id
            + "\". Use one of "
            + String.join(", ", ALL.stream().map(Structure::id).toList())
            + ".");
  }

  public static Structure of(Problem problem) {
    return named(problem.structure());
  }
}
