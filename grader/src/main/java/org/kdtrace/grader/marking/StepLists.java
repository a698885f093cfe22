package org.kdtrace.grader.marking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kdtrace.problem.Aspect;
import org.kdtrace.trace.Step;

/**
 * An answer's marked steps as one list for each aspect, for a student who wrote "visited A, C;
 * pruned B". The lists stand end to end, and the prunes are a set.
 */
final class StepLists {
  private record Range(int start, int end) {}

  private final int[] indexes;
  private final boolean prunesApart;
  private final Range absent;
  private final Map<Aspect, Range> ranges = new EnumMap<>(Aspect.class);
  private final Map<Step, Integer> prunes = new HashMap<>();

  /**
   * @param prunesApart whether the prunes are a list of their own, or stay among the visits
   */
  StepLists(Answer answer, boolean prunesApart) {
    this.prunesApart = prunesApart;
    List<Step> steps = answer.trace().steps();
    int[] marked = IntStream.range(0, answer.length()).map(answer::index).toArray();
    this.absent = new Range(marked.length, marked.length);
    Map<Aspect, Integer> firsts = new EnumMap<>(Aspect.class);
    for (int index : marked) {
      firsts.putIfAbsent(list(steps.get(index).aspect()), index);
    }
    this.indexes =
        Arrays.stream(marked)
            .boxed()
            .sorted(
                Comparator.comparingInt(i -> firsts.getOrDefault(list(steps.get(i).aspect()), i)))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int position = 0; position < indexes.length; position++) {
      Step step = steps.get(indexes[position]);
      ranges.merge(
          list(step.aspect()),
          new Range(position, position + 1),
          (first, last) -> new Range(first.start(), last.end()));
      if (list(step.aspect()) == Aspect.PRUNES) {
        prunes.putIfAbsent(step, position);
      }
    }
  }

  private Aspect list(Aspect aspect) {
    return aspect == Aspect.PRUNES && !prunesApart ? Aspect.VISITS : aspect;
  }

  /** Whether some prune stands between two visits, and so says when it was made. */
  static boolean prunesAmongVisits(Answer answer) {
    boolean hasVisited = false;
    boolean hasPruned = false;
    for (int position = 0; position < answer.length(); position++) {
      Step step = answer.step(position);
      if (step instanceof Step.Visit && hasPruned) {
        return true;
      }
      hasVisited |= step instanceof Step.Visit;
      hasPruned |= hasVisited && step instanceof Step.Prune;
    }
    return false;
  }

  /** The index where the steps can first be cut in two with no kind on both sides, or -1. */
  static int seam(Answer answer) {
    List<Step> steps = answer.trace().steps();
    Map<String, Integer> lasts = new HashMap<>();
    for (int position = 0; position < answer.length(); position++) {
      lasts.put(steps.get(answer.index(position)).kind(), position);
    }
    int reach = 0;
    for (int position = 0; position < answer.length(); position++) {
      int index = answer.index(position);
      if (position > reach) {
        return index;
      }
      reach = Math.max(reach, lasts.getOrDefault(steps.get(index).kind(), position));
    }
    return -1;
  }

  /** For each position, the step's index in the answer. */
  int[] indexes() {
    return indexes;
  }

  int start(Aspect aspect) {
    return ranges.getOrDefault(list(aspect), absent).start();
  }

  int end(Aspect aspect) {
    return ranges.getOrDefault(list(aspect), absent).end();
  }

  /** The position of a prune or a take, or -1. */
  int amongPrunes(Step step) {
    return prunes.getOrDefault(step, -1);
  }
}
