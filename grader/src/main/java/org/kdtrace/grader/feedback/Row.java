package org.kdtrace.grader.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of the table of steps: the student's step beside the right one. The result or the tree
 * is the last line.
 *
 * @param why the reason for the right step; may be empty
 * @param findings the mistakes made here
 */
public record Row(
    @Nullable Entry yours, Mark mark, @Nullable Entry right, String why, List<Finding> findings) {

  /** How the student's side of a row stands. Prints as a word for the student. */
  public enum Mark {
    RIGHT("right"),
    WRONG("wrong"),
    MISSING("missing"),
    CARRIED("carried forward"),
    UNMARKED("not marked"),
    /** The student has nothing in this row, and that is no mistake of its own. */
    NONE("");

    private final String word;

    Mark(String word) {
      this.word = word;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  /**
   * A step, a result or a tree in words.
   *
   * @param number the step's number in its own trace, from 1; 0 for a result or a tree
   * @param text the whole of it, such as "visit A" or "heap /L C"
   * @param heap the items of a heap that is not empty, front first
   */
  public record Entry(int number, String text, List<Item> heap) {
    static Entry ending(String text) {
      return new Entry(0, text, List.of());
    }
  }

  /** An item of a heap, and whether the heap beside it lacks it. */
  public record Item(String name, boolean differs) {}
}
