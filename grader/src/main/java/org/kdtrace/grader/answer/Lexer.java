package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.problem.Limit;

/** Cuts a line into tokens. It knows the labels, so that one may hold spaces or marks. */
final class Lexer {
  static final Pattern SEPARATORS = Pattern.compile("[,;| ]++");

  private static final String ARROWS = "→⇒⟶⟹➔➜➝➞➡⮕↦>";
  private static final String BREAKS = " *`,|;:=<≤←@()[]{}\"#" + ARROWS;
  private static final Pattern ARROW = Pattern.compile("[-=]{1,3}+>");
  private static final Pattern NOT_FOUND = Pattern.compile("(?i)not found\\b");

  private final String text;
  private final Vocabulary words;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int depth;
  private int ordinal;

  private Lexer(Line line, Vocabulary words) {
    this.text = line.text();
    this.words = words;
    this.ordinal = line.ordinal();
  }

  static Tokens of(Line line, Vocabulary words) {
    Lexer lexer = new Lexer(line, words);
    while (lexer.at < lexer.text.length()) {
      lexer.next();
      Limit.TRACE_ITEMS.check(lexer.tokens.size(), Allowance.MEND);
    }
    return new Tokens(lexer.tokens, words);
  }

  /** Whether a label is more than one word. One that is only separators has to be in quotes. */
  static boolean isPhrase(String label) {
    boolean isWord = !label.startsWith("'") && wordEnd(label, 0) == label.length();
    return !isWord && !SEPARATORS.matcher(label).matches();
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && BREAKS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String trailing = text.startsWith(">", end) ? "-" : ".!…";
    while (end > start && trailing.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  private void next() {
    char c = text.charAt(at);
    int phrase = c == ' ' || isAtQuotedLabel(c) ? -1 : words.phraseEnd(text, at);
    if (phrase > 0) {
      add(Kind.PHRASE, phrase);
    } else if (c == ' ' || c == '*' || c == '`') {
      at++;
    } else if (c == '#' || text.startsWith("//", at)) {
      at = text.length();
    } else if (c == '"' || c == '\'') {
      quoted(c);
    } else if (ARROWS.indexOf(c) >= 0) {
      add(Kind.ARROW, at + 1);
    } else if ((c == '-' || c == '=')
        && ARROW.matcher(text).region(at, text.length()).lookingAt()) {
      add(Kind.ARROW, text.indexOf('>', at) + 1);
    } else if (":=<≤←@".indexOf(c) >= 0) {
      add(
          Kind.SIGN,
          at
              + (text.startsWith("<=", at) || text.startsWith("<-", at) || text.startsWith(":=", at)
                  ? 2
                  : 1));
    } else if ("([{".indexOf(c) >= 0) {
      depth++;
      add(Kind.OPEN, at + 1);
    } else if (")]}".indexOf(c) >= 0) {
      depth--;
      add(Kind.CLOSE, at + 1);
    } else if (c == ',' || c == '|') {
      add(Kind.COMMA, at + 1);
    } else if (c == ';') {
      add(Kind.STOP, at + 1);
    } else {
      word();
    }
  }

  private void word() {
    int end = wordEnd(text, at);
    if (end == at) {
      // Nothing but marks, up to the next break.
      do {
        end++;
      } while (end < text.length() && BREAKS.indexOf(text.charAt(end)) < 0);
      add(Kind.STOP, end);
    } else if (end == at + 3 && NOT_FOUND.matcher(text).region(at, text.length()).lookingAt()) {
      tokens.add(new Token(Kind.WORD, "not found", "not-found"));
      at += "not found".length();
    } else if (isNextNumber(end)) {
      ordinal++;
      add(Kind.STOP, end + 1);
    } else {
      add(Kind.WORD, end);
    }
  }

  /** Whether a numbered list goes on within the line, as in "1. visit A 2. best A". */
  private boolean isNextNumber(int end) {
    if (ordinal == 0
        || depth != 0
        || tokens.isEmpty()
        || tokens.get(tokens.size() - 1).keyword() != null
        || !text.substring(at, end).equals(Integer.toString(ordinal + 1))
        || !(text.startsWith(". ", end) || text.startsWith(") ", end))) {
      return false;
    }
    return Keyword.of(Typography.fold(text.substring(end + 2, wordEnd(text, end + 2)))) != null;
  }

  /** A label in quotes goes before one that happens to start with a quote. */
  private boolean isAtQuotedLabel(char c) {
    int end = c == '"' ? closingQuote(c) : -1;
    return end >= 0 && words.isLabel(inQuotes(c, end));
  }

  private void quoted(char quote) {
    int end = closingQuote(quote);
    if (end < 0) {
      throw new InvalidInputException(
          "a quote is opened and never closed. Close it, or remove it.");
    }
    tokens.add(new Token(Kind.QUOTED, inQuotes(quote, end)));
    at = end + 1;
  }

  /** A quote inside quotes is written twice. Negative if the line ends first. */
  private int closingQuote(char quote) {
    int end = text.indexOf(quote, at + 1);
    while (end >= 0 && text.startsWith(String.valueOf(quote), end + 1)) {
      end = text.indexOf(quote, end + 2);
    }
    return end;
  }

  private String inQuotes(char quote, int end) {
    String once = String.valueOf(quote);
    return text.substring(at + 1, end).replace(once + once, once).strip();
  }

  private void add(Kind kind, int end) {
    tokens.add(new Token(kind, text.substring(at, end)));
    at = end;
  }
}
