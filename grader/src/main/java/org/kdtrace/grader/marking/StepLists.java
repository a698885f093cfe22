package org.kdtrace.grader.marking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;
import org.kdtrace.trace.Step;

/**
 * An answer's marked steps as one list for each aspect, for a student who wrote "visited A, C;
 * pruned B". The lists stand end to end, and the prunes are a set.
 */
final class StepLists {
  private record Range(int start, int end) {}

  private final int[] indexes;
  private final int seam;
  private final Range absent;
  private final Map<Aspect, Range> ranges = new EnumMap<>(Aspect.class);
  private final Map<Step, Integer> prunes = new HashMap<>();

  private StepLists(List<Step> steps, int[] marked, int seam) {
    this.seam = seam;
    this.absent = new Range(marked.length, marked.length);
    Map<Aspect, Integer> firsts = new EnumMap<>(Aspect.class);
    for (int index : marked) {
      firsts.putIfAbsent(steps.get(index).aspect(), index);
    }
    this.indexes =
        Arrays.stream(marked)
            .boxed()
            .sorted(Comparator.comparingInt(i -> firsts.getOrDefault(steps.get(i).aspect(), i)))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int position = 0; position < indexes.length; position++) {
      Step step = steps.get(indexes[position]);
      ranges.merge(
          step.aspect(),
          new Range(position, position + 1),
          (list, last) -> new Range(list.start(), last.end()));
      if (step.aspect() == Aspect.PRUNES) {
        prunes.putIfAbsent(step, position);
      }
    }
  }

  /**
   * Null unless the steps can be cut in two with no kind of step on both sides.
   *
   * @param marked the indexes of the steps that are marked
   */
  static @Nullable StepLists of(List<Step> steps, int[] marked) {
    Map<String, Integer> lasts = new HashMap<>();
    for (int index : marked) {
      lasts.put(steps.get(index).kind(), index);
    }
    int reach = -1;
    for (int index : marked) {
      if (reach >= 0 && index > reach) {
        return new StepLists(steps, marked, index);
      }
      reach = Math.max(reach, lasts.getOrDefault(steps.get(index).kind(), index));
    }
    return null;
  }

  /** For each position, the step's index in the answer. */
  int[] indexes() {
    return indexes;
  }

  /** The index in the answer where the second list begins. */
  int seam() {
    return seam;
  }

  int start(Aspect aspect) {
    return ranges.getOrDefault(aspect, absent).start();
  }

  int end(Aspect aspect) {
    return ranges.getOrDefault(aspect, absent).end();
  }

  /** The position of a prune or a take, or -1. */
  int amongPrunes(Step step) {
    return prunes.getOrDefault(step, -1);
  }
}
