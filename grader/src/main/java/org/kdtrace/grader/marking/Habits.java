package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kdtrace.problem.Aspect;
import org.kdtrace.trace.Step;

/** Joins the mistakes that are one habit, so that it is reported and surcharged once. */
final class Habits {
  /** What a habit's mistakes have in common. */
  private sealed interface Habit {}

  private record LeftOut(Aspect aspect) implements Habit {}

  private record Gap(int position) implements Habit {}

  private record OutOfTurn(Aspect aspect) implements Habit {}

  private final Answer answer;

  /** By the index of each mistake. */
  private final Map<Integer, Habit> habits = new HashMap<>();

  private final Map<Integer, Step> missing = new HashMap<>();

  Habits(Answer answer) {
    this.answer = answer;
  }

  void missing(int mistake, Step step, int position) {
    missing.put(mistake, step);
    habits.put(mistake, answer.leavesOut(step) ? new LeftOut(step.aspect()) : new Gap(position));
  }

  /** The order of the visits is the search itself, so each one out of turn counts. */
  void misplaced(int mistake, Aspect aspect) {
    if (aspect == Aspect.PRUNES || aspect == Aspect.BEST) {
      habits.put(mistake, new OutOfTurn(aspect));
    } else {
      habits.remove(mistake);
    }
  }

  /** The mistakes with each habit's joined. Steps that only repeat a habit become followed. */
  List<Mistake> merge(List<Mistake> mistakes, BitSet followed) {
    List<Mistake> merged = new ArrayList<>();
    Map<Habit, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < mistakes.size(); i++) {
      Habit habit = habits.get(i);
      if (habit == null) {
        merged.add(mistakes.get(i));
      } else {
        members.computeIfAbsent(habit, unused -> new ArrayList<>()).add(i);
      }
    }
    members.forEach(
        (habit, indexes) -> {
          Mistake first = mistakes.get(indexes.get(0));
          if (habit instanceof OutOfTurn) {
            indexes.stream().skip(1).forEach(i -> followed.set(mistakes.get(i).step()));
          }
          merged.add(
              habit instanceof OutOfTurn || indexes.size() == 1
                  ? first
                  : StepWords.allMissing(
                      first,
                      indexes.stream().map(missing::get).toList(),
                      habit instanceof LeftOut));
        });
    return merged;
  }
}
