package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.kdtrace.grader.set.Case;
import org.kdtrace.grader.set.Request;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** The wishes that make each operation worth doing: enough steps, real prunes, a result to find. */
record Substance(Brief brief) {
  private static final int WEIGHT = 4;
  private static final String PRUNES_TWICE = "prunes twice";

  /** From this length on, one slip is a small part of an answer. */
  private static final int FAIR_LENGTH = 14;

  private static final int LONGEST_QUEUE = 7;

  List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < brief.recipe().requests().size(); i++) {
      int index = i;
      wishes(brief.recipe().requests().get(i))
          .forEach(
              (demand, faults) ->
                  rules.add(
                      new Rule(
                          demand + " in operation " + (index + 1),
                          Rule.Stage.TRACE,
                          Rule.Force.WISH,
                          demand.equals(PRUNES_TWICE) ? 2 * WEIGHT : WEIGHT,
                          trial -> Math.min(3, faults.applyAsInt(trial.operations().get(index))))));
    }
    return rules;
  }

  private Map<String, ToIntFunction<WorkedOperation>> wishes(Request request) {
    Map<String, ToIntFunction<WorkedOperation>> wishes = new LinkedHashMap<>();
    OperationKind kind = request.kind();
    if (brief.recipe().steps() == 0) {
      wishes.put("is of a useful length", Substance::misfit);
    }
    if (kind.aspects().contains(Aspect.PRUNES)) {
      wishes.put(
          PRUNES_TWICE, worked -> Math.max(0, 2 - Arguments.count(worked, Step.Prune.class)));
    }
    switch (kind) {
      case NEAREST, K_NEAREST -> {
        wishes.put("is no plain preorder", worked -> isPreorder(worked) ? 1 : 0);
        wishes.put("has its answer below the root", Substance::answersWithRoot);
      }
      case FIND_MIN, FIND_MAX ->
          wishes.put("has its answer below the root", Substance::answersWithRoot);
      case INCREMENTAL -> {
        wishes.put("keeps a short queue", Substance::longQueues);
        Condition until = request.until();
        if (until != null) {
          wishes.put(
              "meets its condition after a few points",
              worked -> outside(Arguments.found(worked), 3, 4));
        }
      }
      case RANGE, RANGE_COUNT, RADIUS -> {
        if (!brief.recipe().asksFor(Case.EMPTY_RESULT)) {
          wishes.put(
              "finds some points but not most",
              worked ->
                  outside(
                      Arguments.found(worked),
                      3,
                      Math.max(3, 3 * worked.task().tree().size() / 5)));
        }
      }
      default -> {}
    }
    return wishes;
  }

  static int outside(int value, int least, int most) {
    return Math.max(0, Math.max(least - value, value - most));
  }

  /** How far an operation is from the length that suits its kind and its tree. */
  private static int misfit(WorkedOperation worked) {
    int size = worked.task().tree().size();
    int steps = worked.lines().size();
    int visits = Arguments.count(worked, Step.Visit.class);
    boolean hasPivots = worked.task().structure().hasPivots();
    int path =
        size < 4 ? 0 : size < 9 || worked.task().problem().structure().equals("quadtree") ? 3 : 4;
    return switch (worked.task().operation().kind()) {
      case BUILD -> outside(steps, 0, 5 * worked.effect().tree().size() / 2);
      case FIND -> outside(visits, path, Integer.MAX_VALUE);
      case INSERT -> outside(visits, Math.min(3, path), Integer.MAX_VALUE);
      case DELETE -> hasPivots ? 0 : outside(visits, Math.min(3, path), Integer.MAX_VALUE);
      case FIND_MIN, FIND_MAX, STAB ->
          outside(steps, Math.min(FAIR_LENGTH, 3 * size / 4), Integer.MAX_VALUE);
      case NEAREST, K_NEAREST -> outside(steps, Math.min(FAIR_LENGTH, size + 2), 2 * size + 4);
      case INCREMENTAL ->
          outside(steps, Math.min(FAIR_LENGTH, size), Math.max(FAIR_LENGTH + 2, size + 4));
      case RANGE, RANGE_COUNT, RADIUS ->
          outside(steps, Math.min(FAIR_LENGTH, size - 2), Integer.MAX_VALUE);
    };
  }

  private static boolean isPreorder(WorkedOperation worked) {
    List<String> preorder = worked.task().sites().stream().map(Site::name).toList();
    int last = -1;
    for (WorkedOperation.Line line : worked.lines()) {
      if (line.step() instanceof Step.Visit visit) {
        int index = preorder.indexOf(visit.node());
        if (index < last) {
          return false;
        }
        last = index;
      }
    }
    return true;
  }

  private static int answersWithRoot(WorkedOperation worked) {
    Site top = worked.task().top();
    return top != null
            && worked.effect().result() instanceof Result.Labels result
            && result.labels().get(0).equals(top.name())
        ? 1
        : 0;
  }

  private static int longQueues(WorkedOperation worked) {
    int longest = 0;
    for (WorkedOperation.Line line : worked.lines()) {
      longest = Math.max(longest, line.step() instanceof Step.Heap heap ? heap.items().size() : 0);
    }
    return Math.max(0, longest - LONGEST_QUEUE);
  }
}
