package org.kdtrace.grader.answer;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.problem.Limit;

/**
 * A short pair of brackets with nothing nested in it, which may hold a point's coordinates.
 *
 * @param parts the text between its commas
 * @param length how many tokens it takes, with the brackets
 */
record Bracket(List<String> parts, int length, boolean isRound) {
  private static final int MOST_TOKENS = 6 * Limit.DIMENSIONS.most();

  /** Numbers are read as a file's are, within the same limits. */
  private static final Field READER = Json.parse("0");

  /** The brackets that open at the next token, or null. */
  static @Nullable Bracket at(Tokens tokens) {
    if (!tokens.peek().is(Kind.OPEN)) {
      return null;
    }
    StringBuilder inside = new StringBuilder();
    for (int i = 1; i < MOST_TOKENS; i++) {
      Token token = tokens.peek(i);
      if (token.is(Kind.CLOSE)) {
        return new Bracket(parts(inside.toString()), i + 1, tokens.peek().text().equals("("));
      } else if (token.is(Kind.WORD)
          && tokens.peek(i + 1).is(Kind.SIGN)
          && tokens.words().axis(token.text()) >= 0) {
        i++;
      } else if (token.isText() && token.text().length() <= 3 * Limit.ANSWER_DIGITS.most()) {
        inside.append(i > 1 && tokens.peek(i - 1).isText() ? " " : "").append(token.text());
      } else if (token.is(Kind.COMMA) || token.text().equals(";")) {
        inside.append(token.is(Kind.COMMA) ? '\t' : '\n');
      } else {
        return null;
      }
    }
    return null;
  }

  private static List<String> parts(String inside) {
    // Where semicolons separate, a comma is a decimal mark.
    if (inside.contains("\n")) {
      return List.of(inside.replace('\t', '.').split("\n", -1));
    }
    List<String> words = List.of(inside.split(" ", -1));
    return words.stream().allMatch(Bracket::isNumber) ? words : List.of(inside.split("\t", -1));
  }

  /** The coordinates that some text is, if it is nothing else. */
  static Optional<Location> place(String text) {
    try {
      Tokens tokens =
          Lexer.of(new Line(0, Typography.plain(text), false), new Vocabulary(List.of()));
      Bracket bracket = at(tokens);
      return bracket != null && tokens.peek(bracket.length).is(Kind.END)
          ? Optional.of(bracket.location())
          : Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  static boolean isNumber(String text) {
    return READER.holding(text).isNumber();
  }

  static Coordinate coordinate(String text) {
    return isNumber(text)
        ? Coordinate.of(READER.holding(text).decimal(Limit.ANSWER_DIGITS))
        : new Coordinate.Text(text);
  }

  Location location() {
    return new Location(parts.stream().map(Bracket::coordinate).toList());
  }

  boolean isNumeric() {
    return parts.stream().allMatch(Bracket::isNumber);
  }

  boolean holdsLabels(Vocabulary words) {
    return parts.stream().allMatch(words::isLabel);
  }

  /** Whether one of the problem's points is here. */
  boolean isPoint(Vocabulary words) {
    return !words.labelsAt(location()).isEmpty();
  }

  /** Whether it could be a place in the problem's space. */
  boolean isPlace(Vocabulary words) {
    return isPoint(words) || (isNumeric() && words.mayHaveDimensions(parts.size()));
  }
}
