package org.kdtrace.grader.marking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A partial explanation: its last option, and the partial explanation before that.
 *
 * @param cost the cost of all its options
 * @param progress how much of the answer it has accounted for
 * @param rank among equal costs and progress, a lower rank is tried first
 * @param serial after that, the newest
 */
record Prefix(
    @Nullable Prefix before, Option<?> option, int cost, int progress, int rank, long serial)
    implements Comparable<Prefix> {
  static final Prefix START = new Prefix(null, Option.free(""), 0, 0, 0, 0);

  @Override
  public int compareTo(Prefix other) {
    if (cost != other.cost) {
      return Integer.compare(cost, other.cost);
    }
    if (progress != other.progress) {
      return Integer.compare(other.progress, progress);
    }
    return rank != other.rank
        ? Integer.compare(rank, other.rank)
        : Long.compare(other.serial, serial);
  }

  int faults() {
    return cost / Option.FAULT;
  }

  /** The options that cost something: about as many as the mistakes. */
  int slips() {
    return (int) Arrays.stream(options()).filter(taken -> taken.cost() > 0).count();
  }

  /** From the first. */
  Option<?>[] options() {
    int count = 0;
    for (Prefix prefix = this; prefix.before != null; prefix = prefix.before) {
      count++;
    }
    Option<?>[] options = new Option<?>[count];
    for (Prefix prefix = this; prefix.before != null; prefix = prefix.before) {
      options[--count] = prefix.option;
    }
    return options;
  }
}
