package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Space;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** A tree in a trace, read and written. */
public final class SketchJson {
  private static final String[] KEYS = {
    "point", "points", "axis", "cut", "splitter", "center", "skip", "left", "right", "children"
  };
  private static final List<String> AXES = Space.defaultAxes(3);

  private SketchJson() {}

  public static @Nullable Sketch read(Field field) {
    return read(field, 0);
  }

  private static @Nullable Sketch read(Field field, int depth) {
    if (!field.isPresent()) {
      return null;
    }
    if (depth > Limit.DEPTH.most()) {
      throw field.fault(Limit.DEPTH.refusal("No problem has a tree this deep; check the answer."));
    }
    field.only(KEYS);
    if (field.get("points").isPresent()) {
      List<String> labels = field.only("points").get("points").list(Field::name);
      return labels.isEmpty() ? null : Sketch.leaf(labels);
    }
    List<@Nullable Sketch> children = new ArrayList<>();
    Field quadrants = field.get("children");
    if (quadrants.isPresent()) {
      Location center =
          field.get("center").orNull(at -> GeometryJson.location(at, Limit.ANSWER_DIGITS));
      int width =
          center != null
              ? center.dimensions()
              : quadrants.keys().stream().mapToInt(String::length).max().orElse(1);
      int branches = 1 << Math.max(1, Math.min(width, Limit.QUADTREE_DIMENSIONS.most()));
      List<String> names =
          IntStream.range(0, branches)
              .mapToObj(branch -> NodePath.letters(branch, branches))
              .toList();
      quadrants.only(names);
      names.forEach(name -> children.add(read(quadrants.get(name), depth + 1)));
    } else {
      children.add(read(field.get("left"), depth + 1));
      children.add(read(field.get("right"), depth + 1));
    }
    return head(field).withChildren(children);
  }

  /** A node's own keys, without its children. */
  static Sketch head(Field field) {
    String skip =
        field.get("skip").orNull(letters -> letters.text().strip().toUpperCase(Locale.ROOT));
    if (skip != null && (skip.length() > Limit.DEPTH.most() + 1 || !skip.matches("[LR]*"))) {
      throw field
          .get("skip")
          .fault("write the skipped splits as a string of L and R, such as \"LR\".");
    }
    return new Sketch(
        field.get("axis").orNull(axis -> OperationJson.axis(axis, AXES)),
        field.get("cut").orNull(cut -> GeometryJson.coordinate(cut, Limit.ANSWER_DIGITS)),
        field.get("splitter").orNull(at -> GeometryJson.location(at, Limit.ANSWER_DIGITS)),
        field.get("center").orNull(at -> GeometryJson.location(at, Limit.ANSWER_DIGITS)),
        skip,
        field.get("point").orNull(Field::name),
        null,
        List.of());
  }

  public static void write(JsonGenerator out, @Nullable Sketch sketch) throws IOException {
    if (sketch == null) {
      out.writeNull();
      return;
    }
    out.writeStartObject();
    writeHead(out, sketch);
    int branches = sketch.children().size();
    if (sketch.center() != null || branches > 2) {
      out.writeObjectFieldStart("children");
      for (int branch = 0; branch < branches; branch++) {
        out.writeFieldName(NodePath.letters(branch, branches));
        write(out, sketch.child(branch));
      }
      out.writeEndObject();
    } else if (!sketch.isLeaf()) {
      for (Side side : Side.values()) {
        out.writeFieldName(side.toString());
        write(out, sketch.child(side.branch()));
      }
    }
    out.writeEndObject();
  }

  static void writeHead(JsonGenerator out, Sketch sketch) throws IOException {
    if (sketch.points() != null) {
      GeometryJson.writeNames(out, "points", sketch.points());
    }
    if (sketch.point() != null) {
      out.writeStringField("point", sketch.point());
    }
    if (sketch.skip() != null) {
      out.writeStringField("skip", sketch.skip());
    }
    if (sketch.axis() != null) {
      out.writeNumberField("axis", sketch.axis());
    }
    if (sketch.cut() != null) {
      GeometryJson.write(out, "cut", sketch.cut());
    }
    if (sketch.splitter() != null) {
      GeometryJson.write(out, "splitter", sketch.splitter());
    }
    if (sketch.center() != null) {
      GeometryJson.write(out, "center", sketch.center());
    }
  }
}
