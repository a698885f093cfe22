package org.kdtrace.grader.marking;

import java.util.function.Supplier;
import org.kdtrace.problem.Aspect;

/**
 * One slip, however far it carries.
 *
 * @param step the index, from 0, in the answer's steps; their count if it comes after the last
 * @param inStep whether that step, or the tree after the last, is the mistake; otherwise something
 *     is missing or wrong before it
 * @param size how many items it gets wrong, such as the points in a lost subtree
 * @param wording the explanation with the problem's numbers, put into words only when it is read
 * @param hint where and what kind, without the answer
 */
public record Mistake(
    int step, boolean inStep, Aspect aspect, int size, Supplier<String> wording, String hint) {
  public String message() {
    return wording.get();
  }

  Mistake reworded(Supplier<String> other) {
    return new Mistake(step, inStep, aspect, size, other, hint);
  }

  Mistake at(int index) {
    return new Mistake(index, true, aspect, size, wording, hint);
  }
}
