package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.ProblemCheck;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;

/** A problem, read and written. */
public final class ProblemJson {
  /** The keys of a problem. */
  public static final List<String> KEYS =
      List.of(
          "format",
          "id",
          "structure",
          "conventions",
          "axes",
          "bounds",
          "points",
          "operations",
          "ask",
          "weights",
          "text",
          "$schema");

  private static final BigDecimal HEAVIEST = BigDecimal.valueOf(1000);

  private ProblemJson() {}

  /** Reads a problem and checks that it can be run. */
  public static Problem read(String text) {
    return ProblemCheck.solve(unchecked(Json.parse(text).only(KEYS))).problem();
  }

  /**
   * Reads a problem's keys and ignores any others. {@link ProblemCheck} is left to the caller.
   *
   * @param inherited conventions that the problem's own override
   */
  public static Problem unchecked(Field field, Field... inherited) {
    checkFormat(field);
    Structure structure = ConventionsJson.structure(field.get("structure"));
    Field[] layers = Arrays.copyOf(inherited, inherited.length + 1);
    layers[inherited.length] = field.get("conventions");
    Conventions conventions = ConventionsJson.read(structure, layers);
    List<Point> points = field.get("points").list(GeometryJson::point);
    List<String> axes =
        field.get("axes").isPresent()
            ? field.get("axes").list(Field::name)
            : Space.defaultAxes(
                points.isEmpty() ? dimensions(field) : points.get(0).at().dimensions());
    if (axes.isEmpty() || new HashSet<>(axes).size() < axes.size()) {
      throw field
          .get("axes")
          .fault("give each axis a name of its own, such as [\"name\", \"age\"].");
    }
    Cell bounds = field.get("bounds").orNull(GeometryJson::bounds);
    if (bounds == null && conventions.preset() == Conventions.Preset.ALGS4) {
      bounds = unitCube(axes.size());
    }
    return new Problem(
        field.get("id").or("problem", Field::name),
        structure.id(),
        conventions,
        new Space(axes, bounds),
        points,
        field.get("operations").list(operation -> OperationJson.read(operation, axes)),
        ask(field.get("ask"), field.get("weights")),
        field.get("text").or("", Field::text));
  }

  /** Refuses a file of another format. A file that names none is taken as this one. */
  public static void checkFormat(Field file) {
    Field format = file.get("format");
    if (format.isPresent() && !format.name().equalsIgnoreCase(Json.FORMAT)) {
      throw format.fault(
          "this release reads \""
              + Json.FORMAT
              + "\", not \""
              + format.name()
              + "\". Mend the value, or upgrade kdtrace.");
    }
  }

  private static Cell unitCube(int dimensions) {
    long[] ones = new long[dimensions];
    Arrays.fill(ones, 1);
    return Cell.between(Location.of(new long[dimensions]), Location.of(ones));
  }

  /** The length of the first list of coordinates in a problem that starts with no points. */
  private static int dimensions(Field problem) {
    List<Field> holders = new ArrayList<>();
    for (Field operation : problem.get("operations").items()) {
      List<Field> points = operation.get("points").items();
      holders.addAll(points.subList(0, Math.min(1, points.size())));
      holders.add(operation);
    }
    holders.add(problem.get("bounds"));
    for (Field holder : holders) {
      for (String key : List.of("at", "query", "low", "center")) {
        if (holder.get(key).isList() && !holder.get(key).items().isEmpty()) {
          return holder.get(key).items().size();
        }
      }
    }
    return 2;
  }

  public static Ask ask(Field aspects, Field weights) {
    if (!aspects.isPresent() && !weights.isPresent()) {
      return Ask.EVERYTHING;
    }
    Set<Aspect> asked = EnumSet.noneOf(Aspect.class);
    if (aspects.isPresent()) {
      (aspects.isList() ? aspects.items() : List.of(aspects))
          .forEach(item -> asked.add(item.oneOf(Aspect.values())));
      if (asked.isEmpty()) {
        throw aspects.fault(
            "nothing is asked for. Name an aspect, or remove \"ask\" to ask for all.");
      }
    }
    Map<Aspect, BigDecimal> weighted = new EnumMap<>(Aspect.class);
    if (weights.isPresent()) {
      weights.only(Arrays.stream(Aspect.values()).map(Aspect::toString).toList());
      for (Aspect aspect : Aspect.values()) {
        Field weight = weights.get(aspect.toString());
        if (weight.isPresent()) {
          if (weight.decimal().signum() <= 0 || weight.decimal().compareTo(HEAVIEST) > 0) {
            throw weight.fault(
                "a weight is more than 0 and at most 1000. To leave an aspect unmarked, leave it out of \"ask\".");
          }
          weighted.put(aspect, Coordinate.of(weight.decimal()).number());
        }
      }
    }
    return new Ask(asked, weighted);
  }

  public static String text(Problem problem) {
    return Json.pretty(out -> write(out, problem));
  }

  public static void write(JsonGenerator out, Problem problem) throws IOException {
    Space space = problem.space();
    out.writeStartObject();
    out.writeStringField("format", Json.FORMAT);
    out.writeStringField("id", problem.id());
    if (!problem.text().isEmpty()) {
      out.writeStringField("text", problem.text());
    }
    out.writeStringField("structure", problem.structure());
    ConventionsJson.write(out, problem.conventions(), Structures.of(problem));
    if (!space.axes().equals(Space.defaultAxes(space.dimensions()))
        || problem.allPoints().isEmpty()) {
      GeometryJson.writeNames(out, "axes", space.axes());
    }
    Cell bounds = space.bounds();
    if (bounds != null) {
      out.writeObjectFieldStart("bounds");
      GeometryJson.write(out, "low", bounds.lowCorner());
      GeometryJson.write(out, "high", bounds.highCorner());
      out.writeEndObject();
    }
    GeometryJson.writePoints(out, problem.points());
    out.writeArrayFieldStart("operations");
    for (Operation operation : problem.operations()) {
      OperationJson.write(out, operation);
    }
    out.writeEndArray();
    if (!problem.ask().aspects().isEmpty()) {
      GeometryJson.writeNames(out, "ask", problem.ask().aspects());
    }
    if (!problem.ask().weights().isEmpty()) {
      out.writeObjectFieldStart("weights");
      for (Map.Entry<Aspect, BigDecimal> weight : problem.ask().weights().entrySet()) {
        out.writeNumberField(weight.getKey().toString(), weight.getValue());
      }
      out.writeEndObject();
    }
    out.writeEndObject();
  }
}
