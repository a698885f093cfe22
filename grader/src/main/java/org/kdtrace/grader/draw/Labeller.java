package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;

/** Puts each label beside its point, where it covers no point and no other label. */
final class Labeller {
  /** The room that a point and the routes' marks around it take. */
  private static final int MARK = 8;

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

  private record Placed(Wish wish, Shape.Box box, boolean hasPlace, boolean hasLeader) {}

  private final Shape.Box area;
  private final List<Wish> wishes;
  private final List<Shape.Box> cuts;
  private final List<Shape.Box> marks = new ArrayList<>();
  private final List<Placed> placed = new ArrayList<>();

  private Labeller(Shape.Box area, List<Wish> wishes, List<Shape.Box> cuts) {
    this.area = area;
    this.wishes = wishes;
    this.cuts = cuts;
    wishes.forEach(wish -> marks.add(Shape.Box.around(wish.x(), wish.y(), MARK)));
  }

  /** Adds the labels that fit, and returns how many do not. */
  static int label(Scene scene, List<Wish> wishes, List<Shape.Box> cuts) {
    Labeller labeller = new Labeller(scene.clip(), wishes, cuts);
    if (wishes.size() > MOST_WITH_PLACES || !labeller.placeAllBeside()) {
      labeller.placeNames();
    }
    labeller.placed.forEach(label -> write(scene, label));
    return wishes.size() - labeller.placed.size();
  }

  /** With coordinates where they fit, unless that leaves some point with no label next to it. */
  private boolean placeAllBeside() {
    for (Wish wish : wishes) {
      boolean hasPlace = !wish.place().isEmpty() && wish.place().length() <= LONGEST_PLACE;
      if (!(hasPlace && place(wish, true, GAPS[0])) && !place(wish, false, GAPS[0])) {
        placed.clear();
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
    int width = nameWidth(wish) + (hasPlace ? placeWidth(wish) : 0);
    Shape.Box best = null;
    int least = Integer.MAX_VALUE;
    for (int[] direction : DIRECTIONS) {
      // At a corner the label tucks in beside the mark.
      int reach = direction[0] == 0 ? gap : gap - MARK;
      Shape.Box box =
          new Shape.Box(
              start(wish.x(), direction[0], gap, width),
              start(wish.y(), direction[1], reach, HEIGHT),
              width,
              HEIGHT);
      int cost = cost(box, least);
      if (cost < least) {
        best = box;
        least = cost;
      }
    }
    return best != null && placed.add(new Placed(wish, best, hasPlace, gap > GAPS[0]));
  }

  private static int start(int centre, int direction, int gap, int size) {
    return direction > 0 ? centre + gap : direction < 0 ? centre - gap - size : centre - size / 2;
  }

  /** The cuts that a label would cross and the points that it would seem to name. */
  private int cost(Shape.Box box, int toBeat) {
    if (toBeat <= 2 || !area.contains(box)) {
      return Integer.MAX_VALUE;
    }
    Shape.Box near = box.grown(6);
    int cost = 0;
    for (Shape.Box mark : marks) {
      if (near.overlaps(mark)) {
        if (box.overlaps(mark)) {
          return Integer.MAX_VALUE;
        }
        cost += 2;
      }
    }
    Shape.Box spaced = new Shape.Box(box.x() - 4, box.y(), box.width() + 8, box.height());
    for (Placed other : placed) {
      if (spaced.overlaps(other.box())) {
        return Integer.MAX_VALUE;
      }
    }
    for (Shape.Box cut : cuts) {
      cost += box.overlaps(cut) ? 1 : 0;
    }
    return cost;
  }

  private static int nameWidth(Wish wish) {
    return Lettering.width(wish.name(), wish.ink().pen());
  }

  private static int placeWidth(Wish wish) {
    return 2 + Lettering.width(wish.place(), Ink.PLACE_TEXT.pen());
  }

  private static void write(Scene scene, Placed label) {
    Wish wish = label.wish();
    Shape.Box box = label.box();
    int baseline = box.bottom() - 3;
    // The name is at the end nearer to the point.
    boolean nameLast = box.right() <= wish.x();
    int name = nameLast ? box.right() - nameWidth(wish) / 2 : box.x() + nameWidth(wish) / 2;
    scene.add(wish.ink(), new Shape.Label(name, baseline, wish.name()));
    if (label.hasPlace()) {
      int inset = placeWidth(wish) / 2 - 1;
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
