package org.kdtrace.grader.answer;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each answer in one JSON document starts and ends, even if another is broken. On the
 * way it mends curly quotes, odd spaces and the case of keys, in place. Jackson does the parsing.
 */
final class JsonOutline {
  /** More of an answer, after the bracket that seemed to end it. */
  private static final Pattern SPILL =
      Pattern.compile(
          "[\\s,\\]}{]{0,200}+\\W?(?:op|steps?|result|tree|outcome|node)\\W?\\s{0,9}+:");

  /** A part of the text that is parsed by itself. */
  static final class Piece {
    int start;
    int end;
    int line;
    int column;
    int depth;
    int objects;
    int items;
    boolean isClosed;
    boolean isTangled;

    /** The value of {@code problem}, with its quotes. */
    @Nullable String problem;
  }

  final Piece whole;
  final List<Piece> answers = new ArrayList<>();
  boolean isSubmission;
  @Nullable String format;
  @Nullable String assignment;
  @Nullable String student;

  private final JsonText text;
  private final Runnable onAnswer;
  private final StringBuilder brackets = new StringBuilder();
  private @Nullable Piece open;

  /** The last bracket, if it opened an object. */
  private @Nullable Piece fresh;

  private String key = "";
  private String outerKey = "";

  /** Reads the object that starts where the text stands, and leaves the text after it. */
  JsonOutline(JsonText text, Runnable onAnswer) {
    this.text = text;
    this.onAnswer = onAnswer;
    this.whole = here();
  }

  void scan() {
    do {
      next(text.peek());
    } while (!brackets.isEmpty() && text.skipSpace() && text.peek() != '`');
    whole.end = text.at();
    whole.isClosed = brackets.isEmpty();
    if (open != null) {
      open.end = text.at();
    }
    if (answers.isEmpty() && !isSubmission) {
      answers.add(whole);
    }
  }

  /** Whether the document is one answer, with nothing around it. */
  boolean isBare() {
    return !answers.isEmpty() && answers.get(0).start == whole.start;
  }

  private Piece here() {
    Piece piece = new Piece();
    piece.start = text.at();
    piece.line = text.line();
    piece.column = text.column();
    piece.depth = brackets.length();
    return piece;
  }

  private void next(char c) {
    if (c == '{' || c == '[') {
      opening(c);
    } else if (c == '}' || c == ']') {
      closing(c);
    } else if (c == ',') {
      (open == null ? whole : open).items++;
      text.skip();
    } else if (JsonText.startsScalar(c)) {
      scalar();
    } else {
      text.skip();
    }
  }

  private void opening(char c) {
    fresh = c == '{' ? here() : null;
    if (fresh != null && open == null && brackets.length() == 2 && outerKey.equals("answers")) {
      begin(fresh);
    }
    Piece owner = open == null ? whole : open;
    owner.items++;
    owner.objects += c == '{' ? 1 : 0;
    brackets.append(c);
    key = "";
    text.skip();
  }

  private void closing(char c) {
    fresh = null;
    text.skip();
    boolean matches = brackets.charAt(brackets.length() - 1) == (c == '}' ? '{' : '[');
    if (open != null) {
      boolean isLast = brackets.length() == open.depth + 1;
      open.isTangled |= !matches || (isLast && spills());
      if (open.isTangled) {
        return;
      }
      if (isLast) {
        open.end = text.at();
        open.isClosed = true;
        open = null;
      }
    }
    brackets.setLength(brackets.length() - 1);
  }

  private boolean spills() {
    CharBuffer rest = text.rest();
    return SPILL.matcher(rest).lookingAt();
  }

  private void scalar() {
    int start = text.at();
    text.skipScalar();
    int end = text.at();
    if (text.isBeforeColon()) {
      key = text.mendKey(start, end);
      if (brackets.length() == 1 && open == null) {
        outerKey = key;
        isSubmission |= key.equals("answers");
      }
      if (key.equals("problem") || key.equals("operations")) {
        keyOfAnswer(start);
      }
      return;
    }
    if (key.isEmpty()) {
      return;
    } else if (key.equals("problem") && open != null && open.problem == null) {
      open.problem = text.slice(start, end);
    } else if (key.equals("format") && open == null && brackets.length() == 1) {
      format = text.slice(start, end);
    } else if (key.equals("assignment") && assignment == null) {
      assignment = text.slice(start, end);
    } else if (key.equals("student") && student == null) {
      student = text.slice(start, end);
    }
    key = "";
  }

  /** Only an answer has these keys, so they show where one starts whatever the brackets say. */
  private void keyOfAnswer(int start) {
    if (open == null && answers.isEmpty() && brackets.length() == 1 && !isSubmission) {
      begin(whole);
    } else if (fresh != null) {
      if (open == null || open.start != fresh.start) {
        begin(fresh);
        brackets.setLength(fresh.depth);
        brackets.append('{');
      }
    } else if (open == null || (key.equals("problem") && open.problem != null)) {
      Piece headless = here();
      headless.column -= headless.start - start;
      headless.start = start;
      headless.isTangled = true;
      begin(headless);
    }
  }

  private void begin(Piece answer) {
    if (open != null) {
      open.end = answer.start;
      open.isTangled = true;
      answer.depth = open.depth;
    }
    open = null;
    onAnswer.run();
    open = answer;
    answers.add(answer);
  }
}
