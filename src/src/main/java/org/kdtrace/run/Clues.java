package org.kdtrace.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Site;

/** What a student wrote, as far as a decision may look at it. What is not marked is null. */
public interface Clues {
  @Nullable Result result();

  /** Whether the result names a point; null if it is not a list of points. */
  default @Nullable Boolean resultHas(String label) {
    return result() instanceof Result.Labels list ? list.labels().contains(label) : null;
  }

  @Nullable WrittenTree tree();

  @Nullable Step nextStep();

  /** The items of the next unread step, if that is a heap. */
  default @Nullable List<String> nextHeap() {
    return nextStep() instanceof Step.Heap heap ? heap.items() : null;
  }

  /** The node that the next unread step visits or prunes, if it does. */
  @Nullable Site nextNode();
}
