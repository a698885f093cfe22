package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Limit;

/** Coordinates, places and points, read and written. */
public final class GeometryJson {
  private GeometryJson() {}

  public static Coordinate coordinate(Field field) {
    return coordinate(field, Limit.DIGITS);
  }

  /** A number in quotes is still a number: ordering it as text would put 10 before 5. */
  static Coordinate coordinate(Field field, Limit digits) {
    int whole = field.shortWhole();
    if (whole >= 0) {
      return Coordinate.of(whole);
    }
    if (field.isPresent() && !field.isList() && !field.isObject() && !field.isNumber()) {
      if (field.name().matches("[+-]?\\d+,\\d+")) {
        throw field.fault(
            "\""
                + field.name()
                + "\" has a comma. Write decimals with a point, and thousands without a mark.");
      }
      return new Coordinate.Text(field.name());
    }
    return Coordinate.of(field.decimal(digits));
  }

  public static Location location(Field field) {
    return location(field, Limit.DIGITS);
  }

  static Location location(Field field, Limit digits) {
    List<Coordinate> items = new ArrayList<>(2);
    for (int i = 0; field.isList() && i < field.size(); i++) {
      items.add(coordinate(field.item(i), digits));
    }
    if (items.isEmpty()) {
      throw field.fault("give the coordinates as a list, such as [30, 40].");
    }
    return new Location(items);
  }

  public static Point point(Field field) {
    return labelled(field.only("label", "at", "data"));
  }

  static Point labelled(Field field) {
    Field data = field.get("data");
    Map<String, Coordinate> values = data.or(Map.of(), GeometryJson::data);
    return new Point(field.get("label").name(), location(field.get("at")), values);
  }

  private static Map<String, Coordinate> data(Field field) {
    Map<String, Coordinate> values = new LinkedHashMap<>();
    for (String key : field.keys()) {
      values.put(key, coordinate(field.get(key)));
    }
    return values;
  }

  public static Cell bounds(Field field) {
    Location low = location(field.only("low", "high").get("low"));
    return Cell.between(low, location(field.get("high")));
  }

  public static void write(JsonGenerator out, String key, Coordinate value) throws IOException {
    out.writeFieldName(key);
    write(out, value);
  }

  private static void write(JsonGenerator out, Coordinate value) throws IOException {
    if (value instanceof Coordinate.Decimal) {
      out.writeNumber(value.toString());
    } else {
      out.writeString(value.toString());
    }
  }

  public static void write(JsonGenerator out, String key, Location at) throws IOException {
    out.writeArrayFieldStart(key);
    for (Coordinate value : at.coordinates()) {
      write(out, value);
    }
    out.writeEndArray();
  }

  static void writePoints(JsonGenerator out, List<Point> points) throws IOException {
    out.writeFieldName("points");
    // The flag asks the layout for one point on each line, which a leaf's labels do not need.
    out.writeStartArray(true);
    for (Point point : points) {
      out.writeStartObject();
      writeFields(out, point);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  static void writeFields(JsonGenerator out, Point point) throws IOException {
    out.writeStringField("label", point.label());
    write(out, "at", point.at());
    if (!point.data().isEmpty()) {
      out.writeObjectFieldStart("data");
      for (Map.Entry<String, Coordinate> entry : point.data().entrySet()) {
        write(out, entry.getKey(), entry.getValue());
      }
      out.writeEndObject();
    }
  }

  public static void writeNames(JsonGenerator out, String key, Collection<?> names)
      throws IOException {
    out.writeArrayFieldStart(key);
    for (Object name : names) {
      out.writeString(name.toString());
    }
    out.writeEndArray();
  }
}
