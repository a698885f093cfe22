package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.tree.Site;

/** Does this node hold the point that a descent is looking for? */
public record Match(Site site, Location target) implements Decision<Optional<Point>> {
  @Override
  public Optional<Point> right() {
    return Optional.ofNullable(site.node().pointAt(target));
  }

  /** Overlooking the point, or taking one that agrees on a single axis for it. */
  @Override
  public List<Optional<Point>> slips() {
    if (right().isPresent()) {
      return List.of(Optional.empty());
    }
    List<Optional<Point>> slips = new ArrayList<>();
    for (Point point : site.node().points()) {
      if (IntStream.range(0, target.dimensions())
          .anyMatch(a -> point.get(a).equals(target.get(a)))) {
        slips.add(Optional.of(point));
      }
    }
    return slips;
  }

  @Override
  public boolean showsInNextStep(Optional<Point> choice) {
    return false;
  }

  @Override
  public Aspect aspect(Optional<Point> choice) {
    return Aspect.VISITS;
  }

  @Override
  public String reason() {
    return right()
        .map(point -> point.label() + " is at " + target + ", so the search ends there.")
        .orElse("");
  }

  @Override
  public String explain(Optional<Point> choice) {
    return choice
        .map(point -> point + " is not at " + target + ": every coordinate has to match.")
        .orElseGet(this::reason);
  }

  @Override
  public String hint() {
    return "Check again whether the search ends at " + site + ".";
  }
}
