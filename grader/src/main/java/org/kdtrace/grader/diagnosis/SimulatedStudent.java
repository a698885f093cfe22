package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.search.AboutSubtree;
import org.kdtrace.search.Branch;
import org.kdtrace.search.Enough;
import org.kdtrace.search.Match;
import org.kdtrace.search.ResultDecision;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;

/** Answers that no person gave, for the demo and for measuring how fair the marking is. */
public final class SimulatedStudent {
  private static final int TRIES = 200;

  private SimulatedStudent() {}

  /** One wrong decision, followed by correct work. None if no slip would show in what is asked. */
  public static Optional<Trace> slipping(Problem problem, Random random) {
    return slipping(problem, Belief.TEXTBOOK, random);
  }

  /**
   * The same for a student who holds a belief: the slip is one that the belief does not explain.
   */
  public static Optional<Trace> slipping(Problem problem, Belief belief, Random random) {
    Solution faultless = Solution.of(problem, belief.student());
    int decisions =
        faultless.operations().stream().mapToInt(operation -> operation.decisions().size()).sum();
    for (int tries = 0; tries < TRIES && decisions > 0; tries++) {
      int[] countdown = {random.nextInt(decisions)};
      Optional<Trace> answer =
          answer(problem, new Erring(belief, random, decision -> countdown[0]-- == 0));
      if (answer.isPresent() && !answer.get().equals(faultless.answer())) {
        return answer;
      }
    }
    return Optional.empty();
  }

  /**
   * A walk that tosses a coin at every real decision. It still starts at the root, stops where it
   * should and reports what its own walk found, since nobody has to guess at those.
   */
  public static Trace guessing(Problem problem, Random random) {
    Predicate<Decision<?>> errs =
        decision ->
            !(decision instanceof ResultDecision
                    || decision instanceof Match
                    || decision instanceof Enough)
                && losesToss(decision, random);
    return Stream.generate(() -> answer(problem, new Erring(Belief.TEXTBOOK, random, errs)))
        .limit(TRIES)
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(new Trace(problem.id(), List.of()));
  }

  /** The way down a quadtree takes a coin for each axis. */
  private static boolean losesToss(Decision<?> decision, Random random) {
    return (decision instanceof Branch branch && branch.site().divider().branches() > 2)
        ? random.nextInt(branch.site().divider().branches()) > 0
        : random.nextBoolean();
  }

  /** None if a wrong choice leads past a limit, as when no halving reaches a misplaced point. */
  private static Optional<Trace> answer(Problem problem, Driver student) {
    try {
      return Optional.of(Solution.of(problem, student).answer());
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  private record Erring(Belief belief, Random random, Predicate<Decision<?>> errs)
      implements Driver {
    @Override
    public <T> T decide(Decision<T> decision) {
      T meant = belief.student().decide(decision);
      if (!errs.test(decision) || isAtRoot(decision)) {
        return meant;
      }
      List<T> slips = new ArrayList<>(decision.slips());
      slips.removeAll(belief.choices(decision));
      return slips.isEmpty() ? meant : slips.get(random.nextInt(slips.size()));
    }

    /** Skipping the root is doing no work, which is no slip. */
    private static boolean isAtRoot(Decision<?> decision) {
      return decision instanceof AboutSubtree about && about.site().parent() == null;
    }

    @Override
    public void write(Step step) {}
  }
}
