package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;

/** The labels, places and axes that an answer may name. With no problems, nothing is known. */
final class Vocabulary {
  private static final Pattern PUNCTUATION = Pattern.compile(" ?[,;|][,;| ]*+");

  private final List<Problem> problems;
  private final boolean isLegacy;
  private final List<Point> points = new ArrayList<>();
  private final Set<String> labels = new LinkedHashSet<>(32);

  // Most files spell every label exactly, and never need these.
  private @Nullable Map<String, List<String>> folded;
  private @Nullable NavigableSet<String> phrases;
  private @Nullable Map<String, Set<String>> places;
  private @Nullable Garbling garbling;

  Vocabulary(List<Problem> problems) {
    this(problems, false);
  }

  /**
   * @param isLegacy whether the answer was saved in a legacy code page
   */
  Vocabulary(List<Problem> problems, boolean isLegacy) {
    this.isLegacy = isLegacy;
    this.problems = problems;
    for (Problem problem : problems) {
      points.addAll(problem.allPoints());
    }
    for (Point point : points) {
      labels.add(point.label());
    }
  }

  boolean isKnown() {
    return !problems.isEmpty();
  }

  /** The problem, if there is exactly one. */
  @Nullable Problem problem() {
    return problems.size() == 1 ? problems.get(0) : null;
  }

  boolean isStructure(Predicate<Structure> test) {
    return problems.size() == 1 && test.test(Structures.of(problems.get(0)));
  }

  boolean mayHaveDimensions(int count) {
    return isKnown()
        ? problems.stream().anyMatch(problem -> problem.space().dimensions() == count)
        : count > 1;
  }

  private Map<String, List<String>> folded() {
    if (folded == null) {
      folded = labels.stream().collect(Collectors.groupingBy(Typography::fold));
    }
    return folded;
  }

  private List<String> typedAlike(String word) {
    return folded().getOrDefault(Typography.fold(word), List.of());
  }

  private List<String> meanings(String word) {
    return labels.contains(word) ? List.of(word) : typedAlike(word);
  }

  boolean isLabel(String word) {
    return !meanings(word).isEmpty();
  }

  /** Whether a label can also be read as other labels and separators, as "P Q" or "a," can. */
  boolean isAlsoList(String label) {
    return Stream.of(Lexer.SEPARATORS, PUNCTUATION)
        .map(between -> between.splitAsStream(label).filter(part -> !part.isEmpty()).toList())
        .anyMatch(
            parts ->
                !parts.isEmpty()
                    && !parts.contains(label)
                    && parts.stream().allMatch(this::isLabel));
  }

  /** Whether a list of bare labels may be mistaken for one label. */
  boolean needsQuotes() {
    return Lists.any(points, point -> isAlsoList(Typography.fold(point.label())));
  }

  /** The label that a typed word means, or the word if it means none. */
  String label(String word) {
    // An exact match settles nothing: the word has lost its typography, so A' may have been A′.
    List<String> meanings = typedAlike(word);
    if (meanings.size() < 2) {
      return meanings.isEmpty() ? word : meanings.get(0);
    }
    List<String> sameCase =
        Lists.filter(meanings, label -> Typography.plain(label).strip().equals(word));
    if (sameCase.size() != 1) {
      throw new InvalidInputException(
          Typography.quote(word)
              + " could be "
              + String.join(" or ", meanings)
              + (sameCase.isEmpty()
                  ? ". Write the label exactly as the problem does."
                  : ", which are typed alike. Give the point's coordinates in place of its label."));
    }
    return sameCase.get(0);
  }

  /** A name from JSON, spelt as marking knows it. */
  String respell(String name) {
    if (name.startsWith("/") || labels.contains(name)) {
      return name;
    }
    List<String> meanings = meanings(name);
    if (meanings.isEmpty() && (name.startsWith("(") || name.startsWith("["))) {
      return Bracket.place(name).map(Location::toString).orElse(name);
    }
    if (meanings.isEmpty()) {
      refuseGarbled(name);
    }
    return meanings.size() == 1 ? meanings.get(0) : name;
  }

  /** Refuses a word that is no label, if saving the file may have made it out of one. */
  void refuseGarbled(String word) {
    if (garbling == null) {
      garbling = new Garbling(labels, isLegacy);
    }
    garbling.refuse(word);
  }

  Optional<String> nearestLabel(String word) {
    return Keyword.nearest(word, labels);
  }

  /** The end of the longest label at this position that is not one plain word; or -1. */
  int phraseEnd(String text, int start) {
    if (phrases == null) {
      phrases =
          folded().keySet().stream()
              .filter(Lexer::isPhrase)
              .collect(Collectors.toCollection(TreeSet::new));
    }
    int found = -1;
    int last = phrases.isEmpty() ? start : Math.min(text.length(), start + 2 * Limit.TEXT.most());
    for (int end = start + 1; end <= last; end++) {
      if (text.charAt(end - 1) != ' '
          && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))) {
        String prefix = Typography.fold(text.substring(start, end));
        String next = phrases.ceiling(prefix);
        boolean awaitsAccent =
            end < text.length()
                && Character.getType(text.charAt(end)) == Character.NON_SPACING_MARK;
        if (!awaitsAccent && (next == null || !next.startsWith(prefix))) {
          break;
        }
        found = prefix.equals(next) ? end : found;
      }
    }
    return found;
  }

  /** The labels of the points at a place. */
  Set<String> labelsAt(Location place) {
    if (places == null) {
      places =
          points.stream()
              .collect(
                  Collectors.groupingBy(
                      point -> Typography.fold(point.at().toString()),
                      Collectors.mapping(Point::label, Collectors.toSet())));
    }
    return places.getOrDefault(Typography.fold(place.toString()), Set.of());
  }

  List<String> axes() {
    return problems.size() == 1 ? problems.get(0).space().axes() : Space.defaultAxes(3);
  }

  /** The axis with this name, or -1. */
  int axis(String word) {
    String name = Typography.fold(word);
    int own = axes().stream().map(Typography::fold).toList().indexOf(name);
    return own >= 0 ? own : Space.defaultAxes(Math.min(3, axes().size())).indexOf(name);
  }
}
