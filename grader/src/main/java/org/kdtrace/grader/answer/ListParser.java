package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;

/** Reads the names after a keyword, up to the next step: "A B", "A, B", "A -> B" or "[A, B]". */
final class ListParser {
  private static final Set<String> REASONS = Set.of("because", "since");

  private final Tokens tokens;
  private final NameParser parser;
  private final Keyword keyword;
  private final List<String> names = new ArrayList<>();
  private boolean saysNothing;
  private boolean hasCommas;
  private boolean hasSpaces;

  ListParser(Tokens tokens, Keyword keyword) {
    this.tokens = tokens;
    this.parser = new NameParser(tokens);
    this.keyword = keyword;
  }

  /** Empty for "none", and for a heap or a result with nothing after it. */
  List<String> read() {
    tokens.skipFillers();
    tokens.take(Kind.SIGN);
    tokens.skipFillers();
    if (tokens.isNothing(tokens.peek())
        && (!tokens.peek().word().equals("-") || !tokens.peek(1).isText())) {
      tokens.next();
      saysNothing = true;
    } else if (opensList()) {
      tokens.next();
      items(true);
      if (!tokens.take(Kind.CLOSE)) {
        throw tokens.expected("the closing bracket. Close the list");
      }
      saysNothing = names.isEmpty();
    } else {
      items(false);
    }
    if (names.isEmpty() && !saysNothing && !keyword.standsAlone()) {
      throw new InvalidInputException(
          "\""
              + keyword
              + "\" needs a name after it on the same line, as in \""
              + keyword
              + " A\".");
    }
    return names;
  }

  private boolean opensList() {
    Bracket bracket = Bracket.at(tokens);
    Vocabulary words = tokens.words();
    if (bracket == null) {
      return tokens.peek().is(Kind.OPEN);
    }
    if (!bracket.holdsLabels(words)) {
      return !bracket.isPlace(words)
          && !(bracket.isNumeric() && bracket.isRound() && bracket.parts().size() > 1);
    }
    if (bracket.isPoint(words) && !bracket.isRound()) {
      throw new InvalidInputException(
          "these brackets could hold labels or coordinates. Write labels without brackets, and coordinates in round ones.");
    }
    return !(bracket.isRound() && bracket.isPlace(words));
  }

  private void items(boolean isBracketed) {
    while (true) {
      boolean afterComma = false;
      boolean afterStop = false;
      while (tokens.atGap()) {
        Token gap = tokens.next();
        afterComma |= gap.is(Kind.COMMA);
        afterStop |= gap.is(Kind.STOP) || gap.is(Kind.ARROW);
      }
      if (!isBracketed && !names.isEmpty()) {
        skipReason();
      }
      if (tokens.atEnd()
          || (isBracketed ? tokens.peek().is(Kind.CLOSE) : startsStep(afterComma || afterStop))) {
        return;
      }
      if (keyword == Keyword.HEAP && !isBracketed && !names.isEmpty()) {
        checkOneHeap(afterComma || afterStop);
      }
      Token after = tokens.peek(1);
      boolean isAlone =
          names.isEmpty() && (!after.isText() || after.keyword() != null || tokens.isFiller(after));
      String name = parser.name(isAlone);
      parser.skipNotes(name);
      names.add(name);
    }
  }

  /** Skips "because" and the rest of the line, unless a step may be hidden in that. */
  private void skipReason() {
    if (!REASONS.contains(tokens.peek().word()) || tokens.isLabel(tokens.peek())) {
      return;
    }
    int length = 1;
    for (; !tokens.peek(length).is(Kind.END); length++) {
      Token token = tokens.peek(length);
      Token after = tokens.peek(length + 1);
      boolean isBestSoFar =
          token.keyword() == Keyword.BEST
              && (after.is(Kind.END) || after.word().equals("distance"));
      if (token.isSeparator()
          ? !after.is(Kind.END) && !token.text().equals(">")
          : token.keyword() != null && !isBestSoFar) {
        return;
      }
    }
    tokens.skip(length);
  }

  /** "heap A B, C D" may be two heaps. */
  private void checkOneHeap(boolean isSeparated) {
    hasCommas |= isSeparated;
    hasSpaces |= !isSeparated && !tokens.isFiller(tokens.peek(-1));
    if (hasCommas && hasSpaces && tokens.words().isKnown()) {
      throw new InvalidInputException(
          "this could be one heap or several. Start each with \"heap\", and separate its items in one way.");
    }
  }

  private boolean startsStep(boolean isSeparated) {
    Token token = tokens.peek();
    Keyword next = token.keyword();
    Token after = tokens.peek(1);
    boolean isLast = after.is(Kind.END) || after.isSeparator();
    boolean isFirst = names.isEmpty() && !isSeparated;
    if (next == null || !tokens.isLabel(token)) {
      return next != null && (tokens.words().isKnown() || !isFirst || !isLast);
    }
    // The word is both a label and a keyword.
    if (isFirst || (isLast && !(isSeparated && next.standsAlone()))) {
      return false;
    } else if (isSeparated && !isLast) {
      return true;
    }
    throw new InvalidInputException(
        token
            + " could be the label or a step. Put the label in quotes, or the step on a new line.");
  }
}
