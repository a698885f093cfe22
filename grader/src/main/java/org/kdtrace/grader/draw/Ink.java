package org.kdtrace.grader.draw;

/** What a shape stands for, which fixes its look. Later inks are painted over earlier ones. */
@SuppressWarnings("ImmutableEnumChecker") // Pen is a record of numbers.
enum Ink {
  OPEN_SPACE(Pen.line(0xd5dae1, 1).filled(Pen.WHITE)),
  SKIPPED_SPACE(Pen.fill(0xeceef1)),
  RIGHT_PRUNED(Pen.fill(0xd9e7f8)),
  RIGHT_TAKEN(Pen.fill(0xcdebd7)),
  RIGHT_CELL(Pen.line(Pen.BLUE, 3.5)),
  YOUR_HATCH(Pen.line(0xdd9a5b, 1)),
  SKIPPED_CUT(Pen.line(Pen.SILVER, 1).dashed(2)),
  CUT(Pen.line(Pen.SILVER, 1.25)),
  BOUNDS(Pen.line(Pen.GREY, 1.25)),
  YOUR_CELL(Pen.line(Pen.ORANGE, 3).dashed(6)),
  /** From here to the next comment, shapes can reach past the plane and are clipped to it. */
  RIGHT_CIRCLE(Pen.line(Pen.BLUE, 1.75)),
  YOUR_CIRCLE(Pen.line(Pen.ORANGE, 2).dashed(6)),
  WINDOW(Pen.line(Pen.PURPLE, 2)),
  /** The tree's edges. */
  EDGE(Pen.line(Pen.SILVER, 1.25)),
  RIGHT_EDGE(Pen.line(Pen.BLUE, 3)),
  YOUR_EDGE(Pen.line(Pen.ORANGE, 2.5).dashed(5)),
  NODE(Pen.line(Pen.GREY, 1.25).filled(Pen.WHITE)),
  LEAF(Pen.line(Pen.GREY, 1.25).filled(0xf4f6f8)),
  PRUNED_NODE(Pen.line(Pen.GREY, 1.25).filled(0xd9e7f8)),
  TAKEN_NODE(Pen.line(Pen.GREY, 1.25).filled(0xcdebd7)),
  CHANGED_NODE(Pen.line(Pen.BLUE, 3).filled(0xe9f1fb)),
  DIFFERENT_NODE(Pen.line(Pen.RED, 3).filled(0xfdeeec).dashed(5)),
  RIGHT_FOCUS(Pen.line(Pen.BLUE, 3)),
  YOUR_FOCUS(Pen.line(Pen.ORANGE, 2.5).dashed(5)),
  RIGHT_BADGE(Pen.fill(Pen.BLUE)),
  YOUR_BADGE(Pen.line(Pen.ORANGE, 1.5).filled(Pen.WHITE)),
  WRONG_BADGE(Pen.fill(Pen.RED)),
  RIGHT_MARK(Pen.line(Pen.BLUE, 1.5)),
  YOUR_MARK(Pen.line(Pen.ORANGE, 1.5)),
  LEADER(Pen.line(Pen.BLACK, 0.6)),
  POINT(Pen.fill(Pen.BLACK)),
  SPLITTER(Pen.line(Pen.GREY, 1.25).filled(Pen.WHITE)),
  RESULT(Pen.line(Pen.GREEN, 2.5).filled(Pen.WHITE)),
  TARGET(Pen.line(Pen.PURPLE, 2.25)),
  SMALL_TEXT(Pen.text(Pen.GREY, 11)),
  NODE_TEXT(Pen.text(Pen.BLACK, 13).inBold()),
  PLACE_TEXT(Pen.text(Pen.GREY, 11).withHalo()),
  POINT_TEXT(Pen.text(Pen.BLACK, 13).inBold().withHalo()),
  TARGET_TEXT(Pen.text(Pen.PURPLE, 12).inBold().withHalo()),
  YOUR_BADGE_TEXT(Pen.text(0x8a3f05, 11).inBold()),
  BADGE_TEXT(Pen.text(Pen.WHITE, 11).inBold());

  private final Pen pen;

  Ink(Pen pen) {
    this.pen = pen;
  }

  Pen pen() {
    return pen;
  }

  boolean isClipped() {
    return this == RIGHT_CIRCLE || this == YOUR_CIRCLE || this == WINDOW;
  }
}
