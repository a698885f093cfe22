package org.kdtrace.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;

/**
 * The space that a problem's points lie in.
 *
 * @param axes a name for each axis
 * @param bounds the root cell, or null for all of space
 */
public record Space(List<String> axes, @Nullable Cell bounds) {
  public Space {
    axes = List.copyOf(axes);
  }

  /** x, y and z; or x0, x1 and so on above three dimensions. */
  public static List<String> defaultAxes(int dimensions) {
    return dimensions <= 3
        ? List.of("x", "y", "z").subList(0, dimensions)
        : IntStream.range(0, dimensions).mapToObj(axis -> "x" + axis).toList();
  }

  public int dimensions() {
    return axes.size();
  }

  public String axis(int axis) {
    return axes.get(axis);
  }

  public Cell rootCell() {
    return bounds != null ? bounds : Cell.everything(dimensions());
  }
}
