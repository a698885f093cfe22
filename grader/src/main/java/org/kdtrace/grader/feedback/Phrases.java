package org.kdtrace.grader.feedback;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.problem.Space;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Sketch;

/** Numbers and steps in words, cut short where an answer could make them endless. */
final class Phrases {
  static final int LONGEST_MESSAGE = 1500;
  private static final int LONGEST_NAME = 80;
  private static final int MOST_ITEMS = 30;

  private Phrases() {}

  static String cut(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "…";
  }

  /** To two decimals, without trailing zeros. */
  static String number(double value) {
    return Decimals.plain(BigDecimal.valueOf(Math.round(value * 100), 2));
  }

  /** To one decimal. Only a whole share reads 100%. */
  static String percent(double share) {
    long tenths = Math.min(Math.round(share * 1000), share < 1 ? 999 : 1000);
    return Decimals.plain(BigDecimal.valueOf(tenths, 1)) + "%";
  }

  static String result(Result result) {
    return "result "
        + (result instanceof Result.Labels list && !list.labels().isEmpty()
            ? String.join(", ", shortened(list.labels()))
            : result.toString());
  }

  private static List<String> shortened(List<String> names) {
    List<String> shown = new ArrayList<>();
    for (String name : names.subList(0, Math.min(MOST_ITEMS, names.size()))) {
      shown.add(cut(name, LONGEST_NAME));
    }
    if (names.size() > MOST_ITEMS) {
      shown.add("and " + (names.size() - MOST_ITEMS) + " more");
    }
    return shown;
  }

  /** A step for the table. A heap's items are compared with those of the step beside it. */
  static Row.Entry entry(int index, Step step, @Nullable Step beside, Space space) {
    if (step instanceof Step.Heap heap && !heap.items().isEmpty()) {
      List<String> names = shortened(heap.items());
      List<Row.Item> items = new ArrayList<>(names.size());
      for (int i = 0; i < names.size(); i++) {
        boolean differs =
            i < MOST_ITEMS
                && beside instanceof Step.Heap other
                && !other.items().contains(heap.items().get(i));
        items.add(new Row.Item(names.get(i), differs));
      }
      return new Row.Entry(index + 1, "heap " + String.join(" ", names), items);
    }
    String text = step instanceof Step.Split split ? split(split, space) : step.toString();
    return new Row.Entry(index + 1, cut(text, 2 * LONGEST_NAME), List.of());
  }

  private static String split(Step.Split split, Space space) {
    Sketch divider = split.divider();
    Integer axis = divider.axis();
    Object at =
        divider.center() != null
            ? divider.center()
            : divider.splitter() != null ? divider.splitter() : divider.cut();
    return split
        + (axis == null || axis < 0 || axis >= space.dimensions() ? "" : " on " + space.axis(axis))
        + (at == null ? "" : " at " + at)
        + (divider.skip() == null ? "" : ", skipping " + divider.skip());
  }
}
