package org.kdtrace.grader.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.set.Recipe;
import org.kdtrace.grader.set.Scale;

/** Draws the parts of a draft at random. */
record Sampler(Brief brief, Dice dice) {
  private static final int TRIES_FOR_ROOM = 4;

  Draft draft() {
    Recipe recipe = brief.recipe();
    List<Point> points = new ArrayList<>();
    if (brief.isPooled()) {
      points.addAll(dice.shuffled(recipe.pool()).subList(0, recipe.pointCount()));
    }
    Set<Location> taken = new HashSet<>();
    for (int tries = 0; points.size() < recipe.pointCount(); tries++) {
      if (tries > 100 * recipe.pointCount()) {
        throw new InvalidInputException(
            "the axes have too few values for "
                + recipe.pointCount()
                + " different points. Widen them, or lower \"size\".");
      }
      Location at = roomy(points);
      if (taken.add(at)) {
        points.add(new Point("", at, data()));
      }
    }
    return new Draft(points, recipe.requests().stream().map(unused -> aim()).toList());
  }

  /** The best of a few places, as a search starts better from points that are spread out. */
  private Location roomy(List<Point> points) {
    Location best = place();
    double most = room(best, points);
    for (int tries = 1; tries < TRIES_FOR_ROOM; tries++) {
      Location other = place();
      double room = room(other, points);
      if (room > most) {
        best = other;
        most = room;
      }
    }
    return best;
  }

  private double room(Location at, List<Point> points) {
    double least = 1;
    for (int axis = 0; axis < at.dimensions(); axis++) {
      double share = brief.share(axis, at.get(axis));
      for (Point point : points) {
        least = Math.min(least, Math.abs(share - brief.share(axis, point.get(axis))));
      }
    }
    return least;
  }

  Map<String, Coordinate> data() {
    Map<String, Coordinate> data = new LinkedHashMap<>();
    brief.recipe().data().forEach(scale -> data.put(scale.name(), dice.pick(scale.values())));
    return data;
  }

  Location place() {
    List<Coordinate> at = new ArrayList<>();
    for (Scale scale : brief.recipe().axes()) {
      at.add(scale.get(dice.between(margin(scale), scale.size() - 1 - margin(scale))));
    }
    return new Location(at);
  }

  /** The values at each end of an axis that are left free, so that nothing sits on the frame. */
  static int margin(Scale scale) {
    return scale.size() < 8 ? 0 : (scale.size() + 18) / 20;
  }

  /** The value at an index, or the nearest one within the margins. */
  static Coordinate within(Scale scale, int index) {
    return scale.get(Math.max(margin(scale), Math.min(scale.size() - 1 - margin(scale), index)));
  }

  /** A place up to some hundredths of each axis away. */
  Location near(Location from, int hundredths) {
    List<Coordinate> at = new ArrayList<>();
    for (Scale scale : brief.recipe().axes()) {
      int reach = Math.max(1, scale.size() * hundredths / 100);
      at.add(within(scale, scale.indexOf(from.get(at.size())) + dice.between(-reach, reach)));
    }
    return new Location(at);
  }

  Draft.Aim aim() {
    Location at = place();
    List<Coordinate> to = new ArrayList<>();
    for (Scale scale : brief.recipe().axes()) {
      // The opposite corner lies across the middle, so that a range holds some points.
      int index = scale.indexOf(at.get(to.size()));
      int side = scale.size() * dice.between(25, 50 + 10 * brief.dimensions()) / 100;
      to.add(within(scale, 2 * index < scale.size() ? index + side : index - side));
    }
    return new Draft.Aim(
        at,
        new Location(to),
        dice.below(brief.recipe().pointCount()),
        dice.below(brief.dimensions()),
        radius());
  }

  BigDecimal radius() {
    Scale scale = brief.axis(0);
    int steps = Math.max(1, scale.size() * dice.between(15, 25 + 7 * brief.dimensions()) / 100);
    return step().multiply(BigDecimal.valueOf(steps));
  }

  /** The gap between two values of the first axis. */
  BigDecimal step() {
    Scale scale = brief.axis(0);
    return scale.isText() ? BigDecimal.ONE : scale.get(1).number().subtract(scale.first().number());
  }
}
