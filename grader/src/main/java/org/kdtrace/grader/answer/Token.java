package org.kdtrace.grader.answer;

import org.jspecify.annotations.Nullable;

/**
 * A word or a mark in a line of typed text.
 *
 * @param word the folded text of a {@link Kind#WORD}; empty for any other kind
 */
record Token(Kind kind, String text, String word) {
  static final Token END = new Token(Kind.END, "");

  enum Kind {
    WORD,
    /** A label with spaces or marks in it. */
    PHRASE,
    QUOTED,
    COMMA,
    /** A semicolon or a full stop. */
    STOP,
    ARROW,
    /** A colon, an equals sign or the like. */
    SIGN,
    OPEN,
    CLOSE,
    END
  }

  Token(Kind kind, String text) {
    this(kind, text, kind == Kind.WORD ? Typography.fold(text) : "");
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean isText() {
    return kind == Kind.WORD || kind == Kind.PHRASE || kind == Kind.QUOTED;
  }

  boolean isSeparator() {
    return kind == Kind.COMMA || kind == Kind.STOP || kind == Kind.ARROW;
  }

  boolean isPath() {
    return word.startsWith("/");
  }

  @Nullable Keyword keyword() {
    return Keyword.of(word);
  }

  /** As a message names it. */
  @Override
  public String toString() {
    return kind == Kind.END ? "the end of the line" : Typography.quote(text);
  }
}
