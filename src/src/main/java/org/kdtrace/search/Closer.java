package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Words;
import org.kdtrace.run.YesOrNo;

/**
 * Does this point join the best so far? An equally near point need not, but may.
 *
 * @param limit the squared distance to beat, or null while there is room for any point
 * @param aspect where an answer shows it: the best point, or the heap
 */
public record Closer(
    Point point, Location query, List<Point> held, @Nullable BigDecimal limit, Aspect aspect)
    implements YesOrNo {

  private int order() {
    return limit == null ? -1 : query.squaredDistance(point.at()).compareTo(limit);
  }

  @Override
  public Boolean right() {
    return order() < 0;
  }

  @Override
  public boolean isOpen() {
    return order() == 0;
  }

  @Override
  public boolean showsInNextStep(Boolean choice) {
    return choice;
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return aspect;
  }

  @Override
  public String reason() {
    String start =
        point + " is at squared distance " + Decimals.plain(query.squaredDistance(point.at()));
    boolean single = aspect == Aspect.BEST;
    if (limit == null) {
      return start
          + (single
              ? ". As the first point seen, it becomes the best."
              : ". The heap is not full, so it goes in.");
    }
    String verdict =
        single
            ? (right() ? "it becomes the best." : "the best stays.")
            : (right() ? "it takes that point's place." : "the heap stays as it is.");
    return start
        + ", "
        + Words.comparison(order())
        + (single ? " the best so far, " : " the farthest in the heap, ")
        + Decimals.plain(limit)
        + ", so "
        + verdict;
  }

  @Override
  public String hint() {
    return "Check the distance of " + point.label() + " against the best so far.";
  }
}
