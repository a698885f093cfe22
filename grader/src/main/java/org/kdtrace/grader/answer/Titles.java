package org.kdtrace.grader.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.OperationKind;

/** Tells a title or a name above the steps, which is passed over, from a step gone wrong. */
final class Titles {
  /** What may stand before a letter or a number in a title, as in "Section B". */
  private static final Set<String> COUNTED =
      Set.of(
          "homework",
          "hw",
          "assignment",
          "section",
          "part",
          "group",
          "team",
          "class",
          "question",
          "exercise",
          "lab",
          "week",
          "quiz",
          "exam",
          "sheet",
          "worksheet",
          "set",
          "version",
          "variant",
          "task",
          "problem",
          "page",
          "attempt",
          "name",
          "student",
          "id");

  private static final Set<String> OPERATIONS =
      Arrays.stream(OperationKind.values())
          .map(kind -> Typography.fold(kind.toString()))
          .collect(Collectors.toUnmodifiableSet());

  /** The keywords that a title may well start with. */
  private static final Set<Keyword> NOUNS =
      Set.of(
          Keyword.BEST, Keyword.TREE, Keyword.REPORT, Keyword.HEAP, Keyword.TAKE, Keyword.RESULT);

  private static final Pattern PERSON =
      Pattern.compile("\\p{Lu}\\p{Ll}++(?:,? \\p{Lu}[\\p{L}.'-]*+){1,3}");

  private static final Pattern THANKS =
      Pattern.compile("(?i)(?:thanks|thank you|cheers|(?:kind )?regards|sincerely)[,.!]*+");

  /** No title is longer. */
  private static final int MOST_WORDS = 400;

  private Titles() {}

  /** Where a line stands. */
  enum Setting {
    /** Above the first "problem" line, where steps are not expected. */
    ABOVE_ALL,
    /** At the top of a file that names no problem. */
    TOP,
    /** Between a "problem" or "operation" line and its first step. */
    WITHIN
  }

  static boolean isOperationName(String word) {
    return OPERATIONS.contains(word);
  }

  /** Whether a line under a heading plainly says what follows, or who wrote it. */
  static boolean isCaption(Line line) {
    String text = line.text();
    if (text.length() > Limit.TEXT.most()) {
      return false;
    }
    List<String> words = List.of(Typography.fold(text).split("\\P{L}++"));
    return text.endsWith(":")
        || PERSON.matcher(text).matches()
        || words.stream().limit(1).anyMatch(COUNTED::contains)
        || words.stream().anyMatch(OPERATIONS::contains);
  }

  /** Whether a line is how a message ends: with thanks or a name. */
  static boolean isSignOff(Line line) {
    String text = line.text();
    return text.length() <= Limit.TEXT.most()
        && (THANKS.matcher(text).matches() || PERSON.matcher(text).matches());
  }

  static boolean isTitle(Line line, Vocabulary words, Setting setting) {
    Tokens tokens;
    try {
      tokens = Lexer.of(line.with(line.text().replace('"', ' ').replace(" '", " ")), words);
    } catch (InvalidInputException e) {
      return false;
    }
    tokens.skipGap();
    Keyword keyword = tokens.peek().keyword();
    if (keyword == null) {
      return !looksLikeWork(tokens, setting);
    }
    // "Tree homework" and "Best Student" start like steps.
    Token next = tokens.peek(1);
    if (setting == Setting.ABOVE_ALL && words.isKnown()) {
      return !looksLikeWork(tokens, setting) && keyword != Keyword.OPERATION;
    }
    return setting != Setting.WITHIN
        && NOUNS.contains(keyword)
        && next.word().matches("\\p{L}{2,}+")
        && !Tokens.isReserved(next.word())
        && !HeadParser.isReserved(next.word())
        && !isName(tokens, 1)
        && !next.word().equals("root")
        && words.nearestLabel(next.text()).isEmpty()
        && (words.isKnown() || setting == Setting.ABOVE_ALL)
        && !looksLikeWork(tokens, Setting.ABOVE_ALL);
  }

  private static boolean looksLikeWork(Tokens tokens, Setting setting) {
    if (tokens.atEnd()) {
      return false;
    }
    Token first = tokens.peek();
    if (first.word().equals("name") || first.word().equals("student")) {
      return false;
    }
    Optional<Keyword> slip = Keyword.nearest(first.word()).map(Keyword::of);
    if (slip.isPresent()
        && (setting == Setting.WITHIN || slip.get() == Keyword.OPERATION)
        && !first.word().equals(slip.get() + "s")) {
      return true;
    }
    boolean onlyNames = true;
    int last = -1;
    for (int i = 0; !tokens.peek(i).is(Kind.END); i++) {
      Token token = tokens.peek(i);
      int next = i + 1;
      while (token.keyword() != null
          && (tokens.peek(next).is(Kind.SIGN) || tokens.isFiller(tokens.peek(next)))) {
        next++;
      }
      next += tokens.peek(next).is(Kind.SIGN) ? 1 : 0;
      boolean isVerb = token.keyword() != null || (i == 0 && slip.isPresent());
      if (i > MOST_WORDS || (isVerb && isName(tokens, next)) || isRunTogether(tokens, token)) {
        return true;
      }
      if (token.isText()) {
        onlyNames &= isName(tokens, i) || Bracket.isNumber(token.text());
        last = i;
      }
    }
    if (last < 0
        || (!onlyNames && (setting == Setting.ABOVE_ALL || OPERATIONS.contains(first.word())))) {
      return false;
    }
    int start = last;
    while (start > 0 && !tokens.peek(start).is(Kind.OPEN)) {
      start--;
    }
    boolean endsInPlace =
        tokens.peek(last + 1).is(Kind.CLOSE)
            && tokens.peek(start).is(Kind.OPEN)
            && isName(tokens, start);
    int before = endsInPlace ? start - 1 : last - 1;
    boolean isCounted = before >= 0 && COUNTED.contains(tokens.peek(before).word());
    boolean isInitial =
        !onlyNames
            && last > 0
            && tokens.peek(last + 1).text().equals(".")
            && Character.isUpperCase(first.text().charAt(0))
            && setting == Setting.TOP;
    return !isCounted && (endsInPlace || (isName(tokens, last) && !isInitial));
  }

  /** As in "visitA" or "prune/L". */
  private static boolean isRunTogether(Tokens tokens, Token token) {
    for (String verb : List.of("visit", "prune", "best", "heap", "result")) {
      if (token.word().startsWith(verb) && token.keyword() == null) {
        String rest = token.word().substring(verb.length());
        return rest.startsWith("/")
            || tokens.words().isLabel(rest.startsWith("-") ? rest.substring(1) : rest);
      }
    }
    return false;
  }

  private static boolean isName(Tokens tokens, int ahead) {
    Token token = tokens.peek(ahead);
    Vocabulary words = tokens.words();
    if (token.is(Kind.OPEN)) {
      tokens.skip(ahead);
      Bracket bracket = Bracket.at(tokens);
      tokens.skip(-ahead);
      return bracket != null
          && bracket.parts().stream()
              .allMatch(part -> part.length() < 40 && !part.matches(".*\\d[eE].*"))
          && (bracket.isPoint(words) || bracket.holdsLabels(words));
    }
    return token.word().matches("/[lr]*+")
        || tokens.isLabel(token)
        || (!words.isKnown() && token.word().matches("\\p{L}\\d?"));
  }

  /** Skips what describes an operation after its number, as in "operation 2: delete A". */
  static void skipCaption(Tokens tokens) {
    Token first = tokens.peek(tokens.peek().is(Kind.OPEN) ? 1 : 0);
    boolean isCaption =
        OPERATIONS.contains(first.word())
            || (first.keyword() == null
                && !tokens.atEnd()
                && !looksLikeWork(tokens, Setting.WITHIN));
    for (int depth = 0; isCaption && !tokens.atEnd(); tokens.next()) {
      Token token = tokens.peek();
      boolean isNoun =
          tokens.peek(-1).word().equals("range")
              || tokens.peek(-1).word().equals("the")
              || tokens.peek(-1).word().equals("a");
      boolean mayBeStep = token.keyword() != null || Keyword.nearest(token.word()).isPresent();
      if (depth == 0
          && (token.text().equals(";")
              || (mayBeStep && (!isNoun || isName(tokens, 1)) && !tokens.isLabel(token)))) {
        return;
      }
      depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
    }
  }
}
