package org.kdtrace.grader.autograder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Breaks lines for a platform that shows them preformatted. */
final class Wrapping {
  private static final int WIDTH = 96;

  private Wrapping() {}

  /** A line's pieces, each indented further than the first. A long word stays whole. */
  static Stream<String> lines(String line) {
    String indent = " ".repeat(line.length() - line.stripLeading().length());
    List<String> lines = new ArrayList<>();
    StringBuilder piece = new StringBuilder(indent);
    boolean isEmpty = true;
    for (String word : line.strip().split(" ", -1)) {
      if (!isEmpty && piece.length() + word.length() >= WIDTH) {
        lines.add(piece.toString());
        piece = new StringBuilder(indent + " ");
      }
      piece.append(isEmpty ? "" : " ").append(word);
      isEmpty = false;
    }
    lines.add(piece.toString());
    return lines.stream();
  }
}
