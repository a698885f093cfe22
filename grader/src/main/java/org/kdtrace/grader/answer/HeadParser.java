package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Problem;
import org.kdtrace.structure.Structure;
import org.kdtrace.tree.Sketch;

/** Reads one node of a tree, without its children: "A", "A B", "x=50", "center (50, 50)". */
final class HeadParser {
  private static final Set<String> OWN_WORDS = Set.of("split", "skip", "center", "centre", "axis");

  private final Tokens tokens;
  private final Vocabulary words;
  private final NameParser names;

  HeadParser(Tokens tokens) {
    this.tokens = tokens;
    this.words = tokens.words();
    this.names = new NameParser(tokens);
  }

  static boolean isReserved(String word) {
    return OWN_WORDS.contains(word);
  }

  /** How many children an inner node has. */
  static int branches(Vocabulary words, @Nullable Sketch head) {
    Problem problem = words.problem();
    int axes =
        head != null && head.center() != null
            ? head.center().dimensions()
            : problem != null && problem.structure().equals("quadtree")
                ? problem.space().dimensions()
                : 1;
    return 1 << Math.min(axes, Limit.QUADTREE_DIMENSIONS.most());
  }

  /** Reads a node, or null for an empty place. A leaf's labels may have commas in a row. */
  @Nullable Sketch node(boolean isRow) {
    if (tokens.isNothing(tokens.peek())) {
      tokens.next();
      return null;
    } else if (words.isStructure(Structure::hasPivots)) {
      return pivot();
    } else if (startsDivider()) {
      tokens.take("split");
      return divider();
    }
    return leaf(isRow);
  }

  private boolean startsDivider() {
    Token token = tokens.peek();
    boolean isAxis = token.isText() && words.axis(token.text()) >= 0;
    if (tokens.peek(1).is(Kind.SIGN)
        && (isAxis || OWN_WORDS.contains(token.word()) || !words.isKnown())) {
      return true;
    }
    return (isAxis || OWN_WORDS.contains(token.word())) && !tokens.isLabel(token);
  }

  private Sketch pivot() {
    String label = names.name(true);
    names.skipOwnPlace(label);
    boolean isLinked = tokens.take("on") || tokens.take(Kind.SIGN);
    Integer axis = axis();
    if (isLinked && axis == null) {
      throw tokens.expected("an axis, such as " + words.axes().get(0));
    }
    return new Sketch(axis, null, null, null, null, label, null, List.of());
  }

  private @Nullable Sketch leaf(boolean isRow) {
    Bracket bracket = Bracket.at(tokens);
    boolean isBracketed =
        tokens.peek().is(Kind.OPEN)
            && !tokens.peek().text().equals("(")
            && (bracket == null || bracket.holdsLabels(words) || !bracket.isPlace(words));
    tokens.skip(isBracketed ? 1 : 0);
    List<String> labels = new ArrayList<>();
    while (!isBracketed || !tokens.take(Kind.CLOSE)) {
      String label = names.name(labels.isEmpty());
      names.skipOwnPlace(label);
      labels.add(label);
      if (isBracketed || isRow) {
        tokens.take(Kind.COMMA);
      }
      if (!isBracketed && !continuesLeaf()) {
        break;
      }
    }
    return labels.isEmpty() ? null : Sketch.leaf(labels);
  }

  private boolean continuesLeaf() {
    Token next = tokens.peek();
    Bracket bracket = Bracket.at(tokens);
    return bracket != null
        ? bracket.isPoint(words)
        : next.isText() && !next.isPath() && (next.keyword() == null || tokens.isLabel(next));
  }

  /** An inner node. Whatever the cell implies may be left out. */
  Sketch divider() {
    tokens.take(Kind.SIGN);
    String skip = skip();
    tokens.take("on");
    Integer axis = axis();
    Coordinate cut = null;
    Location place = null;
    boolean isLinked = tokens.take("center", "centre");
    isLinked |= tokens.take(Kind.SIGN) || tokens.take("at");
    Bracket bracket = Bracket.at(tokens);
    if (Bracket.isNumber(tokens.peek().word())) {
      cut = Bracket.coordinate(tokens.next().word());
    } else if (bracket != null
        && bracket.isNumeric()
        && (isLinked || !bracket.holdsLabels(words))) {
      tokens.skip(bracket.length());
      place = bracket.location();
    } else if (isLinked) {
      throw tokens.expected("a number, as in \"x=50\", or coordinates, as in \"x=(50, 20)\"");
    }
    boolean isCenter = axis == null && !words.isStructure(structure -> !structure.halvesCells());
    return new Sketch(
        axis,
        cut,
        isCenter ? null : place,
        isCenter ? place : null,
        skip != null ? skip : skip(),
        null,
        null,
        List.of());
  }

  private @Nullable String skip() {
    if (!tokens.peek().word().equals("skip") || !tokens.peek(1).word().matches("[lr]++")) {
      return null;
    }
    tokens.next();
    Limit.DEPTH.check(tokens.peek().word().length() - 1L, "Check the skipped splits.");
    return tokens.next().word().toUpperCase(Locale.ROOT);
  }

  private @Nullable Integer axis() {
    if (tokens.peek().word().equals("axis") && tokens.peek(1).word().matches("\\d{1,2}")) {
      tokens.next();
      return Integer.valueOf(tokens.next().word());
    }
    Token token = tokens.peek();
    int axis = token.isText() ? words.axis(token.text()) : -1;
    // Without the problem, any word may be the name of an axis.
    boolean isNamed =
        !words.isKnown()
            && token.isText()
            && tokens.peek(1).is(Kind.SIGN)
            && !OWN_WORDS.contains(token.word());
    if (axis < 0 && !isNamed) {
      return null;
    }
    tokens.next();
    return Math.max(0, axis);
  }
}
