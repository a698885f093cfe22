package org.kdtrace.grader.draw;

/** What a legend can explain, in the order in which it does. */
@SuppressWarnings("ImmutableEnumChecker") // Key is a record of strings.
enum Symbol {
  YOUR_ROUTE("your route, by step", "dashed orange lines and round marks", route(Track.YOURS)),
  RIGHT_ROUTE("the right route, by step", "solid blue lines and square marks", route(Track.RIGHT)),
  WRONG_STEP("a wrong step", "a red number with !", badge(Ink.WRONG_BADGE, 8, "!")),
  YOUR_PRUNE("you pruned (×)", "rising hatching", sample().hatch(swatch(), true, Cue.ALWAYS)),
  RIGHT_PRUNE("to be pruned (×)", "blue shading", sample().add(Ink.RIGHT_PRUNED, swatch())),
  YOUR_TAKE("you took whole (+)", "falling hatching", sample().hatch(swatch(), false, Cue.ALWAYS)),
  RIGHT_TAKE("to be taken whole (+)", "green shading", sample().add(Ink.RIGHT_TAKEN, swatch())),
  REPLACEMENT("moves up as a replacement", "▲", sign("▲")),
  SCAPEGOAT("the scapegoat", "R", sign("R")),
  YOUR_CIRCLE("your search circle", "a dashed orange circle", ring(Ink.YOUR_CIRCLE, 7)),
  RIGHT_CIRCLE("the right search circle", "a solid blue circle", ring(Ink.RIGHT_CIRCLE, 7)),
  WINDOW("the region asked about", "a purple outline", sample().add(Ink.WINDOW, swatch())),
  RESULT("in the right result", "a green ring", ring(Ink.RESULT, 4)),
  SPLITTER(
      "a splitter with no point",
      "a hollow square",
      sample().add(Ink.SPLITTER, Shape.Box.around(16, 9, 3))),
  SKIPPED(
      "empty space that is skipped",
      "grey shading",
      sample().add(Ink.SKIPPED_SPACE, swatch()).add(Ink.SKIPPED_CUT, swatch())),
  DIFFERENT(
      "in your tree, and not so in the right one",
      "a dashed red outline",
      sample().add(Ink.DIFFERENT_NODE, swatch())),
  CORRECTED(
      "in the right tree, and not so in yours",
      "a thick blue outline",
      sample().add(Ink.CHANGED_NODE, swatch())),
  CHANGED(
      "new, changed or moved", "a thick blue outline", sample().add(Ink.CHANGED_NODE, swatch()));

  private final Key key;

  Symbol(String text, String words, Scene sample) {
    this.key = new Key(text, words, Svg.of(sample, ""));
  }

  Key key() {
    return key;
  }

  private static Scene sample() {
    return new Scene(32, 18);
  }

  private static Shape.Box swatch() {
    return new Shape.Box(3, 2, 26, 14);
  }

  private static Scene ring(Ink ink, int radius) {
    return sample().add(ink, new Shape.Disc(16, 9, radius));
  }

  private static Scene sign(String text) {
    return sample().add(Ink.NODE_TEXT, new Shape.Label(16, 14, text));
  }

  private static Scene badge(Ink ink, int corner, String text) {
    return sample()
        .add(ink, new Shape.Box(8, 1, 16, 16, corner))
        .add(Ink.BADGE_TEXT, new Shape.Label(16, 13, text));
  }

  private static Scene route(Track track) {
    return sample()
        .add(track.pick(Ink.YOUR_EDGE, Ink.RIGHT_EDGE), new Shape.Line(0, 9, 16, 9))
        .add(
            track.pick(Ink.YOUR_BADGE, Ink.RIGHT_BADGE),
            new Shape.Box(15, 1, 16, 16, track.pick(8, 0)))
        .add(track.pick(Ink.YOUR_BADGE_TEXT, Ink.BADGE_TEXT), new Shape.Label(23, 13, "1"));
  }
}
