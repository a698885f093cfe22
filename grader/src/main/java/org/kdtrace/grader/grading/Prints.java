package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;
import org.kdtrace.tree.Sketch;

/**
 * Hashes that equal answers share: of all the steps, of the first few, of the last few, and of the
 * outcome.
 */
final class Prints {
  private static final int RUN = 6;

  /** Fewer items than this agree too often by chance. */
  private static final int FEWEST = 3;

  private static final long FNV_START = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private Prints() {}

  /** The items that the prints are made of. */
  static int size(Trace answer) {
    return steps(answer).size() + outcome(answer).size();
  }

  static void of(Trace answer, LongConsumer prints) {
    long start = hash(String.valueOf(answer.problem()));
    List<Step> written = steps(answer);
    long[] steps = new long[written.size()];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = hash(written.get(i));
    }
    print(start, steps, prints);
    if (steps.length > RUN) {
      long[] first = Arrays.copyOf(steps, RUN);
      long[] last = Arrays.copyOfRange(steps, steps.length - RUN, steps.length);
      print(start, first, prints);
      if (!Arrays.equals(last, first)) {
        print(start, last, prints);
      }
    }
    print(start, hashes(outcome(answer)), prints);
  }

  private static void print(long start, long[] items, LongConsumer prints) {
    if (items.length >= FEWEST) {
      prints.accept(fold(start, items));
    }
  }

  private static long fold(long start, long[] items) {
    long hash = start;
    for (long item : items) {
      hash = mix(hash, item);
    }
    return hash;
  }

  private static long mix(long hash, long item) {
    return (Long.rotateLeft(hash, 29) ^ item) * FNV_PRIME;
  }

  private static long[] hashes(List<String> items) {
    long[] hashes = new long[items.size()];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = hash(items.get(i));
    }
    return hashes;
  }

  private static List<Step> steps(Trace answer) {
    List<Step> steps = new ArrayList<>(32);
    for (OperationTrace operation : answer.operations()) {
      for (Step step : operation.steps()) {
        if (step.aspect().isStepwise()) {
          steps.add(step);
        }
      }
    }
    return steps;
  }

  private static List<String> outcome(Trace answer) {
    List<String> items = new ArrayList<>();
    // Only the last tree: those before it repeat most of its nodes.
    Sketch last = null;
    for (OperationTrace operation : answer.operations()) {
      if (operation.result() instanceof Result.Labels result) {
        List<String> labels = new ArrayList<>(result.labels());
        labels.sort(String.CASE_INSENSITIVE_ORDER);
        items.addAll(labels);
      }
      if (operation.tree() != null && operation.tree().root() != null) {
        last = operation.tree().root();
      }
    }
    if (last != null) {
      items.addAll(last.labels());
    }
    return items;
  }

  /** The commonest steps are hashed without being put into words. */
  private static long hash(Step step) {
    if (step instanceof Step.Visit visit) {
      return mix(1, hash(visit.node()));
    } else if (step instanceof Step.Heap heap) {
      return fold(FNV_START, hashes(heap.items()));
    }
    return step instanceof Step.Prune prune ? mix(2, hash(prune.node())) : hash(step.toString());
  }

  /** FNV-1a, without letter case. */
  private static long hash(String line) {
    long hash = FNV_START;
    for (int i = 0; i < line.length(); i++) {
      hash = (hash ^ Character.toLowerCase(line.charAt(i))) * FNV_PRIME;
    }
    return hash;
  }
}
