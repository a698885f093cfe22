package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;

/** Puts each label beside its point, where it covers no point and no other label. */
final class Labeller {
  /** The room that a point and the routes' marks around it take. */
  private static final int MARK = 8;

  /** A label this near to a mark seems to name it. */
  private static final int NEAR = 6;

  /** A spot that costs no more is taken at once. */
  private static final int GOOD_ENOUGH = 2;

  private static final int HEIGHT = 15;
  private static final int MOST_WITH_PLACES = 15;
  private static final int LONGEST_PLACE = 16;

  /** How far from its point a label may stand. Beyond the first, a line leads to it. */
  private static final int[] GAPS = {MARK + 1, 22, 40};

  /** Corners come first, since a cut usually runs through the point. */
  private static final int[][] DIRECTIONS = {
    {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };

  /** A name for a spot, and its coordinates to add if there is room. */
  record Wish(int x, int y, Ink ink, String name, String place) {}

  /** The width of the place is 0 if it is not written. */
  private record Placed(Wish wish, Shape.Box box, int placeWidth, boolean hasLeader) {}

  private final Shape.Box area;
  private final List<Wish> wishes;
  private final Obstacles cuts = new Obstacles();
  private final Obstacles marks = new Obstacles();
  private final Obstacles labels = new Obstacles();
  private final List<Placed> placed = new ArrayList<>();

  private Labeller(Shape.Box area, List<Wish> wishes, List<Shape.Box> cuts) {
    this.area = area;
    this.wishes = wishes;
    for (Shape.Box cut : cuts) {
      this.cuts.add(cut);
    }
    for (Wish wish : wishes) {
      marks.add(Shape.Box.around(wish.x(), wish.y(), MARK));
    }
  }

  /** Adds the labels that fit, and returns how many do not. */
  static int label(Scene scene, List<Wish> wishes, List<Shape.Box> cuts) {
    Labeller labeller = new Labeller(scene.clip(), wishes, cuts);
    if (wishes.size() > MOST_WITH_PLACES || !labeller.placeAllBeside()) {
      labeller.placeNames();
    }
    for (Placed label : labeller.placed) {
      write(scene, label);
    }
    return wishes.size() - labeller.placed.size();
  }

  /** With coordinates where they fit, unless that leaves some point with no label next to it. */
  private boolean placeAllBeside() {
    for (Wish wish : wishes) {
      boolean hasPlace = !wish.place().isEmpty() && wish.place().length() <= LONGEST_PLACE;
      if (!(hasPlace && place(wish, true, GAPS[0])) && !place(wish, false, GAPS[0])) {
        placed.clear();
        labels.clear();
        return false;
      }
    }
    return true;
  }

  private void placeNames() {
    List<Wish> waiting = wishes;
    for (int gap : GAPS) {
      List<Wish> left = new ArrayList<>();
      for (Wish wish : waiting) {
        if (!place(wish, false, gap)) {
          left.add(wish);
        }
      }
      waiting = left;
    }
  }

  private boolean place(Wish wish, boolean hasPlace, int gap) {
    int placeWidth = hasPlace ? 2 + Lettering.width(wish.place(), Ink.PLACE_TEXT.pen()) : 0;
    int width = Lettering.width(wish.name(), wish.ink().pen()) + placeWidth;
    int across = gap + width + NEAR;
    int up = gap + HEIGHT + NEAR;
    Shape.Box around = new Shape.Box(wish.x() - across, wish.y() - up, 2 * across, 2 * up);
    cuts.focusOn(around);
    marks.focusOn(around);
    labels.focusOn(around);
    Shape.Box best = null;
    int least = Integer.MAX_VALUE;
    // What its own point adds to the cost of every spot.
    int own = gap < MARK + NEAR ? 2 : 0;
    for (int[] direction : DIRECTIONS) {
      // At a corner the label tucks in beside the mark.
      int reach = direction[0] == 0 ? gap : gap - MARK;
      Shape.Box box =
          new Shape.Box(
              start(wish.x(), direction[0], gap, width),
              start(wish.y(), direction[1], reach, HEIGHT),
              width,
              HEIGHT);
      int cost = cost(box, own, least);
      if (cost < least) {
        best = box;
        least = cost;
      }
      if (least <= GOOD_ENOUGH) {
        break;
      }
    }
    if (best != null) {
      placed.add(new Placed(wish, best, placeWidth, gap > GAPS[0]));
      labels.add(best);
    }
    return best != null;
  }

  private static int start(int centre, int direction, int gap, int size) {
    return direction > 0 ? centre + gap : direction < 0 ? centre - gap - size : centre - size / 2;
  }

  /** The cuts that a label would cross and the points that it would seem to name. */
  private int cost(Shape.Box box, int own, int toBeat) {
    if (!area.contains(box)) {
      return Integer.MAX_VALUE;
    }
    int crossed = cuts.under(box, 0, 0);
    int cost = crossed + own < toBeat ? crossed + 2 * marks.under(box, NEAR, NEAR) : toBeat;
    return cost < toBeat && marks.under(box, 0, 0) == 0 && labels.under(box, 4, 0) == 0
        ? cost
        : Integer.MAX_VALUE;
  }

  private static void write(Scene scene, Placed label) {
    Wish wish = label.wish();
    Shape.Box box = label.box();
    int baseline = box.bottom() - 3;
    // The name is at the end nearer to the point.
    boolean nameLast = box.right() <= wish.x();
    int half = (box.width() - label.placeWidth()) / 2;
    int name = nameLast ? box.right() - half : box.x() + half;
    scene.add(wish.ink(), new Shape.Label(name, baseline, wish.name()));
    if (label.placeWidth() > 0) {
      int inset = label.placeWidth() / 2 - 1;
      int centre = nameLast ? box.x() + inset : box.right() - inset;
      scene.add(Ink.PLACE_TEXT, new Shape.Label(centre, baseline, wish.place()));
    }
    if (label.hasLeader()) {
      int x = Math.max(box.x(), Math.min(box.right(), wish.x()));
      int y = Math.max(box.y(), Math.min(box.bottom(), wish.y()));
      scene.add(Ink.LEADER, new Shape.Line(wish.x(), wish.y(), x, y));
    }
  }
}
