package org.kdtrace.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one problem.
 *
 * @param problem the problem's id, or null if the answer does not name it
 */
public record Trace(@Nullable String problem, List<OperationTrace> operations) {
  public Trace {
    operations = List.copyOf(operations);
  }
}
