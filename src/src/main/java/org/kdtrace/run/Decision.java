package org.kdtrace.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;

/**
 * A choice that an algorithm faces, with all that is needed to make it, judge it and explain it. It
 * is judged in the state that the run has reached, right or wrong.
 *
 * @param <T> what is chosen; choices are compared with {@code equals}
 */
public interface Decision<T> {
  /** The reference's choice. */
  T right();

  /** The choices that earn full marks, the reference's first. */
  default List<T> valid() {
    return List.of(right());
  }

  /** How many items a choice gets wrong; 0 if it is valid. */
  default int faults(T choice) {
    return valid().contains(choice) ? 0 : 1;
  }

  /** The wrong choices that one slip could give. */
  List<T> slips();

  /** The choice that an answer's result, tree or next heap states outright, if it does. */
  default @Nullable T stated(Clues clues) {
    return null;
  }

  /** How an answer reveals this choice. */
  default Evidence evidence() {
    return Evidence.STEPS;
  }

  /** Whether the next step that the algorithm writes is this choice put on paper. */
  default boolean showsInNextStep(T choice) {
    return evidence() == Evidence.STEPS;
  }

  /** The aspect that a wrong choice is a mistake in. */
  Aspect aspect(T choice);

  /** Why the right choice is right, with this problem's numbers. */
  String reason();

  /** What is wrong with a wrong choice, with this problem's numbers. */
  default String explain(T choice) {
    return reason();
  }

  /** Where to look again and what kind of decision it is, without giving the choice away. */
  String hint();

  /** How marking finds out what a student chose. */
  enum Evidence {
    /** From the steps that follow: every choice is tried. */
    STEPS,
    /** From what is {@link Decision#stated}, unless that is better read as a slip of the pen. */
    STATED_OR_MISCOPIED,
    /** From what is {@link Decision#stated} alone. */
    STATED
  }
}
