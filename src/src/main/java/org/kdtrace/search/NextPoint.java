package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** Which of a leaf's remaining points is examined next? They are a set, so any may be. */
record NextPoint(List<Point> remaining) implements Decision<Point> {
  /** Hands each of a node's points to a search, in the order decided. */
  static void each(Run run, Site site, Consumer<Point> examine) {
    List<Point> remaining = site.node().points();
    while (remaining.size() > 1) {
      Point next = run.decide(new NextPoint(remaining));
      examine.accept(next);
      remaining = new ArrayList<>(remaining);
      remaining.remove(next);
    }
    remaining.forEach(examine);
  }

  @Override
  public Point right() {
    return remaining.get(0);
  }

  @Override
  public List<Point> valid() {
    return remaining;
  }

  @Override
  public List<Point> slips() {
    return List.of();
  }

  @Override
  public Point stated(Clues clues) {
    List<String> named =
        clues.nextStep() instanceof Step.Best best
            ? List.of(best.point())
            : Objects.requireNonNullElse(clues.nextHeap(), List.of());
    return remaining.stream()
        .filter(point -> named.contains(point.label()))
        .findFirst()
        .orElse(right());
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED;
  }

  @Override
  public Aspect aspect(Point choice) {
    return Aspect.VISITS;
  }

  @Override
  public String reason() {
    return "";
  }

  @Override
  public String hint() {
    return "";
  }
}
