package org.kdtrace.search;

import java.math.BigDecimal;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.run.Words;

/** The region that a range or radius search reports from. Both are closed. */
public sealed interface Window {
  boolean contains(Location place);

  /** Whether a place is in the window, and why, as the rest of a sentence about it. */
  String locate(Location place);

  /** A box. */
  record Box(Cell cell) implements Window {
    @Override
    public boolean contains(Location place) {
      return cell.contains(place);
    }

    @Override
    public String locate(Location place) {
      return (contains(place) ? "is in" : "is outside") + " the range " + cell;
    }
  }

  /** A circle, in two dimensions. */
  record Ball(Location center, BigDecimal radius) implements Window {
    public BigDecimal squaredRadius() {
      return radius.multiply(radius);
    }

    @Override
    public boolean contains(Location place) {
      return center.squaredDistance(place).compareTo(squaredRadius()) <= 0;
    }

    @Override
    public String locate(Location place) {
      return compare(center.squaredDistance(place));
    }

    String compare(BigDecimal squaredDistance) {
      return "is at squared distance "
          + Decimals.plain(squaredDistance)
          + " from the centre, "
          + Words.comparison(squaredDistance.compareTo(squaredRadius()))
          + " the squared radius, "
          + Decimals.plain(squaredRadius());
    }
  }
}
