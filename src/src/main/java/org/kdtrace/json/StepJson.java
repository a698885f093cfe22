package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.kdtrace.problem.Limit;
import org.kdtrace.trace.Step;

/** One step, read and written. A step may carry more keys than it needs; they are ignored. */
final class StepJson {
  private static final List<String> KINDS =
      List.of(
          "visit", "prune", "take", "best", "report", "replace", "heap", "rebuild", "attach",
          "split", "unlink");

  private StepJson() {}

  static Step read(Field field) {
    return switch (required(field, "step").oneOf(KINDS)) {
      case "visit" -> new Step.Visit(name(field, "node"));
      case "prune" -> new Step.Prune(name(field, "node"));
      case "take" -> new Step.Take(name(field, "node"));
      case "best" ->
          new Step.Best(
              name(
                  field,
                  field.get("node").isPresent() && !field.get("point").isPresent()
                      ? "node"
                      : "point"));
      case "report" -> new Step.Report(name(field, "point"));
      case "replace" -> new Step.Replace(name(field, "node"), name(field, "with"));
      case "heap" -> new Step.Heap(required(field, "items").list(StepJson::name));
      case "rebuild" -> new Step.Rebuild(name(field, "node"));
      case "attach" -> new Step.Attach(name(field, "point"), name(field, "node"));
      case "split" -> new Step.Split(name(field, "node"), SketchJson.head(field));
      default -> new Step.Unlink(name(field, "point"));
    };
  }

  private static Field required(Field step, String key) {
    Field value = step.get(key);
    if (!value.isPresent()) {
      String near =
          Spelling.nearest(key, step.keys())
              .filter(found -> !found.equals("step"))
              .map(found -> " Did you mean \"" + key + "\" where it says \"" + found + "\"?")
              .orElse("");
      throw step.fault("this step needs \"" + key + "\"." + near);
    }
    return value;
  }

  private static String name(Field step, String key) {
    return name(required(step, key));
  }

  /** A label or a path; or a point's coordinates, which marking looks up. */
  static String name(Field field) {
    if (field.isList()) {
      return GeometryJson.location(field).toString();
    }
    String text = field.text().strip();
    boolean isPath =
        text.startsWith("/")
            && text.length() <= 1 + Limit.DEPTH.most() * Limit.QUADTREE_DIMENSIONS.most();
    return isPath ? text : field.name();
  }

  static void writeFields(JsonGenerator out, Step step) throws IOException {
    out.writeStringField("step", step.kind());
    if (step instanceof Step.Visit visit) {
      out.writeStringField("node", visit.node());
    } else if (step instanceof Step.Prune prune) {
      out.writeStringField("node", prune.node());
    } else if (step instanceof Step.Take take) {
      out.writeStringField("node", take.node());
    } else if (step instanceof Step.Best best) {
      out.writeStringField("point", best.point());
    } else if (step instanceof Step.Report report) {
      out.writeStringField("point", report.point());
    } else if (step instanceof Step.Replace replace) {
      out.writeStringField("node", replace.node());
      out.writeStringField("with", replace.with());
    } else if (step instanceof Step.Heap heap) {
      GeometryJson.writeNames(out, "items", heap.items());
    } else if (step instanceof Step.Rebuild rebuild) {
      out.writeStringField("node", rebuild.node());
    } else if (step instanceof Step.Attach attach) {
      out.writeStringField("point", attach.point());
      out.writeStringField("node", attach.node());
    } else if (step instanceof Step.Split split) {
      out.writeStringField("node", split.node());
      SketchJson.writeHead(out, split.divider());
    } else if (step instanceof Step.Unlink unlink) {
      out.writeStringField("point", unlink.point());
    }
  }
}
