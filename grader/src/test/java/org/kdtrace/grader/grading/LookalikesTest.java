package org.kdtrace.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.assignment.Seat;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** On a simulated class with only two random problems each, so that the evidence is thin. */
class LookalikesTest {
  private static final int CLASS = 40;
  private static final Generator GENERATOR = Generator.of(SetReader.stored(Course.SET));
  private static final List<Seat> SEATS =
      IntStream.range(0, CLASS)
          .mapToObj(i -> new Seat(Student.of("s" + i, "", ""), "s" + i))
          .toList();
  private static final List<Paper> PAPERS =
      GENERATOR.papers("hw", "seed", SEATS.stream().map(Seat::id).toList());

  /** Whose problems some answers are said to fit, when student {@code own} hands them in. */
  private static List<Seat> accused(int own, Stream<Trace> answers) {
    Handin handin = Handin.of(new Submission(null, null, answers.toList()));
    MarkedPaper marked = MarkedPaper.of(PAPERS.get(own), handin);
    long[] prints = Lookalikes.doubtfulPrints(marked, handin, CLASS);
    Lookalikes lookalikes = new Lookalikes(Stream.of(prints), CLASS);
    for (int i = 0; i < CLASS; i++) {
      lookalikes.index(
          SEATS.get(i),
          Lookalikes.keyPrints(PAPERS.get(i).problems().stream().map(Solution::of).toList()));
    }
    return lookalikes.nominees(prints, SEATS.get(own)).stream()
        .filter(
            seat ->
                lookalikes
                    .compare(marked, handin, seat, PAPERS.get(SEATS.indexOf(seat)))
                    .isPresent())
        .toList();
  }

  @Test
  void guessersAreNeverAccused() {
    Random random = new Random(1);
    for (int i = 0; i < CLASS; i++) {
      assertThat(
              accused(
                  i,
                  PAPERS.get(i).problems().stream()
                      .map(problem -> SimulatedStudent.guessing(problem, random))))
          .isEmpty();
    }
  }

  @Test
  void aCopyWithASlipIsMostlyTracedAndNeverToAnybodyElse() {
    Random random = new Random(2);
    int traced = 0;
    for (int i = 1; i < CLASS; i++) {
      List<Problem> source = PAPERS.get(i - 1).problems();
      List<Seat> found =
          accused(
              i,
              Stream.of(
                  SimulatedStudent.slipping(source.get(0), random).orElseThrow(),
                  Solution.of(source.get(1)).answer()));
      assertThat(found).isSubsetOf(SEATS.get(i - 1));
      traced += found.size();
    }
    assertThat(traced).isGreaterThan(CLASS * 3 / 4);
  }
}
