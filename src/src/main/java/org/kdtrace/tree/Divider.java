package org.kdtrace.tree;

import java.util.List;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;

/** How an inner node divides its cell among its children. */
public sealed interface Divider {
  default int branches() {
    return 2;
  }

  /** The child on whose side a place lies. */
  int branch(Location place, Side ties);

  /** The part of a cell that goes to one child. */
  Cell part(Cell cell, int branch);

  /** The cell that is divided, given the one that the parent left. */
  default Cell narrow(Cell cell) {
    return cell;
  }

  /** The divider in words, given the names of the axes. */
  String describe(List<String> axes);

  /** A divider across one axis. */
  sealed interface Binary extends Divider {
    int axis();

    Coordinate cut();

    default boolean touches(Location place) {
      return place.get(axis()).equals(cut());
    }

    @Override
    default Cell part(Cell cell, int branch) {
      return cell.trim(axis(), cut(), Side.ofBranch(branch));
    }
  }

  /** A one-sided split that path compression left out, and the side that holds the points. */
  record Skipped(int axis, Coordinate cut, Side side) {}

  /** A splitting line, after any one-sided splits that a compressed tree skips. */
  record Line(int axis, Coordinate cut, List<Skipped> skipped) implements Binary {
    public Line {
      skipped = List.copyOf(skipped);
    }

    public Line(int axis, Coordinate cut) {
      this(axis, cut, List.of());
    }

    @Override
    public int branch(Location place, Side ties) {
      return Side.of(place.get(axis), cut, ties).branch();
    }

    @Override
    public Cell narrow(Cell cell) {
      Cell narrowed = cell;
      for (Skipped split : skipped) {
        narrowed = narrowed.trim(split.axis(), split.cut(), split.side());
      }
      return narrowed;
    }

    /** The first skipped split with the place on its empty side, or -1. */
    public int divergence(Location place, Side ties) {
      for (int i = 0; i < skipped.size(); i++) {
        Skipped split = skipped.get(i);
        if (Side.of(place.get(split.axis()), split.cut(), ties) != split.side()) {
          return i;
        }
      }
      return -1;
    }

    /** The skipped splits as a string of L and R. */
    public String skip() {
      StringBuilder letters = new StringBuilder();
      skipped.forEach(split -> letters.append(split.side().letter()));
      return letters.toString();
    }

    @Override
    public String describe(List<String> axes) {
      return axes.get(axis) + " = " + cut + (skipped.isEmpty() ? "" : " after skipping " + skip());
    }
  }

  /** A point used as a lexicographic splitter. Places up to and including it go left. */
  record Splitter(int axis, Location at) implements Binary {
    @Override
    public Coordinate cut() {
      return at.get(axis);
    }

    @Override
    public int branch(Location place, Side ties) {
      return Location.lexicographic(axis).compare(place, at) <= 0 ? 0 : 1;
    }

    @Override
    public String describe(List<String> axes) {
      return axes.get(axis) + " with splitter " + at;
    }
  }

  /** A cut across every axis at once. The first axis gives a branch's highest bit. */
  record Center(Location at) implements Divider {
    @Override
    public int branches() {
      return 1 << at.dimensions();
    }

    @Override
    public int branch(Location place, Side ties) {
      int branch = 0;
      for (int axis = 0; axis < at.dimensions(); axis++) {
        branch = 2 * branch + Side.of(place.get(axis), at.get(axis), ties).branch();
      }
      return branch;
    }

    @Override
    public Cell part(Cell cell, int branch) {
      Cell part = cell;
      for (int axis = 0; axis < at.dimensions(); axis++) {
        int bit = (branch >> (at.dimensions() - 1 - axis)) & 1;
        part = part.trim(axis, at.get(axis), Side.ofBranch(bit));
      }
      return part;
    }

    @Override
    public String describe(List<String> axes) {
      return "the centre " + at;
    }
  }
}
