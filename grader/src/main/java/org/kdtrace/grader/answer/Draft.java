package org.kdtrace.grader.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.trace.OperationTrace;

/**
 * One answer's place in a file. It is parsed only when its problem is known.
 *
 * @param problem the id as it is written, or null if the answer names none
 */
record Draft(int line, @Nullable String problem, Body body) {
  /** Parses the answer. What it returns is of no use if it adds a fault. */
  interface Body {
    List<OperationTrace> read(Vocabulary words, Allowance allowance, List<String> faults);
  }
}
