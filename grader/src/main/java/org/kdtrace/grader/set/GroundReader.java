package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.json.Field;
import org.kdtrace.json.GeometryJson;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Space;
import org.kdtrace.structure.Structure;

/**
 * Reads a random problem's axes, bounds and file of points, and fills in what is not given.
 *
 * @param count how many points the problem needs
 */
record GroundReader(
    Terms terms, Structure structure, Conventions conventions, int count, boolean isUploaded) {

  Ground read(Attachments files) {
    Cell bounds = terms.own("bounds").orNull(GroundReader::bounds);
    return terms.own("from").isPresent() ? fromFile(files, bounds) : drawn(bounds);
  }

  private static Cell bounds(Field field) {
    Cell bounds = GeometryJson.bounds(field);
    List<Coordinate> low = bounds.lowCorner().coordinates();
    for (int axis = 0; axis < low.size(); axis++) {
      if (field.get("high").items().size() != low.size()
          || low.get(axis) instanceof Coordinate.Text
          || bounds.high(axis) instanceof Coordinate.Text
          || bounds.extent(axis).signum() <= 0) {
        throw field.fault(
            "give a number for each axis in both corners, with low below high, as in {low: [0, 0], high: [100, 100]}.");
      }
    }
    return bounds;
  }

  private void checkDimensions(int dimensions, @Nullable Cell bounds) {
    SetLimit.RANDOM_DIMENSIONS.check(dimensions, isUploaded, terms.body(), "Use fewer axes.");
    Field given = terms.own("dimensions");
    if (given.isPresent() && given.integer(1, Integer.MAX_VALUE) != dimensions) {
      throw given.fault("the problem has " + dimensions + " axes. Remove \"dimensions\".");
    }
    if (bounds != null && bounds.dimensions() != dimensions) {
      throw terms
          .own("bounds")
          .fault("give " + dimensions + " coordinates in each corner, one for each axis.");
    }
  }

  private List<String> names(List<Field> axes) {
    List<String> names =
        axes.stream().map(axis -> (axis.isObject() ? axis.get("name") : axis).name()).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw terms.own("axes").fault("give each axis a name of its own.");
    }
    return names;
  }

  private Ground drawn(@Nullable Cell given) {
    if (terms.own("label").isPresent()) {
      throw terms
          .own("label")
          .fault("this names a column of the file under \"from\". Add that, or remove this.");
    }
    List<Field> listed = terms.own("axes").items();
    int dimensions =
        !listed.isEmpty()
            ? listed.size()
            : terms
                .own("dimensions")
                .or(
                    given == null ? 2 : given.dimensions(),
                    value -> value.integer(1, Integer.MAX_VALUE));
    checkDimensions(dimensions, given);
    List<String> names = listed.isEmpty() ? Space.defaultAxes(dimensions) : names(listed);
    Cell box = given != null ? given : usualBox(dimensions);
    List<Scale> axes = new ArrayList<>();
    for (int axis = 0; axis < dimensions; axis++) {
      boolean isOwn = !listed.isEmpty() && listed.get(axis).isObject();
      Scale scale =
          isOwn
              ? scale(
                  names.get(axis), listed.get(axis).only("name", "from", "to", "step", "values"))
              : across(names.get(axis), box, axis, given == null);
      if (given != null && !(given.spans(axis, scale.first()) && given.spans(axis, scale.last()))) {
        throw listed
            .get(axis)
            .fault("these values do not lie within the bounds. Widen the bounds.");
      }
      axes.add(scale);
    }
    boolean isPlain = listed.stream().noneMatch(Field::isObject);
    return new Ground(
        new Space(names, given != null || isPlain ? box : boundsIfNeeded(axes)), axes, List.of());
  }

  private Scale across(String name, Cell box, int axis, boolean isUsual) {
    // Even coordinates keep a bucket tree's cuts whole.
    boolean isEven = isUsual && structure.id().equals("bucket") && !isUnit();
    BigDecimal step =
        terms
            .own("step")
            .or(
                isEven
                    ? BigDecimal.valueOf(2)
                    : isUsual && !isUnit() ? BigDecimal.ONE : Scale.usualStep(box.extent(axis)),
                GroundReader::positive);
    return numbers(
        terms.own("step"),
        name,
        box.lowCorner().get(axis).number(),
        box.highCorner().get(axis).number(),
        step);
  }

  private boolean isUnit() {
    return conventions.preset() == Conventions.Preset.ALGS4;
  }

  /** As small as leaves room between the points, since students square these numbers. */
  private Cell usualBox(int dimensions) {
    long side;
    if (isUnit()) {
      side = 1;
    } else if (structure.halvesCells()) {
      side = count <= 16 ? 64 : count <= 32 ? 128 : 256;
    } else if (structure.id().equals("bucket")) {
      side = count <= 16 ? 100 : count <= 32 ? 200 : 400;
    } else {
      side = count > 32 ? 200 : count > 16 ? 100 : dimensions > 3 && count < 14 ? 30 : 50;
    }
    long[] high = new long[dimensions];
    Arrays.fill(high, side);
    return Cell.between(Location.of(new long[dimensions]), Location.of(high));
  }

  private @Nullable Cell boundsIfNeeded(List<Scale> axes) {
    boolean isNeeded =
        structure.halvesCells() || conventions.axisRule() == Conventions.AxisRule.LONGEST_CELL_SIDE;
    if (isUnit()) {
      return usualBox(axes.size());
    }
    return !isNeeded
        ? null
        : Cell.between(
            new Location(axes.stream().map(Scale::first).toList()),
            new Location(axes.stream().map(Scale::last).toList()));
  }

  /** Reads {from, to, step}, {values: [...]} or {values: names}; or the values alone. */
  static Scale scale(String name, Field field) {
    Field values = field.isObject() ? field.get("values") : field;
    if (values.isList()) {
      Scale scale = new Scale(name, values.list(GeometryJson::coordinate));
      if (scale.size() < 2
          || scale.size() > Scale.MOST_VALUES
          || scale.isText() != scale.last() instanceof Coordinate.Text) {
        throw values.fault(
            "list from 2 to " + Scale.MOST_VALUES + " different values, all numbers or all text.");
      }
      return scale;
    }
    if (values.isPresent()) {
      values.oneOf(List.of("names"));
      return Scale.names(name);
    }
    BigDecimal from = field.get("from").decimal();
    BigDecimal to = field.get("to").decimal();
    if (from.compareTo(to) >= 0) {
      throw field.get("to").fault("this has to be more than \"from\".");
    }
    return numbers(
        field,
        name,
        from,
        to,
        field.get("step").or(Scale.usualStep(to.subtract(from)), GroundReader::positive));
  }

  private static Scale numbers(
      Field at, String name, BigDecimal from, BigDecimal to, BigDecimal step) {
    Scale scale = SetReader.at(at, () -> Scale.numbers(name, from, to, step));
    if (scale.size() < 2) {
      throw at.fault("the step leaves only one value for " + name + ". Make it smaller.");
    }
    return scale;
  }

  static BigDecimal positive(Field field) {
    if (field.decimal().signum() <= 0) {
      throw field.fault("give a number above 0.");
    }
    return Coordinate.of(field.decimal()).number();
  }

  private Ground fromFile(Attachments files, @Nullable Cell given) {
    for (Field other : List.of(terms.own("data"), terms.own("step"))) {
      if (other.isPresent()) {
        throw other.fault("the values come from the file under \"from\". Remove this.");
      }
    }
    List<String> wanted = terms.own("axes").list(Field::name);
    String label = terms.own("label").orNull(Field::name);
    int dimensions =
        terms
            .own("dimensions")
            .or(
                given == null ? 0 : given.dimensions(),
                value -> value.integer(1, Integer.MAX_VALUE));
    PointsFile file =
        files.parse(
            terms.own("from"),
            text -> PointsFile.read(Table.read(text, isUploaded), wanted, label, dimensions));
    checkDimensions(file.axes().size(), given);
    List<Scale> axes =
        IntStream.range(0, file.axes().size()).mapToObj(axis -> around(file, axis, given)).toList();
    Cell bounds = given != null ? given : boundsIfNeeded(axes);
    for (Point point : file.points()) {
      if (bounds != null && !bounds.contains(point.at())) {
        throw terms
            .own("from")
            .fault(point + " lies outside the bounds " + bounds + ". Give wider \"bounds\".");
      }
    }
    return new Ground(new Space(file.axes(), bounds), axes, file.points());
  }

  /** Round values across a column, for queries to be drawn from. */
  private Scale around(PointsFile file, int axis, @Nullable Cell given) {
    Scale column =
        new Scale(
            file.axes().get(axis), file.points().stream().map(point -> point.get(axis)).toList());
    if (column.size() < 2) {
      throw terms
          .own("from")
          .fault("every row has the same " + column.name() + ". Leave it out of \"axes\".");
    }
    if (column.isText()) {
      return column;
    }
    BigDecimal low = (given == null ? column.first() : given.lowCorner().get(axis)).number();
    BigDecimal high = (given == null ? column.last() : given.highCorner().get(axis)).number();
    BigDecimal step = Scale.usualStep(high.subtract(low));
    BigDecimal round = step.scaleByPowerOfTen(1);
    return Scale.numbers(
        column.name(),
        given != null ? low : low.divide(round, 0, RoundingMode.FLOOR).multiply(round),
        given != null ? high : high.divide(round, 0, RoundingMode.CEILING).multiply(round),
        step);
  }
}
