package org.kdtrace.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.structure.Structure;
import org.kdtrace.tree.Tree;

/** Refuses a problem that cannot be run, naming the part at fault and the mend. */
public final class ProblemCheck {
  private final Problem problem;
  private final Structure structure;
  private final Space space;

  /** The first coordinate met on each axis, which fixes whether it holds numbers or text. */
  private final @Nullable Coordinate[] samples;

  private ProblemCheck(Problem problem) {
    this.problem = problem;
    this.structure = Structures.of(problem);
    this.space = problem.space();
    this.samples = new Coordinate[space.dimensions()];
  }

  /** Checks a problem by solving it. */
  public static Solution solve(Problem problem) {
    ProblemCheck check = new ProblemCheck(problem);
    check.setting();
    check.points("points", problem.points());
    for (int i = 0; i < problem.operations().size(); i++) {
      check.arguments(check.place(i), problem.operations().get(i));
    }
    check.text();
    Solution solution = Solution.of(problem);
    check.sequence(solution);
    return solution;
  }

  private Object place(int index) {
    return new Numbered(index, problem.operations().get(index));
  }

  private record Numbered(int index, Operation operation) {
    @Override
    public String toString() {
      return "operation " + (index + 1) + " (" + operation.kind() + ")";
    }
  }

  /** Where a fault would be. Nearly no point has one, so this is put into words late. */
  private record At(Object list, String label) {
    @Override
    public String toString() {
      return list + ", point " + label;
    }
  }

  private static void require(boolean holds, Object place, Supplier<String> fault) {
    if (!holds) {
      throw fault(place, fault.get());
    }
  }

  private static InvalidInputException fault(Object place, String message) {
    return new InvalidInputException(message).within(place.toString());
  }

  private void setting() {
    Limit.DIMENSIONS.check(space.dimensions(), "Use fewer coordinates.");
    Limit.POINTS.check(problem.allPoints().size(), "Use fewer points.");
    Limit.OPERATIONS.check(problem.operations().size(), "Split it into several problems.");
    require(
        !problem.operations().isEmpty(),
        "operations",
        () ->
            "there is nothing to do. Add an operation, such as {\"op\": \"nearest\", \"query\": [60, 60]}.");
    axis("conventions.firstAxis", problem.conventions().firstAxis());
    Cell bounds = space.bounds();
    if (bounds != null) {
      bounds(bounds.lowCorner(), bounds.highCorner());
    } else if (structure.halvesCells()
        || problem.conventions().axisRule() == Conventions.AxisRule.LONGEST_CELL_SIDE) {
      throw fault(
          "bounds",
          (structure.halvesCells()
                  ? "a " + structure.title() + " halves its cells"
                  : "longestCellSide measures cells")
              + ", so it needs bounds. Add \"bounds\": {\"low\": [0, 0], \"high\": [100, 100]}.");
    }
    structure.validate(problem);
  }

  private void bounds(Location low, Location high) {
    location("bounds", low);
    location("bounds", high);
    for (int axis = 0; axis < space.dimensions(); axis++) {
      if (low.get(axis).compareTo(high.get(axis)) >= 0) {
        throw fault(
            "bounds",
            "low is not below high in " + space.axis(axis) + ". Give the smaller corner as low.");
      }
    }
  }

  private void axis(Object place, int axis) {
    if (axis < 0 || axis >= space.dimensions()) {
      throw fault(
          place,
          "there is no axis "
              + axis
              + ". Use 0 to "
              + (space.dimensions() - 1)
              + "; 0 is "
              + space.axis(0)
              + ".");
    }
  }

  private void location(Object place, Location at) {
    if (at.dimensions() != space.dimensions()) {
      throw fault(
          place,
          at
              + " has "
              + Words.count(at.dimensions(), "coordinate")
              + " but the problem has "
              + Words.count(space.dimensions(), "dimension")
              + ". Give one for each axis.");
    }
    for (int axis = 0; axis < at.dimensions(); axis++) {
      coordinate(place, axis, at.get(axis));
    }
  }

  private void coordinate(Object place, int axis, Coordinate value) {
    Coordinate sample = samples[axis];
    if (sample == null) {
      samples[axis] = value;
    } else if ((sample instanceof Coordinate.Text) != (value instanceof Coordinate.Text)) {
      throw fault(
          place,
          "the axis "
              + space.axis(axis)
              + " has both \""
              + sample
              + "\" and \""
              + value
              + "\". Use only numbers, or only text, on one axis.");
    }
  }

  private void points(Object place, List<Point> points) {
    if (points.isEmpty()) {
      return;
    }
    Set<String> labels = new HashSet<>(2 * points.size());
    Map<Location, Point> places = new HashMap<>(2 * points.size());
    for (Point point : points) {
      String label = point.label();
      At here = new At(place, label);
      if (!isVisible(label) || label.startsWith("/")) {
        throw fault(
            here, "a label cannot be empty or start with /, which marks a path. Rename it.");
      }
      location(here, point.at());
      if (!labels.add(label)) {
        throw fault(here, "the label is used twice. Rename one of the points.");
      }
      Point twin = places.put(point.at(), point);
      if (twin != null) {
        throw fault(
            here,
            twin.label()
                + " is also at "
                + point.at()
                + ". Move one of them, or add it with an insert operation to trace a duplicate.");
      }
      if (space.bounds() != null && !space.bounds().contains(point.at())) {
        throw fault(
            here,
            point.at()
                + " lies outside the bounds "
                + space.rootCell()
                + ". Move it, or widen the bounds.");
      }
    }
  }

  private static boolean isVisible(String label) {
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (!Character.isSpaceChar(c)
          && !Character.isISOControl(c)
          && Character.getType(c) != Character.FORMAT) {
        return true;
      }
    }
    return false;
  }

  private void arguments(Object place, Operation operation) {
    points(place, operation.added());
    if (operation instanceof Operation.Delete delete && delete.at() != null) {
      location(place, delete.at());
    } else if (operation instanceof Operation.Find find) {
      location(place, find.at());
    } else if (operation instanceof Operation.FindExtreme extreme) {
      axis(place, extreme.axis());
    } else if (operation instanceof Operation.Nearest nearest) {
      location(place, nearest.query());
    } else if (operation instanceof Operation.KNearest nearest) {
      location(place, nearest.query());
      require(nearest.k() > 0, place, () -> "k must be 1 or more.");
    } else if (operation instanceof Operation.Incremental search) {
      location(place, search.query());
      require(
          search.count() == null || search.count() > 0, place, () -> "count must be 1 or more.");
      if (search.until() != null) {
        condition(place, search.until());
      }
    } else if (operation instanceof Operation.Range range) {
      location(place, range.low());
      location(place, range.high());
      require(
          range.box().contains(range.low()),
          place,
          () ->
              "low "
                  + range.low()
                  + " is above high "
                  + range.high()
                  + " on some axis. Give the smaller values as low.");
    } else if (operation instanceof Operation.Radius ball) {
      location(place, ball.center());
      require(ball.radius().signum() >= 0, place, () -> "the radius is negative. Give 0 or more.");
    } else if (operation instanceof Operation.Stab stab) {
      axis(place, stab.axis());
      coordinate(place, stab.axis(), stab.value());
    }
  }

  private void condition(Object place, Condition until) {
    List<Point> points = problem.allPoints();
    List<Point> having =
        points.stream().filter(point -> point.data().containsKey(until.field())).toList();
    require(
        points.isEmpty() || !having.isEmpty(),
        place,
        () ->
            "no point has \""
                + until.field()
                + "\" in its data. Add \"data\": {\""
                + until.field()
                + "\": "
                + until.value()
                + "} to the points, or mend the name.");
    for (Point point : having) {
      Coordinate value = point.data().get(until.field());
      require(
          (value instanceof Coordinate.Text) == (until.value() instanceof Coordinate.Text),
          place,
          () ->
              "the "
                  + until.field()
                  + " of "
                  + point.label()
                  + " is \""
                  + value
                  + "\", which cannot be compared with \""
                  + until.value()
                  + "\". Use only numbers, or only text.");
    }
  }

  /** Text can be ordered but not measured. */
  private void text() {
    for (int axis = 0; axis < samples.length; axis++) {
      Coordinate sample = samples[axis];
      if (sample instanceof Coordinate.Text) {
        String why =
            "the axis "
                + space.axis(axis)
                + " holds text (\""
                + sample
                + "\"), which has an order but no distances";
        require(
            structure.ordersText(),
            "structure",
            () ->
                why
                    + ". The "
                    + structure.title()
                    + " measures its axes; use the structure point.");
        require(
            problem.conventions().axisRule() == Conventions.AxisRule.CYCLE,
            "conventions.axisRule",
            () -> why + ". Use cycle.");
        for (int i = 0; i < problem.operations().size(); i++) {
          require(
              !problem.operations().get(i).kind().measuresDistance(),
              place(i),
              () -> why + ". Use find, findMin or range, or put numbers on that axis.");
        }
      }
    }
  }

  /** What depends on the tree that each operation meets. */
  private void sequence(Solution solution) {
    for (int i = 0; i < solution.operations().size(); i++) {
      WorkedOperation worked = solution.operations().get(i);
      Tree tree = worked.task().tree();
      Operation operation = worked.task().operation();
      if (operation instanceof Operation.Build) {
        require(
            tree.size() == 0,
            place(i),
            () -> "build needs an empty tree. Leave \"points\" empty, or use insert.");
      } else if (operation instanceof Operation.Insert insert
          && worked.effect().outcome() == null) {
        String label = insert.point().label();
        if (tree.root() != null && tree.root().find(label) != null) {
          throw fault(
              place(i),
              "the tree already has a point labelled "
                  + label
                  + ". Give the new one another label.");
        }
      } else if (operation instanceof Operation.Delete delete
          && delete.at() != null
          && delete.label() != null) {
        require(
            tree.points().stream()
                .allMatch(
                    point ->
                        point.at().equals(delete.at()) == point.label().equals(delete.label())),
            place(i),
            () ->
                delete.label()
                    + " is not the point at "
                    + delete.at()
                    + ". Give only one of at and label.");
      }
    }
    if (!Lists.any(solution.operations(), worked -> !worked.task().asked().isEmpty())) {
      throw fault(
          "ask",
          "no operation here has "
              + Words.list(List.copyOf(problem.ask().aspects()))
              + ". Ask for some of "
              + Words.list(List.copyOf(solution.operations().get(0).task().aspects()))
              + ".");
    }
  }
}
