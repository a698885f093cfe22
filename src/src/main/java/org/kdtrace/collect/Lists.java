package org.kdtrace.collect;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * For lists of a few items in code that runs millions of times, where a stream costs more than its
 * work.
 */
public final class Lists {
  private Lists() {}

  /** A new list, which the caller may change. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> change) {
    int size = items.size();
    List<R> changed = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      changed.add(change.apply(items.get(i)));
    }
    return changed;
  }

  public static <T extends @Nullable Object> boolean any(List<T> items, Predicate<T> test) {
    for (int i = 0; i < items.size(); i++) {
      if (test.test(items.get(i))) {
        return true;
      }
    }
    return false;
  }

  public static <T> int sum(List<T> items, ToIntFunction<T> value) {
    int sum = 0;
    for (int i = 0; i < items.size(); i++) {
      sum += value.applyAsInt(items.get(i));
    }
    return sum;
  }

  public static <T> BigDecimal total(List<T> items, Function<T, BigDecimal> value) {
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < items.size(); i++) {
      total = total.add(value.apply(items.get(i)));
    }
    return total;
  }

  /** All but the first item that equals one. */
  public static <T> List<T> without(List<T> items, T item) {
    List<T> rest = new ArrayList<>(items);
    rest.remove(item);
    return rest;
  }

  public static <T> List<T> filter(List<T> items, Predicate<T> test) {
    int size = items.size();
    List<T> kept = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      T item = items.get(i);
      if (test.test(item)) {
        kept.add(item);
      }
    }
    return kept;
  }
}
