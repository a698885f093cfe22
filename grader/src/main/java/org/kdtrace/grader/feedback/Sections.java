package org.kdtrace.grader.feedback;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.problem.Operation;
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
   * One operation: its words, its routes, and the trees that it leaves.
   *
   * @param title the task, numbered if there are several
   * @param score null if there is none, or if it is the question's
   * @param hasPreface whether there are notes or mistakes
   * @param hasPostscript whether there are remarks or sums
   * @param treesFirst whether the trees are the answer, as in a build, and so come first
   */
  public record Part(
      OperationReview review,
      String title,
      @Nullable String score,
      boolean hasPreface,
      boolean hasPostscript,
      Block routes,
      Block after,
      boolean treesFirst,
      Block steps) {
    private static final Figures LEFT_OUT =
        new Figures(
            List.of(),
            List.of(),
            List.of("Only the first " + MOST_DRAWN + " operations are drawn."));

    static Part of(
        OperationReview review,
        boolean isAmongOthers,
        Supplier<Figures> routes,
        Supplier<Figures> after,
        boolean treesFirst) {
      boolean isDrawn = review.number() <= MOST_DRAWN;
      return new Part(
          review,
          isAmongOthers ? review.number() + ". " + review.task() : review.task(),
          isAmongOthers && !review.score().isEmpty() ? review.score() : null,
          !review.notes().isEmpty() || !review.findings().isEmpty(),
          !review.remarks().isEmpty() || !review.scoring().isEmpty(),
          new Panel(isDrawn ? routes : () -> LEFT_OUT),
          new Panel(isDrawn ? after : () -> Figures.NONE),
          isDrawn && treesFirst,
          new StepRows(review));
    }
  }

  /**
   * What the problem gave.
   *
   * @param text the instructor's own words; may be empty
   * @param table writes the points
   * @param pointsNote says so if the table is cut short
   * @param needsTable whether the figures cannot show the points' places
   */
  public record Setting(
      String structure,
      String text,
      @Nullable Block table,
      String pointsNote,
      boolean needsTable,
      List<String> rules) {

    /**
     * Without {@code isFull} there are no rules, and points only if no figure shows them. Null if
     * that leaves nothing.
     */
    static @Nullable Setting of(Problem problem, boolean isFull) {
      List<Point> all = problem.allPoints();
      Space space = problem.space();

      boolean needsTable =
          space.dimensions() > 2
              || (!all.isEmpty()
                  && Lists.any(all.get(0).at().coordinates(), Coordinate.Text.class::isInstance));
      if (!isFull && !needsTable && problem.text().isEmpty()) {
        return null;
      }
      List<Point> points =
          all.subList(0, isFull || needsTable ? Math.min(all.size(), MOST_POINTS) : 0);
      return new Setting(
          Structures.of(problem).title(),
          problem.text(),
          points.isEmpty() ? null : new PointsTable(space, points),
          all.size() > MOST_POINTS
              ? "Only the first " + MOST_POINTS + " of " + all.size() + " points are listed."
              : "",
          needsTable,
          isFull ? rules(problem) : List.of());
    }

    private static List<String> rules(Problem problem) {
      Set<String> rules = new LinkedHashSet<>();
      for (OperationKind kind :
          new LinkedHashSet<>(Lists.map(problem.operations(), Operation::kind))) {
        rules.addAll(Instructions.rules(problem, kind));
      }
      return List.copyOf(rules);
    }
  }
}
