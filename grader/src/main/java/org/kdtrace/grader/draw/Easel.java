package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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
    targets.forEach(target -> drawing.target(target, problem.space()));
    drawing.points(points, result);
    routes.forEach(route -> drawing.route(route, task));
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
    tree(caption, root, this::layout, this::routes);
  }

  /** The same, with the nodes marked that another tree does not have in the same place. */
  void tree(String caption, @Nullable Node root, @Nullable Sketch other, Symbol symbol) {
    tree(caption, root, this::layout, drawing -> drawing.against(other, symbol));
  }

  /** A tree as a student wrote it. */
  void written(String caption, @Nullable Sketch root) {
    tree(caption, root, this::layout, this::routes);
  }

  void written(String caption, @Nullable Sketch root, @Nullable Sketch other, Symbol symbol) {
    tree(caption, root, this::layout, drawing -> drawing.against(other, symbol));
  }

  private void routes(TreeDrawing drawing) {
    routes.forEach(drawing::route);
  }

  private @Nullable TreeLayout layout(Node root) {
    return layouts.of(root, this::nodeText);
  }

  private @Nullable TreeLayout layout(Sketch root) {
    return TreeLayout.of(root, null, nodeText());
  }

  private <T> void tree(
      String caption,
      @Nullable T root,
      Function<T, @Nullable TreeLayout> arrange,
      Consumer<TreeDrawing> overlay) {
    if (root == null) {
      figures.add(new Figure(TreeDrawing.empty(), caption, caption + ": empty."));
      return;
    }
    TreeLayout layout = arrange.apply(root);
    if (layout == null) {
      margin.note(caption + " is too large to draw.");
      return;
    }
    TreeDrawing drawing = new TreeDrawing(layout, births, margin);
    overlay.accept(drawing);
    figures.add(
        new Figure(drawing.scene(), caption, caption + ", by path. " + layout.listing() + "."));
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
