package org.kdtrace.structure;

import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Words;

/** Sentences that several structures share when they state their rules. */
public final class RuleText {
  private RuleText() {}

  public static String axis(Problem problem) {
    Conventions conventions = problem.conventions();
    return switch (conventions.axisRule()) {
      case CYCLE ->
          "The root splits on "
              + problem.space().axis(conventions.firstAxis())
              + ", and the axes take turns from there ("
              + String.join(", ", problem.space().axes())
              + ").";
      case WIDEST_SPREAD ->
          "Each node splits the axis on which its points spread widest; equal spreads take the earlier axis.";
      case LONGEST_CELL_SIDE ->
          "Each node splits the longest side of its cell; equal sides take the earlier axis.";
    };
  }

  public static String ties(Problem problem) {
    return "Smaller coordinates go left and larger ones right. A coordinate equal to the cut goes "
        + problem.conventions().ties()
        + ".";
  }

  static String sharedCuts() {
    return "Smaller coordinates go left and larger ones right. A place on a cut may be on either side:"
        + " a search tries one side and, if it is not there, the other. A new point may go to either.";
  }

  public static String capacity(Problem problem) {
    return "Points are kept in the leaves, at most "
        + problem.conventions().bucketSize()
        + " in each. A leaf with more is split.";
  }

  /** The rule for deleting from a tree whose leaves merge. */
  public static String merging(Problem problem) {
    return "Take the point out of its leaf. A subtree that is left with at most "
        + Words.count(problem.conventions().bucketSize(), "point")
        + " becomes one leaf.";
  }

  public static String splicing() {
    return "When a leaf is left empty, it goes with its parent, and its sibling takes the parent's place.";
  }
}
