package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;

/** A problem's operations, read and written. */
public final class OperationJson {
  private static final Pattern CONDITION =
      Pattern.compile("\\s*([^<>=!≤≥≠]+?)\\s*(<=|>=|==|!=|[<>=≤≥≠])\\s*(\\S.*?)\\s*");

  private static final List<OperationKind> KINDS = List.of(OperationKind.values());

  private OperationJson() {}

  /**
   * Reads an operation. An axis may be given by its number or by one of the names in {@code axes}.
   */
  public static Operation read(Field field, List<String> axes) {
    OperationKind kind = field.get("op").oneOf(KINDS);
    field.only(keys(kind));
    return switch (kind) {
      case BUILD -> new Operation.Build(field.get("points").list(GeometryJson::point));
      case INSERT -> new Operation.Insert(GeometryJson.labelled(field));
      case DELETE -> delete(field);
      case FIND -> new Operation.Find(place(field, "at"));
      case FIND_MIN -> new Operation.FindExtreme(axis(field.get("axis"), axes), Side.LEFT);
      case FIND_MAX -> new Operation.FindExtreme(axis(field.get("axis"), axes), Side.RIGHT);
      case NEAREST -> new Operation.Nearest(place(field, "query"));
      case K_NEAREST ->
          new Operation.KNearest(
              place(field, "query"), field.get("k").integer(1, Integer.MAX_VALUE));
      case INCREMENTAL ->
          new Operation.Incremental(
              place(field, "query"),
              field.get("count").orNull(count -> count.integer(1, Integer.MAX_VALUE)),
              field.get("until").orNull(OperationJson::condition));
      case RANGE, RANGE_COUNT ->
          new Operation.Range(
              place(field, "low"), place(field, "high"), kind == OperationKind.RANGE_COUNT);
      case RADIUS -> new Operation.Radius(place(field, "center"), field.get("radius").decimal());
      case STAB ->
          new Operation.Stab(
              axis(field.get("axis"), axes), GeometryJson.coordinate(field.get("value")));
    };
  }

  /** The keys that an operation of this kind may have. */
  public static List<String> keys(OperationKind kind) {
    return switch (kind) {
      case BUILD -> List.of("op", "points");
      case INSERT -> List.of("op", "label", "at", "data");
      case DELETE -> List.of("op", "at", "label");
      case FIND -> List.of("op", "at");
      case FIND_MIN, FIND_MAX -> List.of("op", "axis");
      case NEAREST -> List.of("op", "query");
      case K_NEAREST -> List.of("op", "query", "k");
      case INCREMENTAL -> List.of("op", "query", "count", "until");
      case RANGE, RANGE_COUNT -> List.of("op", "low", "high");
      case RADIUS -> List.of("op", "center", "radius");
      case STAB -> List.of("op", "axis", "value");
    };
  }

  private static Location place(Field field, String key) {
    return GeometryJson.location(field.get(key));
  }

  public static int axis(Field field, List<String> axes) {
    return field.isNumber() || !field.isPresent()
        ? field.integer(0, Limit.DIMENSIONS.most() - 1)
        : axes.indexOf(field.oneOf(axes));
  }

  private static Operation delete(Field field) {
    if (!field.get("at").isPresent() && !field.get("label").isPresent()) {
      throw field.fault("delete needs to know which point. Give \"at\" or \"label\".");
    }
    return new Operation.Delete(
        field.get("at").orNull(GeometryJson::location), field.get("label").orNull(Field::name));
  }

  /** Reads "price &lt; 3.25", or the same as an object with field, op and value. */
  public static Condition condition(Field field) {
    if (field.isObject()) {
      field.only("field", "op", "value");
      return new Condition(
          field.get("field").name(),
          field.get("op").oneOf(Condition.Comparison.values()),
          GeometryJson.coordinate(field.get("value")));
    }
    Matcher parts = CONDITION.matcher(field.name());
    if (!parts.matches()) {
      throw field.fault(
          "write a condition as a field, a comparison and a value, such as \"price < 3.25\".");
    }
    Condition.Comparison comparison =
        switch (parts.group(2)) {
          case "<" -> Condition.Comparison.LESS;
          case "<=", "≤" -> Condition.Comparison.AT_MOST;
          case "!=", "≠" -> Condition.Comparison.UNEQUAL;
          case ">=", "≥" -> Condition.Comparison.AT_LEAST;
          case ">" -> Condition.Comparison.MORE;
          default -> Condition.Comparison.EQUAL;
        };
    String value = parts.group(3).replaceAll("^[\"']|[\"']$", "");
    return new Condition(parts.group(1), comparison, GeometryJson.coordinate(field.holding(value)));
  }

  public static void write(JsonGenerator out, Operation operation) throws IOException {
    out.writeStartObject();
    out.writeStringField("op", operation.kind().toString());
    if (operation instanceof Operation.Build build) {
      GeometryJson.writePoints(out, build.points());
    } else if (operation instanceof Operation.Insert insert) {
      GeometryJson.writeFields(out, insert.point());
    } else if (operation instanceof Operation.Delete delete) {
      if (delete.label() != null) {
        out.writeStringField("label", delete.label());
      }
      if (delete.at() != null) {
        GeometryJson.write(out, "at", delete.at());
      }
    } else if (operation instanceof Operation.Find find) {
      GeometryJson.write(out, "at", find.at());
    } else if (operation instanceof Operation.FindExtreme extreme) {
      out.writeNumberField("axis", extreme.axis());
    } else if (operation instanceof Operation.Nearest nearest) {
      GeometryJson.write(out, "query", nearest.query());
    } else if (operation instanceof Operation.KNearest nearest) {
      GeometryJson.write(out, "query", nearest.query());
      out.writeNumberField("k", nearest.k());
    } else if (operation instanceof Operation.Incremental search) {
      GeometryJson.write(out, "query", search.query());
      if (search.count() != null) {
        out.writeNumberField("count", search.count());
      }
      if (search.until() != null) {
        out.writeStringField("until", search.until().toString());
      }
    } else if (operation instanceof Operation.Range range) {
      GeometryJson.write(out, "low", range.low());
      GeometryJson.write(out, "high", range.high());
    } else if (operation instanceof Operation.Radius ball) {
      GeometryJson.write(out, "center", ball.center());
      GeometryJson.write(out, "radius", Coordinate.of(ball.radius()));
    } else if (operation instanceof Operation.Stab stab) {
      out.writeNumberField("axis", stab.axis());
      GeometryJson.write(out, "value", stab.value());
    }
    out.writeEndObject();
  }
}
