package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.set.Case;
import org.kdtrace.grader.set.Recipe;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.problem.OperationKind;

/** The small changes by which a search goes from one draft to the next. */
final class Moves {
  private static final int SMALL = 5;
  private static final int MEDIUM = 18;

  private final Brief brief;
  private final Dice dice;
  private final Sampler sampler;
  private final Snaps snaps;

  /** Each move as often as its weight. */
  private final List<Function<Trial, Draft>> wheel = new ArrayList<>();

  Moves(Brief brief, Dice dice) {
    this.brief = brief;
    this.dice = dice;
    this.sampler = new Sampler(brief, dice);
    this.snaps = new Snaps(brief, dice);
    Recipe recipe = brief.recipe();
    boolean isDrawn = !brief.isPooled();
    offer(isDrawn, 5, draft -> moved(draft, SMALL));
    offer(isDrawn, 6, draft -> moved(draft, MEDIUM));
    offer(isDrawn, 4, draft -> draft.withPlace(anyPoint(), sampler.place()));
    offer(isDrawn, 2, this::besideAnother);
    offer(recipe.pool().size() > recipe.pointCount(), 12, this::otherRow);
    offer(Brief.isOrdered(brief.frame()) || recipe.pointCount() > recipe.size(), 3, this::swapped);
    offer(!recipe.data().isEmpty(), 4, this::otherData);
    offer(
        brief.has(kind -> kind != OperationKind.BUILD && kind != OperationKind.INSERT)
            || recipe.asksFor(Case.DUPLICATE),
        5,
        this::reaimed);
    offer(
        brief.frame().space().bounds() != null
            && brief.has(kind -> Case.WHOLE_SUBTREE.appliesTo(brief.frame(), kind)),
        1,
        this::toFrame);
    if (brief.allowsTies()) {
      wheel.addAll(Collections.nCopies(4, snaps::ontoCut));
    }
    if (brief.allowsEdges()) {
      wheel.addAll(Collections.nCopies(3, snaps::ontoEdge));
    }
  }

  private void offer(boolean applies, int weight, UnaryOperator<Draft> move) {
    if (applies) {
      wheel.addAll(Collections.nCopies(weight, trial -> move.apply(trial.draft())));
    }
  }

  Draft from(Trial trial) {
    return wheel.isEmpty() ? trial.draft() : dice.pick(wheel).apply(trial);
  }

  private int anyPoint() {
    return dice.below(brief.recipe().pointCount());
  }

  private Draft moved(Draft draft, int hundredths) {
    int index = anyPoint();
    return draft.withPlace(index, sampler.near(draft.points().get(index).at(), hundredths));
  }

  /** Deep paths and one-sided splits need points that are close together. */
  private Draft besideAnother(Draft draft) {
    int index = Math.max(anyPoint(), anyPoint());
    int other = index > 0 && dice.oneIn(2) ? index - 1 : anyPoint();
    return draft.withPlace(index, sampler.near(draft.points().get(other).at(), MEDIUM));
  }

  /**
   * In a small tree few cells are closed on all sides, so a range has to reach the frame to hold
   * one.
   */
  private Draft toFrame(Draft draft) {
    int index = dice.below(draft.aims().size());
    OperationKind kind = brief.recipe().requests().get(index).kind();
    if (!Case.WHOLE_SUBTREE.appliesTo(brief.frame(), kind)) {
      return draft;
    }
    Draft.Aim aim = draft.aims().get(index);
    int axis = dice.below(brief.dimensions());
    Scale scale = brief.axis(axis);
    boolean isLow = aim.at().get(axis).compareTo(aim.to().get(axis)) < 0;
    return draft.withAim(
        index,
        aim.withPlaces(
            Disguises.with(aim.at(), axis, isLow ? scale.first() : scale.last()), aim.to()));
  }

  private Draft otherRow(Draft draft) {
    return draft.withPoint(anyPoint(), dice.pick(brief.recipe().pool()));
  }

  private Draft otherData(Draft draft) {
    int index = anyPoint();
    return draft.withPoint(index, new Point("", draft.points().get(index).at(), sampler.data()));
  }

  private Draft swapped(Draft draft) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, draft.points().size()).boxed().toList());
    Collections.swap(order, anyPoint(), anyPoint());
    return draft.reordered(order);
  }

  private Draft reaimed(Draft draft) {
    int index = dice.below(draft.aims().size());
    Draft.Aim aim = draft.aims().get(index);
    int reach = dice.oneIn(2) ? SMALL : MEDIUM;
    Draft.Aim nudged =
        switch (brief.recipe().requests().get(index).kind()) {
          case NEAREST, K_NEAREST, INCREMENTAL, STAB ->
              aim.withPlaces(sampler.near(aim.at(), reach), aim.to());
          case RANGE, RANGE_COUNT ->
              dice.oneIn(2)
                  ? aim.withPlaces(sampler.near(aim.at(), reach), aim.to())
                  : aim.withPlaces(aim.at(), sampler.near(aim.to(), reach));
          case RADIUS ->
              dice.oneIn(3)
                  ? aim.withRadius(sampler.radius())
                  : aim.withPlaces(sampler.near(aim.at(), reach), aim.to());
          default -> sampler.aim();
        };
    return draft.withAim(index, dice.oneIn(4) ? sampler.aim() : nudged);
  }
}
