package org.kdtrace.grader.marking;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The options that one replay takes: first those that it is given, then those that are free. */
final class Forks {
  /** Ends a replay that cannot go on for free. It is thrown often, so it has no stack trace. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private final @Nullable Explainer search;
  private final Option<?>[] given;
  private int taken;
  private Prefix prefix;
  private int progress;

  /** Forks that queue what they pass by. */
  Forks(@Nullable Explainer search, Prefix prefix) {
    this.search = search;
    this.given = prefix.options();
    this.prefix = prefix;
  }

  /** Forks that take the first option whatever it costs, to finish in one pass. */
  static Forks settling(Prefix prefix) {
    return new Forks(null, prefix);
  }

  /** Whether one more fault could still be followed up. */
  boolean affordsFault() {
    return search == null || search.affords(prefix.faults() + 1);
  }

  boolean isSettling() {
    return search == null && taken == given.length;
  }

  /**
   * Takes one of some options. They are listed only the first time that a replay gets here.
   *
   * @param rank among equal costs, options of a lower rank are tried first
   */
  @SuppressWarnings(
      "unchecked") // A replay meets the same forks in the same order as its prefix did.
  <T> Option<T> take(int rank, Supplier<List<Option<T>>> listing) {
    if (search != null) {
      search.spend();
    }
    if (taken < given.length) {
      return (Option<T>) given[taken++];
    }
    List<Option<T>> options = listing.get();
    if (options.isEmpty()) {
      throw new Abandoned();
    }
    Option<T> first = options.get(0);
    if (search != null) {
      boolean free = first.cost() == 0;
      for (int i = options.size() - 1; i >= (free ? 1 : 0); i--) {
        search.offer(search.extend(prefix, options.get(i), progress, rank));
      }
      if (!free) {
        search.stalled(prefix, progress);
        throw new Abandoned();
      }
      prefix = search.extend(prefix, first, progress, rank);
    }
    return first;
  }

  /** Pays a cost that has no alternative. */
  void pay(int cost) {
    if (cost > 0) {
      take(0, () -> List.of(new Option<>("", cost)));
    }
  }

  /** Notes that one more step or tree node of the answer has been accounted for. */
  void advance(int stepsRun) {
    progress++;
    if (search != null && taken == given.length && !search.admits(prefix, progress, stepsRun)) {
      throw new Abandoned();
    }
  }
}
