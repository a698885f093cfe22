package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.draw.Key;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.Instructions;
import org.kdtrace.solve.Structures;

/** The view models that the feedback page and the worked solution share. Strings are plain text. */
public final class Sections {
  private static final int MOST_POINTS = 200;

  /** Operations past this many keep their tables and lose their figures. */
  static final int MOST_DRAWN = 40;

  private Sections() {}

  /**
   * A figure ready for a page.
   *
   * @param svg markup, to be written unescaped
   * @param size how far the style sheet lets it shrink before it scrolls: s, m, l or xl
   */
  public record Picture(String svg, String caption, String size) {
    static Picture of(Figure figure) {
      int width = figure.width();
      String size = width <= 480 ? "s" : width <= 720 ? "m" : width <= 1200 ? "l" : "xl";
      return new Picture(figure.svg(), figure.caption(), size);
    }
  }

  /** Figures that stand together. */
  public record Panel(List<Picture> pictures, List<Key> legend, List<String> notes) {
    static final Panel NONE = of(Figures.NONE);
    static final Panel LEFT_OUT =
        new Panel(
            List.of(),
            List.of(),
            List.of("Only the first " + MOST_DRAWN + " operations are drawn."));

    static Panel of(Figures figures) {
      return new Panel(
          figures.figures().stream().map(Picture::of).toList(), figures.legend(), figures.notes());
    }
  }

  /** One operation: its words, its routes, and the trees that it leaves. */
  public record Part(OperationReview review, Panel routes, Panel after) {}

  /** A row of the table of points. */
  public record Given(String label, String at, String data) {}

  /**
   * What the problem gave.
   *
   * @param text the instructor's own words; may be empty
   * @param axes such as "(x, y)"
   * @param pointsNote says so if the table is cut short
   * @param needsTable whether the figures cannot show the points' places
   */
  public record Setting(
      String structure,
      String text,
      String axes,
      List<Given> points,
      String pointsNote,
      boolean hasData,
      boolean needsTable,
      List<String> rules) {

    static Setting of(Problem problem) {
      List<Point> all = problem.allPoints();
      List<Given> points = new ArrayList<>();
      boolean hasData = false;
      boolean hasText = false;
      for (Point point : all.subList(0, Math.min(MOST_POINTS, all.size()))) {
        StringJoiner data = new StringJoiner(", ");
        point.data().forEach((field, value) -> data.add(field + " " + value));
        points.add(new Given(point.label(), point.at().toString(), data.toString()));
        hasData |= !point.data().isEmpty();
        hasText |= point.at().coordinates().stream().anyMatch(Coordinate.Text.class::isInstance);
      }
      Set<OperationKind> kinds = new LinkedHashSet<>();
      problem.operations().forEach(operation -> kinds.add(operation.kind()));
      Set<String> rules = new LinkedHashSet<>();
      kinds.forEach(kind -> rules.addAll(Instructions.rules(problem, kind)));
      Space space = problem.space();
      return new Setting(
          Structures.of(problem).title(),
          problem.text(),
          "(" + String.join(", ", space.axes()) + ")",
          points,
          all.size() > MOST_POINTS
              ? "Only the first " + MOST_POINTS + " of " + all.size() + " points are listed."
              : "",
          hasData,
          hasText || space.dimensions() > 2,
          List.copyOf(rules));
    }
  }
}
