package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.json.Field;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Condition;

/** Reads the data of a random problem's points, and makes up what an {@code until} needs. */
final class DataReader {
  private DataReader() {}

  static List<Scale> read(Field data, List<Request> requests, boolean isUploaded) {
    List<String> names = data.isPresent() ? data.keys() : List.of();
    SetLimit.DATA_FIELDS.check(names.size(), isUploaded, data, "Use fewer.");
    List<Scale> scales = new ArrayList<>();
    for (String name : names) {
      Field field = data.get(name);
      scales.add(
          GroundReader.scale(
              name, field.isObject() ? field.only("from", "to", "step", "values") : field));
    }
    for (Request request : requests) {
      Condition until = request.until();
      if (until != null && scales.stream().noneMatch(scale -> scale.name().equals(until.field()))) {
        if (!names.isEmpty()) {
          throw data.fault(
              "\"until\" tests \""
                  + until.field()
                  + "\", which is not here. "
                  + Spelling.suggest(until.field(), names));
        }
        scales.add(around(until));
      }
    }
    return List.copyOf(scales);
  }

  /** Values on both sides of a condition's, written as finely as it is. */
  private static Scale around(Condition until) {
    if (until.value() instanceof Coordinate.Text text) {
      String other = text.text().equals("yes") ? "no" : text.text().equals("no") ? "yes" : "other";
      return new Scale(until.field(), List.of(text, new Coordinate.Text(other)));
    }
    BigDecimal value = until.value().number();
    BigDecimal step = BigDecimal.valueOf(value.scale() >= 2 ? 5 : 1, value.scale());
    BigDecimal reach = step.multiply(BigDecimal.valueOf(8));
    if (value.signum() > 0) {
      reach = reach.min(value.divideToIntegralValue(step).max(BigDecimal.ONE).multiply(step));
    }
    return Scale.numbers(until.field(), value.subtract(reach), value.add(reach), step);
  }
}
