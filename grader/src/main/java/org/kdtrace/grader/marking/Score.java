package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;

/**
 * An operation's score, in numbers that a student can check.
 *
 * @param items the weighted steps, results and tree nodes in the right answer
 * @param credit the weighted items that the student had right, carried-forward ones included
 * @param charges what each mistake costs, in items
 * @param surcharge what each mistake but the problem's first costs on top of its size
 * @param enoughWork the share of the items that has to be right for the work to count in full
 * @param isListing whether the answer only lists the tree's nodes, which caps its score
 */
public record Score(
    double items,
    double credit,
    List<Double> charges,
    int surcharge,
    double enoughWork,
    boolean isListing) {
  /** Enough work, in a problem with several mistakes. Guessers' walks are short. */
  private static final double ENOUGH_WORK = 0.9;

  /** Enough work, in a problem with one mistake. One early slip can cut a sound search short. */
  public static final double ENOUGH_WORK_AFTER_ONE_SLIP = 0.3;

  /** In a smaller tree, one slip can well give every node in preorder by chance. */
  private static final int LONG_LIST = 10;

  private static final int ASPECTS = Aspect.values().length;

  /** The surcharge. Guessers make many mistakes. */
  private static final int SURCHARGE = 3;

  /** In a short problem the surcharge is 1 for so many items, or two slips would leave nothing. */
  private static final int ITEMS_PER_SURCHARGE = 5;

  static Score of(
      double items,
      Answer answer,
      Explanation explanation,
      boolean slippedBefore,
      int slipsInProblem,
      double itemsInProblem) {
    Ask ask = answer.task().problem().ask();
    int surcharge = surcharge(itemsInProblem);
    List<Double> charges = new ArrayList<>();
    for (Mistake mistake : explanation.mistakes()) {
      boolean isFirst = !slippedBefore && charges.isEmpty();
      charges.add(ask.weight(mistake.aspect()) * (mistake.size() + (isFirst ? 0 : surcharge)));
    }
    return new Score(
        items,
        explanation.credit(),
        charges,
        surcharge,
        slipsInProblem > 1 ? ENOUGH_WORK : ENOUGH_WORK_AFTER_ONE_SLIP,
        (explanation.faults() > 1
                || (explanation.faults() == 1 && answer.task().sites().size() >= LONG_LIST))
            && answer.listsEveryNode());
  }

  private static int surcharge(double items) {
    return Math.max(1, Math.min(SURCHARGE, (int) items / ITEMS_PER_SURCHARGE));
  }

  /** The weighted items in a reference answer. An empty result or an unchanged tree is one item. */
  @SuppressWarnings("EnumOrdinal") // An index within one call.
  static double items(WorkedOperation reference) {
    Set<Aspect> asked = reference.task().asked();
    int[] counts = new int[ASPECTS];
    for (WorkedOperation.Line line : reference.lines()) {
      counts[countedAs(line.step(), asked).ordinal()]++;
    }
    counts[Aspect.RESULT.ordinal()] = items(reference.effect().result());
    double items = 0;
    for (Aspect aspect : asked) {
      items +=
          reference.task().problem().ask().weight(aspect)
              * Math.max(aspect.isStepwise() ? 0 : 1, counts[aspect.ordinal()]);
    }
    return items > 0 || asked.isEmpty() ? items : 1;
  }

  /** A number of mistakes that is sure to cost the whole score. */
  static int slipsToZero(WorkedOperation reference) {
    double lightest =
        reference.task().asked().stream()
            .mapToDouble(reference.task().problem().ask()::weight)
            .min()
            .orElse(1);
    return 1 + (int) Math.ceil(items(reference) / (lightest * (1 + surcharge(items(reference)))));
  }

  static int items(@Nullable Result result) {
    return result instanceof Result.Labels labels
        ? labels.labels().size()
        : result instanceof Result.Count count ? Math.min(1, count.count()) : 0;
  }

  /** Replacements that are not asked for still show in the tree. */
  static Aspect countedAs(Step step, Set<Aspect> asked) {
    Aspect aspect = step.aspect();
    return aspect == Aspect.REPLACEMENTS && !asked.contains(aspect) ? Aspect.TREE : aspect;
  }

  public double cost() {
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    for (double charge : charges) {
      sum.accept(charge);
    }
    return sum.getSum();
  }

  /** From 0 to 1: whether enough was done. It keeps skipping the work from paying. */
  public double work() {
    return charges.isEmpty() ? 1 : Math.min(1, credit / (enoughWork * items));
  }

  /** From 0 to 1: what the mistakes leave. */
  public double accuracy() {
    return charges.isEmpty() ? 1 : Math.max(0, 1 - cost() / items);
  }

  public double value() {
    return Math.min(cap(), work() * accuracy());
  }

  /**
   * The most that the answer can score. A list of the nodes may be one slip, or no search at all.
   */
  public double cap() {
    return !isListing ? 1 : charges.size() == 1 ? 0.5 : 0;
  }
}
