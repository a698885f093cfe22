package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.run.Words;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Tree;

/**
 * The result of a search by distance. Equally near points can stand for each other.
 *
 * @param found the points that the run arrived at, in the order of its own work
 * @param enough whether a list of neighbours is all that was asked for
 * @param sorts whether the run sorts what it found before returning it
 */
public record Neighbours(
    Tree tree, Location query, List<Point> found, Predicate<List<Point>> enough, boolean sorts)
    implements ResultDecision {

  private List<Point> returned() {
    return sorts ? Distances.sorted(found, query) : found;
  }

  @Override
  public Result right() {
    return Result.Labels.of(returned());
  }

  @Override
  public int faults(Result choice) {
    List<String> written = ResultDecision.labels(choice);
    if (choice.equals(right()) || written.equals(Point.labels(found))) {
      return 0;
    }
    List<Point> returned = returned();
    List<Point> points = Labelled.all(tree, written, returned, query);
    if (points == null || new HashSet<>(points).size() < points.size()) {
      return Math.max(1, edits(ResultDecision.labels(right()), written));
    }
    List<BigDecimal> distances = distances(points);
    List<BigDecimal> own = distances(returned);
    if (isTrue(points) || (sorts && distances.equals(own))) {
      return 0;
    }
    List<BigDecimal> reversed = new ArrayList<>(own);
    Collections.reverse(reversed);
    return distances.equals(reversed) ? 1 : Math.max(1, edits(own, distances));
  }

  /** Whether these are the nearest points in order, and the list stops where it should. */
  private boolean isTrue(List<Point> points) {
    List<Point> all = Distances.sorted(tree.points(), query);
    if (!distances(points).equals(distances(all.subList(0, points.size())))) {
      return false;
    }
    for (int size = 0; size < points.size(); size++) {
      if (enough.test(points.subList(0, size))) {
        return false;
      }
    }
    return enough.test(points) || points.size() == all.size();
  }

  private List<BigDecimal> distances(List<Point> points) {
    return points.stream()
        .map(point -> query.squaredDistance(point.at()).stripTrailingZeros())
        .toList();
  }

  /** The items outside a longest common subsequence, in the longer list. */
  private static int edits(List<?> a, List<?> b) {
    int[] row = new int[b.size() + 1];
    for (Object item : a) {
      int diagonal = 0;
      for (int j = 1; j <= b.size(); j++) {
        int above = row[j];
        row[j] = item.equals(b.get(j - 1)) ? diagonal + 1 : Math.max(above, row[j - 1]);
        diagonal = above;
      }
    }
    return Math.max(a.size(), b.size()) - row[b.size()];
  }

  @Override
  public List<Result> slips() {
    List<String> right = ResultDecision.labels(right());
    List<Result> slips = new ArrayList<>();
    for (Point other : tree.points()) {
      if (!right.isEmpty() && !right.contains(other.label())) {
        List<String> changed = new ArrayList<>(right);
        changed.set(changed.size() - 1, other.label());
        slips.add(new Result.Labels(changed));
      }
    }
    slips.removeIf(slip -> faults(slip) == 0);
    return slips;
  }

  @Override
  public String reason() {
    List<Point> points = returned();
    if (points.size() == 1) {
      return "The search ends with "
          + points.get(0)
          + ", at squared distance "
          + Decimals.plain(query.squaredDistance(points.get(0).at()))
          + ".";
    }
    return points.isEmpty()
        ? "The search ends with no point."
        : "Closest first, with squared distances, the search gives "
            + Words.list(points.stream().map(point -> Labelled.withDistance(point, query)).toList())
            + ".";
  }

  @Override
  public String explain(Result choice) {
    List<Point> written = Labelled.all(tree, ResultDecision.labels(choice), returned(), query);
    String yours =
        written == null
            ? choice.toString()
            : Words.list(
                written.stream().map(point -> Labelled.withDistance(point, query)).toList());
    return reason() + " Your result is " + yours + ".";
  }
}
