package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.problem.Operation;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Directory;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Site;

/** Where a trace goes in a tree. Steps that name nothing in the tree are passed over. */
final class Route {
  /** The player stops here, so later steps need no shapes of their own. */
  private static final int MOST_FRAMES = 150;

  private static final int MOST_STEPS = 2000;

  /** What happens at a node, with the sign that its badge carries. */
  enum Action {
    VISIT(""),
    PRUNE("×"),
    TAKE("+"),
    REPLACE("▲"),
    REBUILD("R"),
    /** A node is made, in a build. */
    MAKE("");

    final String sign;

    Action(String sign) {
      this.sign = sign;
    }
  }

  /** A step at a node. A repeat is only in focus for a moment, and leaves no mark. */
  record Stop(int number, Action action, Site site, boolean isWrong, boolean isRepeat) {}

  /** The search circle, through a point, while some steps last. */
  record Reach(Point through, Cue cue) {}

  private record Mark(Site site, Action action) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Mark mark && action == mark.action && site.equals(mark.site);
    }

    @Override
    public int hashCode() {
      return site.path().hashCode();
    }
  }

  private final Track track;
  private final Operation operation;
  private final Directory tree;

  private final Set<Mark> marked = new HashSet<>(32);

  private final List<Stop> stops = new ArrayList<>();
  private final List<Reach> reaches = new ArrayList<>();
  private List<String> queue = List.of(NodePath.ROOT.text());

  private Route(Track track, Operation operation, @Nullable Site top) {
    this.track = track;
    this.operation = operation;
    this.tree = top == null ? Directory.EMPTY : top.directory();
  }

  /** The right route. For a build, {@code top} is the tree that it makes. */
  static Route right(WorkedOperation worked, @Nullable Site top) {
    Route route = new Route(Track.RIGHT, worked.task().operation(), top);
    for (int i = 0; i < Math.min(MOST_STEPS, worked.lines().size()); i++) {
      route.follow(i + 1, worked.lines().get(i).step(), false);
    }
    return route;
  }

  static Route yours(OperationMarks marks) {
    Route route = new Route(Track.YOURS, marks.task().operation(), marks.task().top());
    List<Step> steps = marks.answer().trace().steps();

    for (int i = 0; i < Math.min(MOST_STEPS, steps.size()); i++) {
      route.follow(i + 1, steps.get(i), marks.isWrong(i));
    }
    return route;
  }

  Track track() {
    return track;
  }

  List<Stop> stops() {
    return stops;
  }

  List<Reach> reaches() {
    return reaches;
  }

  Cue since(Stop stop) {
    return Cue.since(track, stop.number());
  }

  /** When the stop at an index is the latest one, or null if the player never gets there. */
  @Nullable Cue focus(int index) {
    int from = stops.get(index).number();
    int next = index + 1 < stops.size() ? stops.get(index + 1).number() : Cue.END;
    return from > MOST_FRAMES ? null : new Cue(track, from, next - 1);
  }

  /** For a build, when each node appears, by path. */
  Map<String, Cue> births() {
    Map<String, Cue> births = new HashMap<>();
    for (Stop stop : stops) {
      if (stop.action() == Action.MAKE) {
        births.putIfAbsent(stop.site().path().text(), since(stop));
      }
    }
    return births;
  }

  private void follow(int number, Step step, boolean isWrong) {
    boolean builds = operation instanceof Operation.Build;
    if (step instanceof Step.Visit visit) {
      stop(number, Action.VISIT, visit.node(), isWrong);
    } else if (step instanceof Step.Prune prune) {
      stop(number, Action.PRUNE, prune.node(), isWrong);
    } else if (step instanceof Step.Take take) {
      stop(number, Action.TAKE, take.node(), isWrong);
    } else if (step instanceof Step.Replace replace) {
      stop(number, Action.REPLACE, replace.with(), isWrong);
    } else if (step instanceof Step.Rebuild rebuild) {
      stop(number, Action.REBUILD, rebuild.node(), isWrong);
    } else if (builds && step instanceof Step.Attach attach) {
      stop(number, Action.MAKE, attach.node(), isWrong);
    } else if (builds && step instanceof Step.Split split) {
      stop(number, Action.MAKE, split.node(), isWrong);
    } else if (step instanceof Step.Best best) {
      reach(number, tree.point(best.point()));
    } else if (step instanceof Step.Heap heap) {
      if (operation instanceof Operation.KNearest search) {
        reach(number, heap.items().size() < search.k() ? null : farthest(heap, search.query()));
      } else if (operation instanceof Operation.Incremental) {
        round(number, heap.items(), isWrong);
      }
    }
  }

  /** The item that left the queue was opened or output. */
  private void round(int number, List<String> next, boolean isWrong) {
    for (String item : queue) {
      if (!next.contains(item)) {
        Point output = tree.point(item);
        if (output != null) {
          reach(number, output);
        } else {
          stop(number, Action.VISIT, item, isWrong);
        }
        break;
      }
    }
    queue = next;
  }

  private @Nullable Point farthest(Step.Heap heap, Location query) {
    Point farthest = null;
    for (String item : heap.items()) {
      Point point = tree.point(item);
      if (point != null
          && (farthest == null
              || query.squaredDistance(point.at()).compareTo(query.squaredDistance(farthest.at()))
                  > 0)) {
        farthest = point;
      }
    }
    return farthest;
  }

  private void stop(int number, Action action, String name, boolean isWrong) {
    Site site = tree.site(name);
    if (site != null) {
      boolean isRepeat = !marked.add(new Mark(site, action));
      stops.add(new Stop(number, action, site, isWrong, isRepeat));
    }
  }

  private void reach(int number, @Nullable Point through) {
    if (through == null) {
      return;
    }
    if (!reaches.isEmpty()) {
      Reach last = reaches.remove(reaches.size() - 1);
      if (last.cue().from() <= MOST_FRAMES) {
        reaches.add(new Reach(last.through(), new Cue(track, last.cue().from(), number - 1)));
      }
    }
    reaches.add(new Reach(through, Cue.since(track, number)));
  }
}
