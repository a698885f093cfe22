package org.kdtrace.run;

import java.util.List;

/** A decision with two choices. */
public interface YesOrNo extends Decision<Boolean> {
  List<Boolean> YES = List.of(true);
  List<Boolean> NO = List.of(false);

  /** Whether both choices are valid here. */
  default boolean isOpen() {
    return false;
  }

  @Override
  default List<Boolean> valid() {
    boolean right = right();
    return isOpen() ? List.of(right, !right) : right ? YES : NO;
  }

  @Override
  default int faults(Boolean choice) {
    return choice.equals(right()) || isOpen() ? 0 : 1;
  }

  @Override
  default List<Boolean> slips() {
    return isOpen() ? List.of() : List.of(!right());
  }
}
