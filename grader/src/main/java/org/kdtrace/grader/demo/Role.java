package org.kdtrace.grader.demo;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Trace;

/**
 * How a simulated student works.
 *
 * @param idea the id of the misconception that the student holds, or empty
 */
public record Role(Manner manner, String idea) {
  /** Prints in words, for the student's name. */
  public enum Manner {
    RIGHT("all right"),
    SLIPPING("slips"),
    TYPING("typed, with slips"),
    MISTAKEN("holds"),
    HURRIED("ran out of time"),
    COPYING("copied a classmate"),
    BROKEN("broken file"),
    ABSENT("absent");

    private final String words;

    Manner(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** Of so many problems, a slipping student slips in one. */
  private static final int SLIPS_EVERY = 3;

  /** The demo's class. */
  public static final List<Role> CAST =
      List.of(
          of(Manner.RIGHT),
          of(Manner.SLIPPING),
          holding("line-not-cell"),
          of(Manner.TYPING),
          holding("left-max"),
          of(Manner.ABSENT),
          of(Manner.BROKEN),
          holding("wrong-axis"),
          of(Manner.SLIPPING),
          holding("line-not-cell"),
          of(Manner.RIGHT),
          holding("no-backtracking"),
          of(Manner.HURRIED),
          holding("outputs-on-discovery"),
          of(Manner.SLIPPING),
          holding("line-not-cell"),
          of(Manner.COPYING),
          holding("left-max"),
          of(Manner.RIGHT),
          of(Manner.TYPING));

  private static Role of(Manner manner) {
    return new Role(manner, "");
  }

  private static Role holding(String idea) {
    return new Role(Manner.MISTAKEN, idea);
  }

  /** This student's answers to a paper. */
  public List<Trace> answers(Paper paper, Random random) {
    List<Problem> problems = paper.problems();
    int reached = manner == Manner.HURRIED ? problems.size() * 5 / 8 : problems.size();
    int first = random.nextInt(SLIPS_EVERY);
    return IntStream.range(0, reached)
        .mapToObj(i -> answer(problems.get(i), i % SLIPS_EVERY == first, random))
        .toList();
  }

  private Trace answer(Problem problem, boolean maySlip, Random random) {
    Optional<Trace> wrong =
        switch (manner) {
          case SLIPPING, TYPING, HURRIED ->
              maySlip ? SimulatedStudent.slipping(problem, random) : Optional.empty();
          case MISTAKEN -> Misconceptions.named(idea).map(held -> held.simulate(problem).answer());
          default -> Optional.empty();
        };
    return wrong.orElseGet(() -> Solution.of(problem).answer());
  }

  @Override
  public String toString() {
    return (manner + " " + idea).strip();
  }
}
