package org.kdtrace.run;

import java.util.List;

/** A decision with two choices. */
public interface YesOrNo extends Decision<Boolean> {
  /** Whether both choices are valid here. */
  default boolean isOpen() {
    return false;
  }

  @Override
  default List<Boolean> valid() {
    boolean right = right();
    return isOpen() ? List.of(right, !right) : List.of(right);
  }

  @Override
  default List<Boolean> slips() {
    return isOpen() ? List.of() : List.of(!right());
  }
}
