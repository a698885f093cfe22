package org.kdtrace.grader.answer;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Limit;

/**
 * Reads the names of nodes and points. A name that the problem lacks is a wrong answer, and is
 * kept; a word that may not be a name at all is refused, since a guess could cost marks.
 */
final class NameParser {
  private static final Pattern LIKE_A_LABEL =
      Pattern.compile("(\\p{L})\\1{0,3}|\\p{L}{1,3}_?\\d{1,6}");
  private static final Pattern ONE_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]++");
  private static final Pattern DISTANCE = Pattern.compile("d(?:ist(?:ance)?)?(?:\\^?2|²)?");
  private static final Pattern PATH = Pattern.compile("(?i)/[LR/]*+");
  private static final Set<String> VAGUE =
      Set.of(
          "left",
          "right",
          "all",
          "both",
          "it",
          "rest",
          "everything",
          "child",
          "children",
          "leaf",
          "other",
          "same",
          "unchanged");
  private static final String NOTES = " If it is a note, put # before it.";

  private final Tokens tokens;
  private final Vocabulary words;

  NameParser(Tokens tokens) {
    this.tokens = tokens;
    this.words = tokens.words();
  }

  static boolean isLikeALabel(String word) {
    return LIKE_A_LABEL.matcher(word).matches();
  }

  static String path(String text) {
    if (!PATH.matcher(text).matches()) {
      throw new InvalidInputException(
          Typography.quote(text) + " is not a path. Write / and then only L and R, as in /LR.");
    }
    String path = "/" + text.replace("/", "").toUpperCase(Locale.ROOT);
    Limit.DEPTH.check((path.length() - 1) / Limit.QUADTREE_DIMENSIONS.most(), "Check the path.");
    return path;
  }

  /** Reads one name, which need not be the problem's if it stands alone. */
  String name(boolean isAlone) {
    if (tokens.peek().is(Kind.OPEN)) {
      return coordinates();
    }
    Token token = tokens.peek();
    if (!token.isText() || token.text().isEmpty()) {
      throw tokens.expected("a label, a path such as /LR, or coordinates such as (30, 40)");
    }
    tokens.next();
    if (token.isPath()) {
      return path(token.text());
    }
    Limit.TEXT.check(token.text().length(), "Check the name.");
    if (token.is(Kind.PHRASE) && words.isAlsoList(token.text())) {
      throw new InvalidInputException(
          token + " could be one label or several. Put each label that you mean in quotes.");
    }
    if (tokens.isLabel(token)) {
      return words.label(token.text());
    } else if (token.word().equals("root")) {
      return "/";
    }
    checkStranger(token, isAlone);
    return Normalizer.normalize(token.text(), Normalizer.Form.NFC);
  }

  private String coordinates() {
    Bracket bracket = Bracket.at(tokens);
    if (bracket == null || !(bracket.isPlace(words) || !words.isKnown())) {
      throw new InvalidInputException(
          "these brackets do not hold a point's coordinates. Give one number for each axis, as in (30, 40)."
              + NOTES);
    }
    tokens.skip(bracket.length());
    return bracket.location().toString();
  }

  /** Refuses a word that is no label, unless it is plainly meant as one. */
  private void checkStranger(Token token, boolean isAlone) {
    String text = token.text();
    Optional<String> step =
        !isAlone && tokens.peek().isText() ? Keyword.nearest(text) : Optional.empty();
    if (step.isPresent()) {
      throw new InvalidInputException(
          token + " is not a step. Did you mean \"" + step.get() + "\"?");
    }
    if (!words.isKnown()) {
      return;
    }
    Optional<String> near = words.nearestLabel(text);
    String mend = null;
    if (near.isPresent() && !isLikeALabel(text)) {
      mend = " Did you mean \"" + near.get() + "\"?";
    } else if (token.word().matches("[lr]++")) {
      mend = " Write a path with its slash, as /" + text.toUpperCase(Locale.ROOT) + ".";
    } else if (text.length() > 1
        && !Bracket.isNumber(text)
        && text.chars().allMatch(c -> c == '-' || words.isLabel(Character.toString(c)))) {
      mend = " Put spaces between labels.";
    } else if (Bracket.isNumber(text)) {
      mend =
          isAlone || words.isLabel("1")
              ? null
              : " Write coordinates in brackets, as in (30, 40)." + NOTES;
    } else if (VAGUE.contains(token.word())
        || !(isAlone ? ONE_WORD.matcher(text).matches() : isLikeALabel(text))) {
      mend = " Name a node by its label, or by a path such as /LR." + NOTES;
    }
    if (mend != null) {
      throw new InvalidInputException(token + " is not a point of this problem." + mend);
    }
    words.refuseGarbled(text);
  }

  /** Skips a point's own coordinates after its label, as in "A (30, 40)". */
  void skipOwnPlace(String name) {
    Bracket bracket = Bracket.at(tokens);
    if (bracket != null
        && !bracket.holdsLabels(words)
        && words.labelsAt(bracket.location()).contains(name)) {
      tokens.skip(bracket.length());
    }
  }

  /**
   * Skips what says more about a name: its coordinates, "= 25", "d=25", or a remark in brackets.
   */
  void skipNotes(String name) {
    Bracket bracket = Bracket.at(tokens);
    if (bracket != null && bracket.isPlace(words)) {
      if (words.labelsAt(bracket.location()).contains(name)) {
        tokens.skip(bracket.length());
      } else if (words.isKnown() && !bracket.isPoint(words) && !name.startsWith("(")) {
        throw new InvalidInputException(
            name
                + " is not at "
                + Spelling.shortened(bracket.location().toString())
                + ". Give the label or the coordinates alone.");
      } else {
        return;
      }
    }
    if (tokens.peek().is(Kind.SIGN)
        && "=:".contains(tokens.peek().text())
        && Bracket.isNumber(tokens.peek(1).word())) {
      tokens.skip(2);
    } else if (DISTANCE.matcher(tokens.peek().word()).matches()
        && tokens.peek(1).is(Kind.SIGN)
        && Bracket.isNumber(tokens.peek(2).word())) {
      // Even if a point is called D: in a list of names with numbers, this name would have had one.
      tokens.skip(3);
    } else if (tokens.peek().is(Kind.OPEN) && tokens.peek().text().equals("(")) {
      skipRemark(name);
    }
  }

  /** A remark that names a step or another node might be part of the answer, and is left. */
  private void skipRemark(String name) {
    Bracket bracket = Bracket.at(tokens);
    if (bracket != null && bracket.isPlace(words)) {
      return;
    }
    for (int i = 1; ; i++) {
      Token token = tokens.peek(i);
      if (token.is(Kind.CLOSE)) {
        tokens.skip(i + 1);
        return;
      }
      boolean isQuantity =
          tokens.peek(i + 1).is(Kind.SIGN)
              || (i > 1 && tokens.peek(i - 1).is(Kind.SIGN) && Bracket.isNumber(token.text()));
      boolean isName =
          (tokens.isLabel(token) || token.isPath()) && !token.text().equalsIgnoreCase(name);
      if (token.is(Kind.END)
          || token.is(Kind.OPEN)
          || (!isQuantity && (isName || token.keyword() != null))) {
        return;
      }
    }
  }
}
