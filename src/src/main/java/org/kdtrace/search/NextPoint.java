package org.kdtrace.search;

import java.util.List;
import java.util.Objects;
import org.kdtrace.geometry.Point;
import org.kdtrace.run.Clues;
import org.kdtrace.run.OpenChoice;
import org.kdtrace.trace.Step;

/** Which of a leaf's remaining points is examined next? They are a set, so any may be. */
record NextPoint(List<Point> valid) implements OpenChoice<Point> {
  @Override
  public Point stated(Clues clues) {
    List<String> named =
        clues.nextStep() instanceof Step.Best best
            ? List.of(best.point())
            : Objects.requireNonNullElse(clues.nextHeap(), List.of());
    return valid.stream()
        .filter(point -> named.contains(point.label()))
        .findFirst()
        .orElse(right());
  }
}
