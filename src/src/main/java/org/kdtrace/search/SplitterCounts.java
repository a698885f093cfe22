package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Run;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.tree.Divider;

/** Is this splitter a neighbour? Never, but it is a copy of a point and looks like one. */
public record SplitterCounts(Point point, Aspect aspect) implements YesOrNo {
  /** The decision, where the splitter is close enough for it to matter. */
  static Optional<SplitterCounts> tempting(
      Run run,
      Divider.Splitter splitter,
      Location query,
      List<Point> held,
      @Nullable BigDecimal limit,
      Aspect aspect) {
    if (!new Closer(new Point("", splitter.at()), query, held, limit, aspect).right()) {
      return Optional.empty();
    }
    return run.problem().allPoints().stream()
        .filter(point -> point.at().equals(splitter.at()) && !held.contains(point))
        .findFirst()
        .map(point -> new SplitterCounts(point, aspect));
  }

  @Override
  public Boolean right() {
    return false;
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
    return "The splitter "
        + point.at()
        + " only guides the search. Points count when their leaves are reached, and not before.";
  }

  @Override
  public String hint() {
    return "Check which nodes hold points.";
  }
}
