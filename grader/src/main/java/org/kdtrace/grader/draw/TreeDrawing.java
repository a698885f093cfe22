package org.kdtrace.grader.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;

/** A tree, with routes through it or with its differences from another tree. */
final class TreeDrawing {
  private static final int BADGE = 16;

  private final List<TreeLayout.Spot> spots;
  private final Scene scene;
  private final Margin margin;

  TreeDrawing(TreeLayout layout, Map<String, Cue> births, Margin margin) {
    this.spots = layout.spots();
    this.scene = layout.scene();
    this.margin = margin;
    for (TreeLayout.Spot spot : spots) {
      node(spot, births.getOrDefault(spot.path().text(), Cue.ALWAYS));
    }
  }

  static Scene empty() {
    return new Scene(140, 50)
        .add(Ink.SKIPPED_CUT, new Shape.Box(10, 10, 120, 30, 8))
        .add(Ink.SMALL_TEXT, new Shape.Label(70, 29, "the empty tree"));
  }

  Scene scene() {
    return scene;
  }

  private void node(TreeLayout.Spot spot, Cue cue) {
    Shape.Box box = spot.box();
    edge(Ink.EDGE, spot, 0, cue);
    scene.add(spot.node().isLeaf() ? Ink.LEAF : Ink.NODE, box, cue);
    List<String> lines = spot.lines().all();
    for (int i = 0; i < lines.size(); i++) {
      Shape.Label label =
          new Shape.Label(box.middle(), box.y() + 16 + i * TreeLayout.LINE, lines.get(i));
      scene.add(TreeLayout.ink(spot.lines(), i), label, cue);
    }
  }

  /** The edge into a node, or a line beside it. */
  private void edge(Ink ink, TreeLayout.Spot spot, int aside, Cue cue) {
    TreeLayout.Spot parent = spot.parent();
    if (parent == null) {
      return;
    }
    // Both ends lie inside the nodes, which are painted over them.
    int x1 = parent.box().middle();
    int y1 = parent.box().bottom() - 4;
    int x2 = spot.box().middle();
    int y2 = spot.box().y() + 4;
    int dx = 0;
    int dy = 0;
    if (aside != 0) {
      double length = Math.sqrt((double) (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
      dx = (int) Math.round(aside * (y2 - y1) / length);
      dy = (int) Math.round(aside * (x1 - x2) / length);
    }
    scene.add(ink, new Shape.Line(x1 + dx, y1 + dy, x2 + dx, y2 + dy), cue);
  }

  void route(Route route) {
    Track track = route.track();
    Set<String> badged = new HashSet<>();
    // A scapegoat is also visited, and a node has room for one badge: the later, rarer one.
    for (int i = route.stops().size() - 1; i >= 0; i--) {
      Route.Stop stop = route.stops().get(i);
      TreeLayout.Spot spot = spotOf(stop.site());
      Cue focus = route.focus(i);
      if (spot != null && focus != null) {
        scene.add(
            track.pick(Ink.YOUR_FOCUS, Ink.RIGHT_FOCUS), spot.box().grown(track.pick(6, 2)), focus);
      }
      if (spot == null || stop.isRepeat() || stop.action() == Route.Action.MAKE) {
        continue;
      }
      Cue cue = route.since(stop);
      if (badged.add(spot.path().text())) {
        badge(spot.box(), stop, cue);
      }
      if (stop.action() == Route.Action.VISIT) {
        edge(track.pick(Ink.YOUR_EDGE, Ink.RIGHT_EDGE), spot, track.pick(-4, 0), cue);
      } else if (track == Track.RIGHT && stop.action() == Route.Action.PRUNE) {
        shade(Ink.PRUNED_NODE, stop.site(), cue);
      } else if (track == Track.RIGHT && stop.action() == Route.Action.TAKE) {
        shade(Ink.TAKEN_NODE, stop.site(), cue);
      }
    }
  }

  private TreeLayout.@Nullable Spot spotOf(Site site) {
    for (TreeLayout.Spot spot : spots) {
      if (spot.path().equals(site.path())) {
        return spot;
      }
    }
    return null;
  }

  private void shade(Ink ink, Site subtree, Cue cue) {
    for (Site site : subtree.preorder()) {
      TreeLayout.Spot spot = spotOf(site);
      if (spot != null) {
        scene.add(ink, spot.box(), cue);
      }
    }
  }

  /**
   * The student's is round, at the node's top left. The right one's is square, at the top right.
   */
  private void badge(Shape.Box node, Route.Stop stop, Cue cue) {
    boolean isYours = cue.track() == Track.YOURS;
    String text = stop.action().sign + stop.number() + (stop.isWrong() ? "!" : "");
    int width = Math.min(29, Math.max(BADGE, Lettering.width(text, Ink.BADGE_TEXT.pen()) + 4));
    int x = isYours ? node.x() - 8 : node.right() + 8 - width;
    Shape.Box box = new Shape.Box(x, node.y() - 12, width, BADGE, isYours ? BADGE / 2 : 0);
    Ink ink = stop.isWrong() ? Ink.WRONG_BADGE : isYours ? Ink.YOUR_BADGE : Ink.RIGHT_BADGE;
    scene.add(ink, box, cue);
    scene.add(
        ink == Ink.YOUR_BADGE ? Ink.YOUR_BADGE_TEXT : Ink.BADGE_TEXT,
        new Shape.Label(box.middle(), box.y() + 12, text),
        cue);
    if (stop.isWrong()) {
      margin.explain(Symbol.WRONG_STEP);
    } else if (stop.action() == Route.Action.REPLACE) {
      margin.explain(Symbol.REPLACEMENT);
    } else if (stop.action() == Route.Action.REBUILD) {
      margin.explain(Symbol.SCAPEGOAT);
    }
  }

  /** Outlines the nodes that another tree does not have in the same place. */
  void against(@Nullable Sketch other, Symbol symbol) {
    Set<String> paths = Differences.of(spots.get(0).node(), other);
    for (TreeLayout.Spot spot : spots) {
      if (paths.contains(spot.path().text())) {
        scene.add(symbol == Symbol.DIFFERENT ? Ink.DIFFERENT_NODE : Ink.CHANGED_NODE, spot.box());
        margin.explain(symbol);
      }
    }
  }
}
