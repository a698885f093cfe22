package org.kdtrace.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Tree;

class NeighboursTest {
  /**
   * Two points are called F, at squared distances 25 and 1. The student's heap was out of order.
   */
  @Test
  void theMessageReadsARepeatedLabelAsTheMarkDoesNearestFirst() {
    List<Point> found =
        List.of(new Point("F", Location.of(3, 4)), new Point("F", Location.of(0, 1)));
    Neighbours decision =
        new Neighbours(
            new Tree(Node.leaf(found), 0),
            Location.of(0, 0),
            found,
            points -> points.size() >= 2,
            true);
    assertThat(decision.explain(new Result.Labels(List.of("F")))).endsWith("Your result is F (1).");
  }
}
