package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.set.Case;
import org.kdtrace.grader.set.Recipe;
import org.kdtrace.grader.set.Request;
import org.kdtrace.grader.set.Scale;
import org.kdtrace.grader.set.SetLimit;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;

/** A random entry of a set, and how a draft of it becomes a problem. */
final class Brief {
  /** Without I and O, which look like digits, L and R, which spell paths, and the query's Q. */
  private static final String LETTERS = "ABCDEFGHJKMNPSTUVWXYZ";

  private static final List<String> SHORT_LABELS =
      LETTERS.chars().mapToObj(Character::toString).toList();
  private static final List<String> LONG_LABELS =
      IntStream.range(0, SetLimit.RANDOM_POINTS.most(false))
          .mapToObj(i -> SHORT_LABELS.get(i / 9) + (i % 9 + 1))
          .toList();

  private final Problem frame;
  private final Recipe recipe;
  private final Structure structure;
  private final Map<OperationKind, List<Misconception>> ideas = new EnumMap<>(OperationKind.class);

  Brief(Problem frame, Recipe recipe) {
    this.frame = frame;
    this.recipe = recipe;
    this.structure = Structures.of(frame);
    recipe
        .requests()
        .forEach(request -> ideas.put(request.kind(), Misconceptions.of(frame, request.kind())));
  }

  /** All of the problem but its points and operations. */
  Problem frame() {
    return frame;
  }

  Recipe recipe() {
    return recipe;
  }

  Structure structure() {
    return structure;
  }

  List<Misconception> ideas(OperationKind kind) {
    return ideas.getOrDefault(kind, List.of());
  }

  int dimensions() {
    return recipe.axes().size();
  }

  Scale axis(int axis) {
    return recipe.axes().get(axis);
  }

  boolean isPooled() {
    return !recipe.pool().isEmpty();
  }

  boolean has(Predicate<OperationKind> test) {
    return recipe.requests().stream().map(Request::kind).anyMatch(test);
  }

  /** Whether the order of a problem's points shapes its tree. */
  static boolean isOrdered(Problem problem) {
    return Structures.of(problem).hasPivots()
        && problem.conventions().split() == Conventions.Split.INSERTION;
  }

  /** The misconceptions that are exposed if they can be, though the set does not name them. */
  List<Misconception> commonIdeas() {
    return Misconceptions.all().stream()
        .filter(
            idea -> recipe.exposesCommon() && idea.isCommon() && !recipe.exposes().contains(idea))
        .filter(idea -> has(kind -> idea.appliesTo(frame, kind)))
        .toList();
  }

  /** Whether the set names this misconception, or it is exposed by default. */
  boolean targets(String id) {
    return Stream.concat(recipe.exposes().stream(), commonIdeas().stream())
        .anyMatch(idea -> idea.id().equals(id));
  }

  boolean allowsTies() {
    return recipe.asksFor(Case.TIE) || recipe.asksFor(Case.EQUAL_MINIMA) || targets("tie-side");
  }

  boolean allowsEqualDistances() {
    return allowsTies() || recipe.asksFor(Case.EQUAL_DISTANCES) || targets("prune-boundary");
  }

  boolean allowsEdges() {
    return recipe.asksFor(Case.ON_EDGE) || targets("open-boundary");
  }

  /** Where a value lies on its axis, from 0 to 1. */
  double share(int axis, Coordinate value) {
    Scale scale = axis(axis);
    if (scale.isText()) {
      return scale.indexOf(value) / (scale.size() - 1.0);
    }
    Cell bounds = frame.space().bounds();
    double low =
        (bounds == null ? scale.first() : Objects.requireNonNull(bounds.low(axis)))
            .number()
            .doubleValue();
    double high =
        (bounds == null ? scale.last() : Objects.requireNonNull(bounds.high(axis)))
            .number()
            .doubleValue();
    return (value.number().doubleValue() - low) / (high - low);
  }

  /** The problem, with its points labelled in order. */
  Problem problem(Draft draft) {
    return problem(draft, labels(), false);
  }

  /** The problem as a student gets it: labels that say nothing, and a list that is easy to use. */
  Problem labelled(Draft draft, Dice dice) {
    return problem(draft, dice.shuffled(labels()), !isOrdered(frame));
  }

  /** One for each first point and each insertion, so that a duplicate's looks like any other. */
  private List<String> labels() {
    int count = recipe.size();
    for (Request request : recipe.requests()) {
      count += request.kind() == OperationKind.INSERT ? 1 : 0;
    }
    return (count <= SHORT_LABELS.size() ? SHORT_LABELS : LONG_LABELS).subList(0, count);
  }

  private Problem problem(Draft draft, List<String> labels, boolean sorts) {
    List<Point> points = new ArrayList<>(labels.size());
    for (Point point : draft.points()) {
      points.add(
          point.label().isEmpty()
              ? new Point(labels.get(points.size()), point.at(), point.data())
              : point);
    }
    List<Point> first = new ArrayList<>(points.subList(0, recipe.size()));
    if (sorts) {
      first.sort(Comparator.comparing(Point::label));
    }
    boolean[] isHeld = new boolean[points.size()];
    Arrays.fill(isHeld, 0, first.size(), true);
    int unused = first.size();
    int spareLabel = points.size();
    List<Operation> operations = new ArrayList<>();
    for (Request request : recipe.requests()) {
      Draft.Aim aim = draft.aims().get(operations.size());
      int index = request.addsPoint() ? unused++ : aim.point();
      while (!request.addsPoint() && !isHeld[index]) {
        index = (index + 1) % isHeld.length;
      }
      isHeld[index] = !request.removesPoint();
      Point point = points.get(index);
      if (request.kind() == OperationKind.INSERT
          && !request.addsPoint()
          && draft.points().get(index).label().isEmpty()) {
        point = new Point(labels.get(spareLabel++), point.at(), point.data());
      }
      operations.add(operation(request, aim, point, first));
    }
    return new Problem(
        frame.id(),
        frame.structure(),
        frame.conventions(),
        frame.space(),
        operations.get(0) instanceof Operation.Build ? List.of() : first,
        operations,
        frame.ask(),
        frame.text());
  }

  private Operation operation(Request request, Draft.Aim aim, Point point, List<Point> first) {
    boolean isAbsent = request.contains().contains(Case.ABSENT);
    Location place = isAbsent ? aim.at() : point.at();
    int axis = Objects.requireNonNullElse(request.axis(), aim.axis());
    return switch (request.kind()) {
      case BUILD -> new Operation.Build(first);
      case INSERT -> new Operation.Insert(point);
      // An absent point has no label, and must not stand out by that.
      case DELETE ->
          request.byPlace() || recipe.asksFor(Case.ABSENT)
              ? new Operation.Delete(place, null)
              : new Operation.Delete(null, point.label());
      case FIND -> new Operation.Find(place);
      case FIND_MIN -> new Operation.FindExtreme(axis, Side.LEFT);
      case FIND_MAX -> new Operation.FindExtreme(axis, Side.RIGHT);
      case NEAREST -> new Operation.Nearest(aim.at());
      case K_NEAREST -> new Operation.KNearest(aim.at(), Objects.requireNonNull(request.count()));
      case INCREMENTAL -> new Operation.Incremental(aim.at(), request.count(), request.until());
      case RANGE, RANGE_COUNT -> range(aim, request.kind() == OperationKind.RANGE_COUNT);
      case RADIUS ->
          new Operation.Radius(
              aim.at(), Objects.requireNonNullElse(request.radius(), aim.radius()));
      case STAB -> new Operation.Stab(axis, aim.at().get(axis));
    };
  }

  private static Operation range(Draft.Aim aim, boolean countOnly) {
    Cell box = Cell.around(List.of(new Point("", aim.at()), new Point("", aim.to())));
    return new Operation.Range(box.lowCorner(), box.highCorner(), countOnly);
  }
}
