package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.assignment.Seat;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Trace;

/**
 * Finds answers that fit a classmate's problems clearly better than the student's own.
 *
 * <p>Comparing every pair would take quadratic time. Instead each answer and each key is cut to a
 * few {@link Prints}. Equal prints nominate a few papers, and the answers are then marked against
 * those alone.
 */
final class Lookalikes {
  /** An answer that scores more on its own problem is taken as the student's own. */
  private static final double POOR = 0.6;

  /** The least that it has to score on the other problem, and the least that it has to gain. */
  private static final double GOOD = 0.75;

  private static final double GAIN = 0.35;

  private static final int NOMINEES = 3;

  /** A print that more papers share points to none of them. */
  private static final int COMMON = 20;

  private final Map<Long, List<Seat>> owners = new HashMap<>();
  private final int seats;

  /** The paper that some answers fit, and which answers. */
  record Match(Seat seat, List<String> problems, double evidence) {}

  /** Prepares to look up the prints of the doubtful answers, in a pool of so many papers. */
  Lookalikes(Stream<long[]> doubtful, int seats) {
    this.seats = seats;
    doubtful.flatMapToLong(Arrays::stream).forEach(print -> owners.put(print, new ArrayList<>(1)));
  }

  void index(Seat seat, long[] keyPrints) {
    for (long print : keyPrints) {
      List<Seat> sharing = owners.get(print);
      if (sharing != null && sharing.size() <= COMMON && !sharing.contains(seat)) {
        sharing.add(seat);
      }
    }
  }

  /** The items that have to fit. The larger the pool, the likelier a fit by chance. */
  private static double enough(int seats) {
    return 6 + 1.5 * Math.log(seats) / Math.log(2);
  }

  static long[] keyPrints(List<Solution> references) {
    LongStream.Builder prints = LongStream.builder();
    references.forEach(reference -> Prints.of(reference.answer(), prints));
    return prints.build().toArray();
  }

  /** The prints of a student's poor answers. None if those are too few to prove anything. */
  static long[] doubtfulPrints(MarkedPaper paper, Handin handin, int seats) {
    List<Trace> poor =
        Lists.map(
            doubtful(paper), question -> handin.answer(question.question().id()).orElseThrow());
    LongStream.Builder prints = LongStream.builder();
    if (Lists.sum(poor, Prints::size) >= enough(seats)) {
      poor.forEach(answer -> Prints.of(answer, prints));
    }
    return prints.build().toArray();
  }

  /** Poor answers that no misconception accounts for. */
  private static List<MarkedQuestion> doubtful(MarkedPaper paper) {
    return Lists.filter(
        paper.questions(),
        question ->
            question.isAnswered()
                && question.assessment().score() <= POOR
                && !isExplained(question.assessment()));
  }

  private static boolean isExplained(Assessment assessment) {
    List<Mistake> explained = new ArrayList<>();
    boolean isLikely = false;
    for (List<Diagnosis> diagnoses : assessment.diagnoses()) {
      for (Diagnosis diagnosis : diagnoses) {
        explained.addAll(diagnosis.mistakes());
        isLikely |= diagnosis.confidence() == Diagnosis.Confidence.LIKELY;
      }
    }
    return isLikely && new HashSet<>(explained).containsAll(assessment.marks().mistakes());
  }

  /** The few other papers that share the most prints with some answers. */
  List<Seat> nominees(long[] prints, Seat own) {
    Map<Seat, Integer> votes = new LinkedHashMap<>();
    for (long print : prints) {
      List<Seat> sharing = owners.getOrDefault(print, List.of());
      if (sharing.size() <= COMMON && !sharing.contains(own)) {
        sharing.forEach(seat -> votes.merge(seat, 1, Integer::sum));
      }
    }
    return votes.entrySet().stream()
        .sorted(Map.Entry.<Seat, Integer>comparingByValue().reversed())
        .limit(NOMINEES)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Marks the poor answers against another paper. None unless the evidence is strong. */
  Optional<Match> compare(MarkedPaper own, Handin handin, Seat seat, Paper other) {
    List<String> fitting = new ArrayList<>();
    double evidence = 0;
    for (MarkedQuestion question : doubtful(own)) {
      Problem mine = question.question().problem();
      Problem theirs = other.problems().get(own.paper().problems().indexOf(mine));
      Trace answer = handin.answer(mine.id()).orElseThrow();
      double score = theirs.equals(mine) ? 0 : Marker.mark(theirs, answer).score();
      double gain = score - question.assessment().score();
      if (score >= GOOD && gain >= GAIN) {
        fitting.add(mine.id());
        // On the same points, a wrong turn is often the right one for another query.
        evidence +=
            gain * Prints.size(answer) * (theirs.allPoints().equals(mine.allPoints()) ? 0.5 : 1);
      }
    }
    return evidence < enough(seats)
        ? Optional.empty()
        : Optional.of(new Match(seat, fitting, evidence));
  }
}
