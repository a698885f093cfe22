package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Task;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;

/** Gathers the figures of one task that are shown together. */
final class Easel {
  private final Task task;
  private final Problem problem;
  private final Layouts layouts;
  private final List<Figure> figures = new ArrayList<>();
  private final Margin margin = new Margin();
  private final List<Route> routes = new ArrayList<>();
  private Map<String, Cue> births = Map.of();

  Easel(Task task, Layouts layouts) {
    this.layouts = layouts;
    this.task = task;
    this.problem = task.problem();
  }

  /** A route for the figures that are drawn from now on. */
  void add(Route route) {
    routes.add(route);
    Track track = route.track();
    if (task.operation() instanceof Operation.Build) {
      births = route.births();
      return;
    }
    for (Route.Stop stop : route.stops()) {
      margin.explain(track.pick(Symbol.YOUR_ROUTE, Symbol.RIGHT_ROUTE));
      if (stop.action() == Route.Action.PRUNE) {
        margin.explain(track.pick(Symbol.YOUR_PRUNE, Symbol.RIGHT_PRUNE));
      } else if (stop.action() == Route.Action.TAKE) {
        margin.explain(track.pick(Symbol.YOUR_TAKE, Symbol.RIGHT_TAKE));
      }
    }
  }

  /** Draws nothing where the space is not a line or a plane of numbers. */
  void plane(
      String caption,
      @Nullable Site top,
      List<Point> points,
      List<Target> targets,
      Set<String> result) {
    Viewport view = Viewport.of(problem, targets);
    if (view == null) {
      return;
    }
    if (points.size() > PlaneDrawing.MOST_POINTS) {
      margin.note("With " + points.size() + " points, the plane is too full to draw.");
      return;
    }
    PlaneDrawing drawing = new PlaneDrawing(view, problem.space(), margin);
    if (top != null) {
      drawing.cuts(top, points, births);
    } else {
      drawing.grid();
    }
    for (Target target : targets) {
      drawing.target(target, problem.space());
    }
    drawing.points(points, result);
    for (Route route : routes) {
      drawing.route(route, task);
    }
    String title = (view.isLine() ? "The line" : "The plane") + caption;
    String description =
        title
            + ", with "
            + Words.count(points.size(), "point")
            + (top == null ? "." : " and the cuts of the tree.");
    figures.add(new Figure(drawing.finish(), title, description));
  }

  /** A tree that the algorithms made, with the routes. */
  void tree(String caption, @Nullable Node root) {
    routes(draw(caption, root));
  }

  /** The same, with the nodes marked that another tree does not have in the same place. */
  void tree(String caption, @Nullable Node root, @Nullable Sketch other, Symbol symbol) {
    against(draw(caption, root), other, symbol);
  }

  /** A tree as a student wrote it. */
  void written(String caption, @Nullable Sketch root) {
    routes(draw(caption, root));
  }

  void written(String caption, @Nullable Sketch root, @Nullable Sketch other, Symbol symbol) {
    against(draw(caption, root), other, symbol);
  }

  private void routes(@Nullable TreeDrawing drawing) {
    for (int i = 0; drawing != null && i < routes.size(); i++) {
      drawing.route(routes.get(i));
    }
  }

  private static void against(
      @Nullable TreeDrawing drawing, @Nullable Sketch other, Symbol symbol) {
    if (drawing != null) {
      drawing.against(other, symbol);
    }
  }

  private @Nullable TreeDrawing draw(String caption, @Nullable Node root) {
    return root == null ? empty(caption) : laidOut(caption, layouts.of(root, this::nodeText));
  }

  private @Nullable TreeDrawing draw(String caption, @Nullable Sketch root) {
    return root == null ? empty(caption) : laidOut(caption, TreeLayout.of(root, null, nodeText()));
  }

  private @Nullable TreeDrawing empty(String caption) {
    figures.add(new Figure(TreeDrawing.empty(), caption, caption + ": empty."));
    return null;
  }

  /** Adds a tree's figure, and returns it to be drawn on. Null if it is too large. */
  private @Nullable TreeDrawing laidOut(String caption, @Nullable TreeLayout layout) {
    if (layout == null) {
      margin.note(caption + " is too large to draw.");
      return null;
    }
    TreeDrawing drawing = new TreeDrawing(layout, births, margin);
    figures.add(
        new Figure(drawing.scene(), caption, caption + ", by path. " + layout.listing() + "."));
    return drawing;
  }

  private NodeText nodeText() {
    // A queue names subtrees by their paths, in a point tree too.
    boolean showsPaths =
        !task.structure().hasPivots()
            || Lists.any(problem.operations(), Operation.Incremental.class::isInstance);
    return new NodeText(problem.space(), task.directory(), task.operation().added(), showsPaths);
  }

  Figures finish() {
    return margin.around(figures);
  }
}
