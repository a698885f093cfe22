package org.kdtrace.grader.worksheet;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.io.Sha256;
import org.kdtrace.json.GeometryJson;
import org.kdtrace.json.Json;
import org.kdtrace.json.OperationJson;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Instructions;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Sketch;

/**
 * Writes the papers of one page as JSON for its script; templates/worksheet/problem.js reads it.
 * What students share, such as the rules, is written once as a form, so that a class fits in one
 * file. Coordinates are strings, because JavaScript's numbers would round them.
 */
public final class PaperData {
  private final Map<String, Integer> forms = new LinkedHashMap<>();

  PaperData() {}

  /** The forms of the papers written so far. */
  public String forms() {
    return embeddable("[" + String.join(",", forms.keySet()) + "]");
  }

  /** JSON that cannot end its script element or open a comment in it. */
  static String embeddable(String json) {
    return json.replace("<", "\\u003c");
  }

  /** Only the places of the id's capitals are written, to restore the roster's spelling. */
  String paper(List<Start> starts, String studentId) {
    return embeddable(
        Json.compact(
            out -> {
              out.writeStartObject();
              out.writeArrayFieldStart("capitals");
              for (int i = 0; i < studentId.length(); i++) {
                if (Character.isUpperCase(studentId.charAt(i))) {
                  out.writeNumber(i);
                }
              }
              out.writeEndArray();
              out.writeArrayFieldStart("problems");
              for (Start start : starts) {
                problem(out, start);
              }
              out.writeEndArray();
              out.writeEndObject();
            }));
  }

  private void problem(JsonGenerator out, Start start) throws IOException {
    Problem problem = start.problem();
    out.writeStartObject();
    String form = Json.compact(shared -> form(shared, start));
    out.writeNumberField("form", forms.computeIfAbsent(form, unused -> forms.size()));
    out.writeStringField("version", version(problem));
    points(out, problem.points());
    out.writeFieldName("tree");
    node(out, start.tree().root());
    out.writeArrayFieldStart("operations");
    for (Operation operation : problem.operations()) {
      operation(out, problem, operation);
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  /**
   * Tells a problem from another of the same id, so that saved work never lands on the wrong one.
   */
  private static String version(Problem problem) {
    StringBuilder facts = new StringBuilder(problem.structure());
    problem.points().forEach(point -> facts.append(point.label()).append(point.at().coordinates()));
    problem
        .operations()
        .forEach(
            operation -> facts.append(Json.compact(out -> OperationJson.write(out, operation))));
    return HexFormat.of().formatHex(Sha256.of(facts.toString()), 0, 4);
  }

  private static void form(JsonGenerator out, Start start) throws IOException {
    Problem problem = start.problem();
    Structure structure = Structures.of(problem);
    out.writeStartObject();
    out.writeStringField("id", problem.id());
    out.writeStringField("text", problem.text());
    out.writeStringField("worth", start.worth());
    out.writeStringField("structure", structure.id());
    out.writeStringField("title", structure.title());
    out.writeBooleanField("impliesCuts", structure.impliesCuts());
    out.writeStringField("axisRule", problem.conventions().axisRule().toString());
    out.writeNumberField("firstAxis", problem.conventions().firstAxis());
    GeometryJson.writeNames(out, "axes", problem.space().axes());
    Cell bounds = problem.space().bounds();
    if (bounds != null) {
      place(out, "low", bounds.lowCorner());
      place(out, "high", bounds.highCorner());
    }
    out.writeArrayFieldStart("operations");
    for (int i = 0; i < problem.operations().size(); i++) {
      OperationKind kind = problem.operations().get(i).kind();
      out.writeStartObject();
      out.writeStringField("op", kind.toString());
      GeometryJson.writeNames(out, "asked", start.asked(i));
      out.writeStringField("give", start.askedInWords(i));
      GeometryJson.writeNames(out, "rules", Instructions.rules(problem, kind));
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private static void operation(JsonGenerator out, Problem problem, Operation operation)
      throws IOException {
    out.writeStartObject();
    out.writeStringField("task", Instructions.task(problem, operation));
    if (!operation.added().isEmpty()) {
      points(out, operation.added());
    } else if (operation instanceof Operation.Delete delete) {
      place(out, "query", delete.at());
    } else if (operation instanceof Operation.Find find) {
      place(out, "query", find.at());
    } else if (operation instanceof Operation.Nearest search) {
      place(out, "query", search.query());
    } else if (operation instanceof Operation.KNearest search) {
      out.writeNumberField("k", search.k());
      place(out, "query", search.query());
    } else if (operation instanceof Operation.Incremental search) {
      place(out, "query", search.query());
    } else if (operation instanceof Operation.Range range) {
      place(out, "low", range.low());
      place(out, "high", range.high());
    } else if (operation instanceof Operation.Radius ball) {
      place(out, "query", ball.center());
      out.writeNumberField("radius", ball.radius());
    } else if (operation instanceof Operation.Stab line) {
      out.writeNumberField("axis", line.axis());
      out.writeStringField("value", line.value().toString());
    }
    out.writeEndObject();
  }

  /** Each point is its label, its coordinates, then a field and a value for each of its data. */
  private static void points(JsonGenerator out, List<Point> points) throws IOException {
    out.writeArrayFieldStart("points");
    for (Point point : points) {
      out.writeStartArray();
      out.writeString(point.label());
      for (Coordinate value : point.at().coordinates()) {
        out.writeString(value.toString());
      }
      for (Map.Entry<String, Coordinate> datum : point.data().entrySet()) {
        out.writeString(datum.getKey() + " " + datum.getValue());
      }
      out.writeEndArray();
    }
    out.writeEndArray();
  }

  /** A node is its labels, its divider (only the axis in a point tree), then its children. */
  private static void node(JsonGenerator out, @Nullable Node node) throws IOException {
    if (node == null) {
      out.writeNumber(0);
      return;
    }
    out.writeStartArray();
    out.writeArray(Point.labels(node.points()).toArray(String[]::new), 0, node.points().size());
    Divider divider = node.divider();
    if (node.isPivot() && divider instanceof Divider.Binary line) {
      out.writeNumber(line.axis());
    } else if (divider != null) {
      divider(out, Sketch.head(divider, List.of()));
    }
    for (Node child : node.children()) {
      node(out, child);
    }
    out.writeEndArray();
  }

  private static void divider(JsonGenerator out, Sketch head) throws IOException {
    out.writeStartObject();
    if (head.axis() != null) {
      out.writeNumberField("axis", head.axis());
    }
    if (head.cut() != null) {
      out.writeStringField("cut", head.cut().toString());
    }
    if (head.skip() != null) {
      out.writeStringField("skip", head.skip());
    }
    place(out, "splitter", head.splitter());
    place(out, "center", head.center());
    out.writeEndObject();
  }

  private static void place(JsonGenerator out, String key, @Nullable Location at)
      throws IOException {
    if (at != null) {
      GeometryJson.writeNames(out, key, at.coordinates());
    }
  }
}
