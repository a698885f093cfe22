package org.kdtrace.grader.answer;

import java.util.BitSet;
import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Problem;

/**
 * The unusual characters that a problem's labels hold. Where a label is {@code a”,}, a curly quote
 * in an answer is no slip of the keyboard.
 */
final class Verbatim {
  static final Verbatim NONE = new Verbatim(List.of());

  private final BitSet characters = new BitSet();

  Verbatim(List<Problem> problems) {
    for (Problem problem : problems) {
      for (Point point : problem.allPoints()) {
        point.label().chars().filter(c -> c > 0x7F).forEach(characters::set);
      }
    }
  }

  boolean has(char c) {
    return characters.get(c);
  }
}
