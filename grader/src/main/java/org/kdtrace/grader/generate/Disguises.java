package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.tree.Site;

/** Changes to a whole draft that often leave its trace as good as it was. */
record Disguises(Brief brief, Dice dice) {
  /** The draft with one axis reversed. */
  Draft mirrored(Draft draft, int axis) {
    Scale scale = brief.axis(axis);
    return mapped(draft, axis, value -> scale.get(scale.size() - 1 - scale.indexOf(value)));
  }

  /** New numbers on one axis, each near the old one, in the same order and with the same ties. */
  Draft respaced(Draft draft, int axis) {
    Scale scale = brief.axis(axis);
    TreeSet<Integer> used = new TreeSet<>();
    draft.points().forEach(point -> used.add(scale.indexOf(point.get(axis))));
    for (Draft.Aim aim : draft.aims()) {
      used.add(scale.indexOf(aim.at().get(axis)));
      used.add(scale.indexOf(aim.to().get(axis)));
    }
    int reach = Math.max(1, scale.size() / 25);
    int drift = 0;
    int last = Sampler.margin(scale) - 1;
    Coordinate[] image = new Coordinate[scale.size()];
    for (int index : used) {
      // Neighbours move alike, so that the gaps between them change little.
      drift =
          Math.max(
              -reach,
              Math.min(
                  reach,
                  last < Sampler.margin(scale)
                      ? dice.between(-reach, reach)
                      : drift + dice.between(-1, 1)));
      last = Math.max(last + 1, index + drift);
      image[index] = Sampler.within(scale, last);
    }
    // A range that reaches the frame stays there.
    image[0] = scale.first();
    image[scale.size() - 1] = scale.last();
    return mapped(draft, axis, value -> image[scale.indexOf(value)]);
  }

  private static Draft mapped(Draft draft, int axis, UnaryOperator<Coordinate> image) {
    UnaryOperator<Location> move = at -> with(at, axis, image.apply(at.get(axis)));
    return new Draft(
        draft.points().stream()
            .map(point -> new Point(point.label(), move.apply(point.at()), point.data()))
            .toList(),
        draft.aims().stream()
            .map(aim -> aim.withPlaces(move.apply(aim.at()), move.apply(aim.to())))
            .toList());
  }

  static Location with(Location at, int axis, Coordinate value) {
    List<Coordinate> changed = new ArrayList<>(at.coordinates());
    changed.set(axis, value);
    return new Location(changed);
  }

  /**
   * Another order of insertion that gives the same tree: every node still precedes its children.
   */
  Draft reordered(Trial trial) {
    Draft draft = trial.draft();
    int size = brief.recipe().size();
    if (size == 0 || !Brief.isOrdered(brief.frame())) {
      return draft;
    }
    List<Location> places = draft.points().stream().map(Point::at).toList();
    List<Integer> order = new ArrayList<>();
    List<Site> ready = new ArrayList<>(List.of(trial.tops().get(0)));
    while (!ready.isEmpty()) {
      Site next = ready.remove(dice.below(ready.size()));
      order.add(places.indexOf(next.node().points().get(0).at()));
      ready.addAll(next.children());
    }
    IntStream.range(size, places.size()).forEach(order::add);
    return draft.reordered(order);
  }
}
