package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Limit;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;

/** Conventions, read and written. */
public final class ConventionsJson {
  private static final List<String> STRUCTURES = Lists.map(Structures.all(), Structure::id);
  private static final List<Conventions.Preset> PRESETS = List.of(Conventions.Preset.values());

  private ConventionsJson() {}

  public static Structure structure(Field field) {
    return Structures.named(field.or("point", given -> given.oneOf(STRUCTURES)));
  }

  /**
   * Reads layers of conventions, each overriding those before it. A preset's name alone will do.
   */
  public static Conventions read(Structure structure, Field... layers) {
    Conventions conventions = Conventions.of(Conventions.Preset.MOUNT, structure.defaultAxisRule());
    for (Field layer : layers) {
      if (layer.isPresent()) {
        Field preset = layer.isObject() ? layer.get("preset") : layer;
        if (preset.isPresent()) {
          conventions = Conventions.of(preset.oneOf(PRESETS), structure.defaultAxisRule());
        }
        boolean saysMore = layer.isObject() && layer.size() > (preset.exists() ? 1 : 0);
        conventions = saysMore ? over(conventions, layer) : conventions;
      }
    }
    return conventions;
  }

  private static Conventions over(Conventions base, Field field) {
    field.only(
        "preset",
        "ties",
        "firstAxis",
        "axisRule",
        "split",
        "median",
        "bucketSize",
        "slide",
        "pruneBy",
        "pruneOnEqual");
    return new Conventions(
        base.preset(),
        field.get("ties").or(base.ties(), value -> value.oneOf(Side.values())),
        field
            .get("firstAxis")
            .or(base.firstAxis(), value -> value.integer(0, Limit.DIMENSIONS.most() - 1)),
        field
            .get("axisRule")
            .or(base.axisRule(), value -> value.oneOf(Conventions.AxisRule.values())),
        field.get("split").or(base.split(), value -> value.oneOf(Conventions.Split.values())),
        field.get("median").or(base.median(), value -> value.oneOf(Conventions.Median.values())),
        field.get("bucketSize").or(base.bucketSize(), value -> value.integer(1, Integer.MAX_VALUE)),
        field.get("slide").or(base.slide(), value -> value.oneOf(Conventions.Slide.values())),
        field.get("pruneBy").or(base.pruneBy(), value -> value.oneOf(Conventions.PruneBy.values())),
        field.get("pruneOnEqual").or(base.pruneOnEqual(), Field::bool));
  }

  /** Writes the preset and whatever differs from it. */
  static void write(JsonGenerator out, Conventions conventions, Structure structure)
      throws IOException {
    Conventions preset = Conventions.of(conventions.preset(), structure.defaultAxisRule());
    out.writeObjectFieldStart("conventions");
    out.writeStringField("preset", conventions.preset().toString());
    differing(out, "ties", conventions.ties(), preset.ties());
    differing(out, "firstAxis", conventions.firstAxis(), preset.firstAxis());
    differing(out, "axisRule", conventions.axisRule(), preset.axisRule());
    differing(out, "split", conventions.split(), preset.split());
    differing(out, "median", conventions.median(), preset.median());
    differing(out, "bucketSize", conventions.bucketSize(), preset.bucketSize());
    differing(out, "slide", conventions.slide(), preset.slide());
    differing(out, "pruneBy", conventions.pruneBy(), preset.pruneBy());
    differing(out, "pruneOnEqual", conventions.pruneOnEqual(), preset.pruneOnEqual());
    out.writeEndObject();
  }

  private static void differing(JsonGenerator out, String key, Object value, Object usual)
      throws IOException {
    if (!value.equals(usual)) {
      out.writeObjectField(key, value instanceof Enum ? value.toString() : value);
    }
  }
}
