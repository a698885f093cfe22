package org.kdtrace.run;

import java.util.List;
import org.kdtrace.problem.Aspect;

/**
 * A decision that cannot be wrong, so it has nothing to explain. Marking reads it off the answer,
 * as trying every order of many such choices would take exponential time.
 */
public interface OpenChoice<T> extends Decision<T> {
  @Override
  List<T> valid();

  @Override
  default T right() {
    return valid().get(0);
  }

  @Override
  default List<T> slips() {
    return List.of();
  }

  @Override
  default Evidence evidence() {
    return Evidence.STATED;
  }

  @Override
  default Aspect aspect(T choice) {
    return Aspect.RESULT;
  }

  @Override
  default String reason() {
    return "";
  }

  @Override
  default String hint() {
    return "";
  }
}
