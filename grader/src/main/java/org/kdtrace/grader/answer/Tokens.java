package org.kdtrace.grader.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;

/** The tokens of one line, read from left to right. */
final class Tokens {
  /** Words that make a step read like a sentence and change nothing. */
  private static final Set<String> FILLERS =
      Set.of(
          "then", "and", "next", "finally", "the", "node", "nodes", "point", "points", "subtree",
          "is", "are", "now", "new", "so", "far", "final", "order", "update");

  private static final Set<String> NOTHING =
      Set.of("none", "nothing", "empty", "null", "nil", "∅", "-");

  private final List<Token> tokens;
  private final Vocabulary words;
  private int at;

  Tokens(List<Token> tokens, Vocabulary words) {
    this.tokens = tokens;
    this.words = words;
  }

  /** Whether a folded word has a meaning of its own in some place. */
  static boolean isReserved(String word) {
    return FILLERS.contains(word) || NOTHING.contains(word) || Keyword.of(word) != null;
  }

  Vocabulary words() {
    return words;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : Token.END;
  }

  Token next() {
    Token token = peek();
    at++;
    return token;
  }

  void skip(int count) {
    at += count;
  }

  boolean atEnd() {
    return at >= tokens.size();
  }

  boolean take(Kind kind) {
    boolean isThere = peek().is(kind);
    at += isThere ? 1 : 0;
    return isThere;
  }

  /** Takes one of these words, even if it is a label too. */
  boolean take(String... choices) {
    boolean isThere = Arrays.asList(choices).contains(peek().word());
    at += isThere ? 1 : 0;
    return isThere;
  }

  boolean isLabel(Token token) {
    return token.is(Kind.PHRASE)
        || token.is(Kind.QUOTED)
        || (token.is(Kind.WORD) && words.isLabel(token.text()));
  }

  boolean isFiller(Token token) {
    return FILLERS.contains(token.word()) && !isLabel(token);
  }

  boolean isNothing(Token token) {
    return NOTHING.contains(token.word()) && !isLabel(token);
  }

  void skipFillers() {
    while (isFiller(peek())) {
      at++;
    }
  }

  /** Whether the next token stands between steps or names. */
  boolean atGap() {
    return peek().isSeparator()
        || isFiller(peek())
        || (peek().word().equals("-") && !isLabel(peek()));
  }

  void skipGap() {
    while (atGap()) {
      at++;
    }
  }

  InvalidInputException expected(String what) {
    return new InvalidInputException("found " + peek() + " in place of " + what + ".");
  }
}
