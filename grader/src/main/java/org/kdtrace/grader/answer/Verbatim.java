package org.kdtrace.grader.answer;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Problem;

/**
 * The unusual characters that a problem's labels hold. Where a label is {@code a”,}, a curly quote
 * in an answer is no slip of the keyboard.
 */
final class Verbatim {
  static final Verbatim NONE = new Verbatim(List.of());

  private final BitSet characters = new BitSet();

  private final Set<String> words = new HashSet<>();

  Verbatim(List<Problem> problems) {
    for (Problem problem : problems) {
      for (Point point : problem.allPoints()) {
        point.label().chars().filter(c -> c > 0x7F).forEach(characters::set);
        words.add(point.label());
      }
      words.add(problem.id());
      words.addAll(problem.space().axes());
    }
  }

  /** The labels, ids and axes, by which a file's code page can be told. */
  Set<String> words() {
    return words;
  }

  boolean isAscii() {
    return characters.isEmpty();
  }

  boolean has(char c) {
    return characters.get(c);
  }
}
