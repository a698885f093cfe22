package org.kdtrace.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kdtrace.run.Words;

/** Judges the order of a written heap so that one misplaced item costs once. */
final class HeapOrder {
  private HeapOrder() {}

  static <T> boolean isSorted(List<T> items, Comparator<T> order) {
    for (int i = 1; i < items.size(); i++) {
      if (order.compare(items.get(i - 1), items.get(i)) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether every pair that is out of order now is owed to a slip in the heap before. */
  static <T> boolean follows(List<T> before, List<T> now, Comparator<T> order) {
    if (isSorted(now, order)) {
      return true;
    }
    if (isSorted(before, order)) {
      return false;
    }
    for (int i = 0; i < now.size(); i++) {
      for (int j = i + 1; j < now.size(); j++) {
        if (order.compare(now.get(i), now.get(j)) > 0
            && !isInherited(before, now.get(i), now.get(j), order)) {
          return false;
        }
      }
    }
    return true;
  }

  private static <T> boolean isInherited(List<T> before, T first, T second, Comparator<T> order) {
    int a = before.indexOf(first);
    int b = before.indexOf(second);
    if (a >= 0 && b >= 0) {
      return a < b;
    }
    if (a < 0 && b < 0) {
      return false;
    }
    // A new item may fall on either side of an old one whose key was miscalculated.
    List<T> others = new ArrayList<>(before);
    others.remove(Math.max(a, b));
    return isSorted(others, order);
  }

  /** Puts an item behind all that come no later than it. */
  static <T> void insert(List<T> items, T item, Comparator<T> order) {
    int at = items.size();
    while (at > 0 && order.compare(items.get(at - 1), item) > 0) {
      at--;
    }
    items.add(at, item);
  }

  /** The lists that one slip gives: an item left out, or two unequal neighbours swapped. */
  static <T> List<List<T>> slips(List<T> items, Comparator<T> order) {
    List<List<T>> slips = new ArrayList<>();
    for (int i = 1; i < items.size(); i++) {
      if (order.compare(items.get(i - 1), items.get(i)) != 0) {
        List<T> swapped = new ArrayList<>(items);
        Collections.swap(swapped, i - 1, i);
        slips.add(swapped);
      }
      List<T> shorter = new ArrayList<>(items);
      shorter.remove(i);
      slips.add(shorter);
    }
    return slips;
  }

  /** What a written heap lacks or has too much of, or else that its order is wrong. */
  static String difference(List<String> right, List<String> written) {
    List<String> missing = new ArrayList<>(right);
    List<String> surplus = new ArrayList<>();
    for (String item : written) {
      if (!missing.remove(item)) {
        surplus.add(item);
      }
    }
    if (missing.isEmpty() && surplus.isEmpty()) {
      return "The items are right but their order is not. ";
    }
    return (missing.isEmpty() ? "" : "The heap lacks " + Words.list(missing) + ". ")
        + (surplus.isEmpty() ? "" : "The heap should not hold " + Words.list(surplus) + ". ");
  }
}
