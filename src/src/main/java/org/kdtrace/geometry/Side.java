package org.kdtrace.geometry;

/** One side of a cut. Left is the side of the smaller coordinates. */
public enum Side {
  LEFT,
  RIGHT;

  public static Side ofBranch(int branch) {
    return branch == 0 ? LEFT : RIGHT;
  }

  /** The side on which a value lies; a value equal to the cut goes to {@code ties}. */
  public static Side of(Coordinate value, Coordinate cut, Side ties) {
    int order = value.compareTo(cut);
    return order == 0 ? ties : order < 0 ? LEFT : RIGHT;
  }

  /** The index of this side among a node's children. */
  public int branch() {
    return this == LEFT ? 0 : 1;
  }

  public Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }

  public String letter() {
    return this == LEFT ? "L" : "R";
  }

  @Override
  public String toString() {
    return this == LEFT ? "left" : "right";
  }
}
