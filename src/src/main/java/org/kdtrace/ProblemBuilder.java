package org.kdtrace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a {@link KdProblem}. Names and values are those of a problem file. A number is taken as
 * the decimal that it prints as, so {@code 0.1} is exactly one tenth. An axis counts from 0, for x.
 */
public final class ProblemBuilder {
  private final ObjectNode problem = JsonNodeFactory.instance.objectNode();
  private final ObjectNode conventions = problem.putObject("conventions");
  private final ArrayNode points = problem.putArray("points");
  private final ArrayNode operations = problem.putArray("operations");

  ProblemBuilder(String id) {
    problem.put("id", id);
  }

  /** The kind of tree, such as {@code "point"}, {@code "pr"} or {@code "sg"}. */
  public ProblemBuilder structure(String structure) {
    problem.put("structure", structure);
    return this;
  }

  /** Sets a convention, such as {@code ("pruneBy", "line")} or {@code ("preset", "opendsa")}. */
  public ProblemBuilder convention(String name, Object value) {
    conventions.put(name, value.toString());
    return this;
  }

  /** The root cell, by its lowest and highest corners. Without it, the cell is all of space. */
  public ProblemBuilder bounds(List<? extends Number> low, List<? extends Number> high) {
    corners(problem.putObject("bounds"), low, high);
    return this;
  }

  /** The aspects that an answer is marked on, such as {@code "visits"}. Without it, all are. */
  public ProblemBuilder ask(String... aspects) {
    Arrays.stream(aspects).forEach(problem.putArray("ask")::add);
    return this;
  }

  /** Adds a point to the starting tree. */
  public ProblemBuilder point(String label, Number... at) {
    place(points.addObject().put("label", label), "at", List.of(at));
    return this;
  }

  /** Adds the operation {@code build}, which makes a tree of these points where there is none. */
  public ProblemBuilder buildTree(List<KdPoint> from) {
    ArrayNode list = operation("build").putArray("points");
    from.forEach(point -> place(list.addObject().put("label", point.label()), "at", point.at()));
    return this;
  }

  /** Adds an insertion. */
  public ProblemBuilder insert(String label, Number... at) {
    place(operation("insert").put("label", label), "at", List.of(at));
    return this;
  }

  /** Adds the deletion of the point with this label. */
  public ProblemBuilder delete(String label) {
    operation("delete").put("label", label);
    return this;
  }

  /** Adds the deletion of the point at this place. */
  public ProblemBuilder deleteAt(Number... at) {
    place(operation("delete"), "at", List.of(at));
    return this;
  }

  /** Adds a search for the point at this place. */
  public ProblemBuilder find(Number... at) {
    place(operation("find"), "at", List.of(at));
    return this;
  }

  /** Adds a search for the least coordinate on an axis. */
  public ProblemBuilder findMin(int axis) {
    operation("findMin").put("axis", axis);
    return this;
  }

  /** Adds a search for the greatest coordinate on an axis. */
  public ProblemBuilder findMax(int axis) {
    operation("findMax").put("axis", axis);
    return this;
  }

  /** Adds a nearest-neighbour search. */
  public ProblemBuilder nearest(Number... query) {
    place(operation("nearest"), "query", List.of(query));
    return this;
  }

  /** Adds a search for the k nearest neighbours. */
  public ProblemBuilder kNearest(int k, Number... query) {
    place(operation("kNearest").put("k", k), "query", List.of(query));
    return this;
  }

  /** Adds an incremental search that stops after {@code count} neighbours. */
  public ProblemBuilder incremental(int count, Number... query) {
    place(operation("incremental").put("count", count), "query", List.of(query));
    return this;
  }

  /** Adds a search for the points in a closed box. */
  public ProblemBuilder range(List<? extends Number> low, List<? extends Number> high) {
    corners(operation("range"), low, high);
    return this;
  }

  /** Adds a count of the points in a closed box. */
  public ProblemBuilder rangeCount(List<? extends Number> low, List<? extends Number> high) {
    corners(operation("rangeCount"), low, high);
    return this;
  }

  /** Adds a search for the points in a closed ball. */
  public ProblemBuilder radius(Number radius, Number... center) {
    place(operation("radius").put("radius", KdPoint.decimal(radius)), "center", List.of(center));
    return this;
  }

  /** Adds a search for the nodes whose cells meet the line on which an axis has this value. */
  public ProblemBuilder stab(int axis, Number value) {
    operation("stab").put("axis", axis).put("value", KdPoint.decimal(value));
    return this;
  }

  /**
   * Checks the problem and returns it.
   *
   * @throws InvalidInputException if it is faulty or cannot be run
   */
  public KdProblem build() {
    try {
      return KdProblem.fromJson(problem.toString());
    } catch (InvalidInputException e) {
      // The caller wrote no file, so a line means nothing to them.
      throw new InvalidInputException(String.valueOf(e.getMessage()).replaceFirst("^line 1, ", ""));
    }
  }

  private ObjectNode operation(String name) {
    return operations.addObject().put("op", name);
  }

  private static void corners(
      ObjectNode owner, List<? extends Number> low, List<? extends Number> high) {
    place(owner, "low", low);
    place(owner, "high", high);
  }

  private static void place(ObjectNode owner, String key, List<? extends Number> at) {
    at.stream().map(KdPoint::decimal).forEach(owner.putArray(key)::add);
  }
}
