package org.kdtrace.grader.marking;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options that one replay takes: first those that it is given, then those that are free. */
final class Options {
  /** Ends a replay that cannot go on for free. It is thrown often, so it has no stack trace. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private final int[] given;
  private final @Nullable Explainer search;
  private final boolean settles;
  private Explainer.@Nullable Prefix prefix;
  private int used;

  /** Options that queue what they pass by. */
  Options(Explainer search, Explainer.Prefix prefix) {
    this.given = prefix.options();
    this.search = search;
    this.settles = false;
    this.prefix = prefix;
  }

  /**
   * Options that queue nothing.
   *
   * @param settles whether to pay for the first option where none is free
   */
  Options(int[] given, boolean settles) {
    this.given = given;
    this.search = null;
    this.settles = settles;
  }

  boolean isReplaying() {
    return used < given.length;
  }

  boolean isSettling() {
    return settles && !isReplaying();
  }

  /** Whether the next choice needs its costly options listed, beyond the first {@code free}. */
  boolean wantsFaults(int free) {
    return isReplaying()
        ? given[used] >= free
        : search != null && prefix != null && search.allowsFault(prefix);
  }

  /**
   * Picks one of some options.
   *
   * @param rank among equal costs, options of a lower rank are tried first
   */
  int pick(int count, IntUnaryOperator cost, int position, int rank) {
    if (isReplaying()) {
      return given[used++];
    }
    boolean free = cost.applyAsInt(0) == 0;
    if (search != null && prefix != null) {
      for (int option = count - 1; option >= (free ? 1 : 0); option--) {
        search.offer(search.extend(prefix, option, cost.applyAsInt(option), position, rank));
      }
      prefix = search.extend(prefix, 0, 0, position, rank);
    }
    if (!free && !settles) {
      throw new Abandoned();
    }
    return 0;
  }

  /** Pays a cost that has no alternative. */
  void pay(int cost, int position) {
    if (cost > 0) {
      pick(1, option -> cost, position, 0);
    }
  }

  /** Notes that a step of the answer has been read. */
  void advance(int position, int stepsRun) {
    if (!isReplaying()
        && search != null
        && prefix != null
        && !search.admits(prefix, position, stepsRun)) {
      throw new Abandoned();
    }
  }
}
