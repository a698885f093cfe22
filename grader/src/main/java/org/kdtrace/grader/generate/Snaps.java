package org.kdtrace.grader.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.problem.Operation;
import org.kdtrace.tree.Divider;

/** Moves that make the coincidences which chance would seldom make. */
record Snaps(Brief brief, Dice dice) {
  /** Two legs and a hypotenuse. */
  private static final List<int[]> TRIANGLES =
      List.of(
          new int[] {3, 4, 5}, new int[] {5, 12, 13}, new int[] {8, 15, 17}, new int[] {7, 24, 25});

  /** Puts a point, a query or a corner on the line of some cut, or level with another point. */
  Draft ontoCut(Trial trial) {
    Draft draft = trial.draft();
    int axis = dice.below(brief.dimensions());
    Coordinate value = dice.pick(draft.points()).get(axis);
    if (!trial.tops().isEmpty() && !dice.oneIn(3)) {
      Divider divider = dice.pick(dice.pick(trial.tops()).preorder()).node().divider();
      if (divider instanceof Divider.Binary cut) {
        axis = cut.axis();
        value = cut.cut();
      } else if (divider instanceof Divider.Center center) {
        value = center.at().get(axis);
      }
    }
    if (brief.isPooled() || dice.oneIn(3)) {
      int index = dice.below(draft.aims().size());
      Draft.Aim aim = draft.aims().get(index);
      return draft.withAim(index, aim.withPlaces(onScale(aim.at(), axis, value), aim.to()));
    }
    int index = Math.max(dice.below(draft.points().size()), dice.below(draft.points().size()));
    return draft.withPlace(index, onScale(draft.points().get(index).at(), axis, value));
  }

  private Location onScale(Location at, int axis, Coordinate value) {
    Scale scale = brief.axis(axis);
    return Disguises.with(
        at, axis, brief.isPooled() ? value : Sampler.within(scale, scale.indexOf(value)));
  }

  /** Brings the edge of a range or circle and one of the points together. */
  Draft ontoEdge(Trial trial) {
    Draft draft = trial.draft();
    int index = dice.below(draft.aims().size());
    Draft.Aim aim = draft.aims().get(index);
    int which = dice.below(draft.points().size());
    Location point = draft.points().get(which).at();
    int axis = dice.below(brief.dimensions());
    if (!(trial.problem().operations().get(index) instanceof Operation.Radius ball)) {
      return draft.withAim(
          index,
          dice.oneIn(2)
              ? aim.withPlaces(onScale(aim.at(), axis, point.get(axis)), aim.to())
              : aim.withPlaces(aim.at(), onScale(aim.to(), axis, point.get(axis))));
    }
    BigDecimal step = new Sampler(brief, dice).step();
    int[] triangle = dice.pick(TRIANGLES);
    BigDecimal unit =
        step.multiply(
            ball.radius()
                .divide(step.multiply(BigDecimal.valueOf(triangle[2])), 0, RoundingMode.HALF_UP)
                .max(BigDecimal.ONE));
    Draft.Aim sized = aim.withRadius(unit.multiply(BigDecimal.valueOf(triangle[2])));
    return brief.isPooled() || dice.oneIn(3)
        ? draft.withAim(index, sized.withPlaces(offset(point, axis, triangle, unit), aim.to()))
        : draft.withAim(index, sized).withPlace(which, offset(aim.at(), axis, triangle, unit));
  }

  private Location offset(Location from, int axis, int[] triangle, BigDecimal unit) {
    Location at = from;
    int legs = Math.min(2, brief.dimensions());
    for (int leg = 0; leg < legs; leg++) {
      int along = (axis + leg) % brief.dimensions();
      int length = triangle[legs == 1 ? 2 : leg] * (dice.oneIn(2) ? 1 : -1);
      at =
          onScale(
              at,
              along,
              Coordinate.of(
                  from.get(along).number().add(unit.multiply(BigDecimal.valueOf(length)))));
    }
    return at;
  }
}
