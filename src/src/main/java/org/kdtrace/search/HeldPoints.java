package org.kdtrace.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Words;
import org.kdtrace.tree.Tree;

/** What does a k-nearest search's heap hold once a point has gone in? Farthest first. */
public record HeldPoints(Tree tree, Location query, List<Point> before, Point added, int k)
    implements Decision<List<Point>> {

  private Comparator<Point> farthestFirst() {
    return (a, b) -> query.squaredDistance(b.at()).compareTo(query.squaredDistance(a.at()));
  }

  @Override
  public List<Point> right() {
    List<Point> heap = new ArrayList<>(before);
    Comparator<Point> order = farthestFirst();
    heap.sort(order);
    while (heap.size() >= k) {
      heap.remove(0);
    }
    // In front of its equals, so that points found earlier stay longer and are listed first.
    int at = 0;
    while (at < heap.size() && order.compare(heap.get(at), added) < 0) {
      at++;
    }
    heap.add(at, added);
    return heap;
  }

  @Override
  public int faults(List<Point> choice) {
    List<Point> right = right();
    if (choice.equals(right)) {
      return 0;
    }
    Comparator<Point> order = farthestFirst();
    List<Point> sorted = new ArrayList<>(choice);
    sorted.sort(order);
    boolean samePoints =
        choice.size() == right.size()
            && choice.contains(added)
            && new HashSet<>(choice).size() == choice.size()
            && choice.stream().allMatch(point -> point.equals(added) || before.contains(point))
            && IntStream.range(0, right.size())
                .allMatch(i -> order.compare(sorted.get(i), right.get(i)) == 0);
    // Listing closest first is one wrong habit, charged when it first shows.
    boolean habit =
        !HeapOrder.isSorted(before, order)
            && HeapOrder.isSorted(before, order.reversed())
            && HeapOrder.isSorted(choice, order.reversed());
    return samePoints && (habit || HeapOrder.follows(before, choice, order)) ? 0 : 1;
  }

  @Override
  public List<List<Point>> slips() {
    return HeapOrder.slips(right(), farthestFirst());
  }

  @Override
  public @Nullable List<Point> stated(Clues clues) {
    List<String> items = clues.nextHeap();
    return items == null ? null : Labelled.all(tree, items, right(), query);
  }

  @Override
  public Evidence evidence() {
    return Evidence.STATED_OR_MISCOPIED;
  }

  @Override
  public boolean showsInNextStep(List<Point> choice) {
    return true;
  }

  @Override
  public Aspect aspect(List<Point> choice) {
    return Aspect.HEAP;
  }

  @Override
  public String reason() {
    return "Farthest first, with squared distances, the heap is now "
        + Words.list(Lists.map(right(), point -> Labelled.withDistance(point, query)))
        + ".";
  }

  @Override
  public String explain(List<Point> choice) {
    return HeapOrder.difference(Point.labels(right()), Point.labels(choice)) + reason();
  }

  @Override
  public String hint() {
    return "Check the heap after " + added.label() + " is examined.";
  }
}
