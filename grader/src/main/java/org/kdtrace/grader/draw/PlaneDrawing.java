package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Task;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** The plane, or in one dimension the line: cuts, points, targets and what routes did there. */
final class PlaneDrawing {
  static final int MOST_POINTS = 400;
  private static final int MOST_LABELS = 80;

  private final Viewport view;
  private final Scene scene;
  private final Margin margin;
  private final List<Shape.Box> cuts = new ArrayList<>();
  private final List<Labeller.Wish> labels = new ArrayList<>();

  PlaneDrawing(Viewport view, Space space, Margin margin) {
    this.view = view;
    this.scene = view.scene();
    this.margin = margin;
    if (view.isLine()) {
      Shape.Box area = view.area();
      cuts.add(new Shape.Box(area.x(), area.y() + area.height() / 2, area.width(), 0));
    }
    if (space.bounds() != null) {
      scene.add(Ink.BOUNDS, view.box(space.bounds()));
    }
  }

  void grid() {
    view.grid(scene);
  }

  void cuts(Site top, List<Point> points, Map<String, Cue> births) {
    for (Site site : top.preorder()) {
      Divider divider = site.node().divider();
      Cue cue = births.getOrDefault(site.path().text(), Cue.ALWAYS);
      if (divider instanceof Divider.Binary binary) {
        cut(Ink.CUT, view.cut(site.cell(), binary.axis(), binary.cut()), cue);
      } else if (divider instanceof Divider.Center center) {
        for (int axis = 0; axis < center.at().dimensions(); axis++) {
          cut(Ink.CUT, view.cut(site.cell(), axis, center.at().get(axis)), cue);
        }
      }
      if (divider instanceof Divider.Line line) {
        skipped(site.outerCell(), line, cue);
      } else if (divider instanceof Divider.Splitter splitter
          && view.shows(splitter.at())
          && points.stream().noneMatch(point -> point.at().equals(splitter.at()))) {
        scene.add(
            Ink.SPLITTER, Shape.Box.around(view.x(splitter.at()), view.y(splitter.at()), 3), cue);
        margin.explain(Symbol.SPLITTER);
      }
    }
  }

  private void skipped(Cell outer, Divider.Line line, Cue cue) {
    Cell cell = outer;
    for (Divider.Skipped split : line.skipped()) {
      scene.add(
          Ink.SKIPPED_SPACE,
          view.box(cell.trim(split.axis(), split.cut(), split.side().opposite())),
          cue);
      cut(Ink.SKIPPED_CUT, view.cut(cell, split.axis(), split.cut()), cue);
      cell = cell.trim(split.axis(), split.cut(), split.side());
      margin.explain(Symbol.SKIPPED);
    }
  }

  private void cut(Ink ink, Shape.Box cut, Cue cue) {
    scene.add(ink, new Shape.Line(cut.x(), cut.y(), cut.right(), cut.bottom()), cue);
    cuts.add(cut);
  }

  void target(Target target, Space space) {
    Operation operation = target.operation();
    Location at = target.at();
    if (operation instanceof Operation.Range range) {
      window(view.box(range.box(), view.area().grown(4)));
    } else if (operation instanceof Operation.Radius ball) {
      window(view.ball(ball.center(), ball.radius().doubleValue()));
    } else if (operation instanceof Operation.Stab stab) {
      stab(stab, space);
    }
    if (at != null && !view.shows(at)) {
      margin.note(at + " lies too far from the points to be in the picture.");
    } else if (at != null) {
      scene.cross(Ink.TARGET, view.x(at), view.y(at));
      if (!target.name().isEmpty()) {
        label(at, Ink.TARGET_TEXT, target.name());
      }
    }
  }

  private void window(@Nullable Shape shape) {
    if (shape != null) {
      scene.add(Ink.WINDOW, shape);
      if (shape instanceof Shape.Box box) {
        cuts.add(new Shape.Box(box.x(), box.y(), box.width(), 0));
        cuts.add(new Shape.Box(box.x(), box.bottom(), box.width(), 0));
        cuts.add(new Shape.Box(box.x(), box.y(), 0, box.height()));
        cuts.add(new Shape.Box(box.right(), box.y(), 0, box.height()));
      }
      margin.explain(Symbol.WINDOW);
    }
  }

  private void stab(Operation.Stab stab, Space space) {
    Shape.Box area = view.area();
    int at = view.place(stab.axis(), stab.value());
    Shape.Box line =
        stab.axis() == 0
            ? new Shape.Box(at, area.y(), 0, area.height())
            : new Shape.Box(area.x(), at, area.width(), 0);
    String name = space.axis(stab.axis()) + " = " + stab.value();
    if (!area.contains(line)) {
      margin.note("The line " + name + " lies too far from the points to be in the picture.");
      return;
    }
    cut(Ink.WINDOW, line, Cue.ALWAYS);
    labels.add(
        new Labeller.Wish(line.right(), line.y(), Ink.TARGET_TEXT, Lettering.shortened(name), ""));
  }

  void points(List<Point> points, Set<String> result) {
    for (Point point : points) {
      int x = view.x(point.at());
      int y = view.y(point.at());
      scene.add(Ink.POINT, new Shape.Disc(x, y, 3));
      if (result.contains(point.label())) {
        scene.add(Ink.RESULT, new Shape.Disc(x, y, 4), Cue.since(Track.RIGHT, Cue.END));
        margin.explain(Symbol.RESULT);
      }
      if (points.size() <= MOST_LABELS) {
        label(point.at(), Ink.POINT_TEXT, point.label());
      }
    }
    if (points.size() > MOST_LABELS) {
      margin.note("The plane has too many points to label.");
    }
  }

  private void label(Location at, Ink ink, String name) {
    labels.add(
        new Labeller.Wish(view.x(at), view.y(at), ink, Lettering.shortened(name), at.toString()));
  }

  void route(Route route, Task task) {
    Track track = route.track();
    for (int i = 0; i < route.stops().size(); i++) {
      Route.Stop stop = route.stops().get(i);
      Shape.Box cell = view.box(stop.site().cell());
      Cue focus = route.focus(i);
      if (focus != null) {
        boolean byBox =
            task.problem().conventions().pruneBy() == Conventions.PruneBy.BOX
                && !task.operation().kind().changesTree();
        scene.add(
            track.pick(Ink.YOUR_CELL, Ink.RIGHT_CELL),
            byBox ? view.box(stop.site().box()).grown(1) : cell,
            focus);
      }
      if (!stop.isRepeat()) {
        mark(stop, cell, route.since(stop));
      }
    }
    Location query = Target.query(task.operation());
    for (Route.Reach reach : route.reaches()) {
      Shape ball =
          query == null
              ? null
              : view.ball(
                  query, Math.sqrt(query.squaredDistance(reach.through().at()).doubleValue()));
      if (ball != null) {
        scene.add(track.pick(Ink.YOUR_CIRCLE, Ink.RIGHT_CIRCLE), ball, reach.cue());
        margin.explain(track.pick(Symbol.YOUR_CIRCLE, Symbol.RIGHT_CIRCLE));
      }
    }
  }

  private void mark(Route.Stop stop, Shape.Box cell, Cue cue) {
    boolean prunes = stop.action() == Route.Action.PRUNE;
    if (prunes || stop.action() == Route.Action.TAKE) {
      if (cue.track() == Track.YOURS) {
        scene.hatch(cell, prunes, cue);
      } else {
        scene.add(prunes ? Ink.RIGHT_PRUNED : Ink.RIGHT_TAKEN, cell, cue);
      }
    } else if (stop.action() == Route.Action.VISIT) {
      for (Point point : stop.site().node().points()) {
        int x = view.x(point.at());
        int y = view.y(point.at());
        if (cue.track() == Track.YOURS) {
          scene.add(Ink.YOUR_MARK, new Shape.Disc(x, y, 6), cue);
        } else {
          scene.add(Ink.RIGHT_MARK, Shape.Box.around(x, y, 7), cue);
        }
      }
    }
  }

  Scene finish() {
    int left = Labeller.label(scene, labels, cuts);
    if (left > 0) {
      margin.note("The plane has no room for " + Words.count(left, "label") + ".");
    }
    return scene;
  }
}
