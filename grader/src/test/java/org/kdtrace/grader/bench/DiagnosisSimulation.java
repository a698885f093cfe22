package org.kdtrace.grader.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Trace;

/**
 * How often simulated students are diagnosed rightly on generated problems. Arguments: the students
 * for each idea, then the bundled sets to use (all by default).
 */
public final class DiagnosisSimulation {
  private DiagnosisSimulation() {}

  /** Successes out of trials. */
  private static final class Rate {
    int hits;
    int trials;

    void count(boolean hit) {
      hits += hit ? 1 : 0;
      trials++;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%5.1f%% of %-5d", 100.0 * hits / trials, trials);
    }
  }

  /**
   * How often an idea is named first: from one problem or the whole paper, without and with a slip.
   */
  private record Rates(
      Rate alone, Rate aloneSlipping, Rate stillShowing, Rate paper, Rate paperSlipping) {
    Rates() {
      this(new Rate(), new Rate(), new Rate(), new Rate(), new Rate());
    }

    @Override
    public String toString() {
      return alone
          + "  "
          + aloneSlipping
          + "  "
          + stillShowing
          + "  "
          + paper
          + "  "
          + paperSlipping;
    }
  }

  public static void main(String[] args) {
    int students = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    Map<String, Rates> rates = new TreeMap<>();
    Rates total = new Rates();
    Rate oneSlip = new Rate();
    Rate slipEverywhere = new Rate();
    Random random = new Random(1);
    for (String set :
        args.length > 1 ? Arrays.asList(args).subList(1, args.length) : BundledSets.names()) {
      Generator generator = Generator.of(BundledSets.get(set));
      for (int student = 0; student < students; student++) {
        List<Problem> paper = generator.paper(set, "simulation", "s" + student).problems();
        for (int i = 0; i < paper.size(); i++) {
          for (Misconception idea : generator.exposed(paper.get(i).id())) {
            measure(
                idea,
                paper,
                i,
                random,
                List.of(total, rates.computeIfAbsent(idea.id(), id -> new Rates())));
          }
        }
        List<Marks> slips =
            paper.stream()
                .map(problem -> Marker.mark(problem, slipping(problem, Belief.TEXTBOOK, random)))
                .toList();
        slips.forEach(marks -> oneSlip.count(isAccused(List.of(marks))));
        slipEverywhere.count(isAccused(slips));
      }
    }
    System.out.println(
        "named first              one problem      + a slip         if both show     whole paper      + a slip");
    rates.forEach((id, rate) -> System.out.printf("%-24s %s%n", id, rate));
    System.out.printf("%-24s %s%n", "all", total);
    System.out.println("\"likely\" for one slip in one problem:     " + oneSlip);
    System.out.println("\"likely\" for a slip in every problem:     " + slipEverywhere);
  }

  private static void measure(
      Misconception idea, List<Problem> paper, int index, Random random, List<Rates> into) {
    List<Marks> pure =
        paper.stream()
            .map(problem -> Marker.mark(problem, idea.simulate(problem).answer()))
            .toList();
    List<Marks> slipped = new ArrayList<>(pure);
    slipped.set(
        index, Marker.mark(paper.get(index), slipping(paper.get(index), idea.belief(), random)));
    boolean alone = isNamedFirst(idea, List.of(pure.get(index)), 0);
    boolean aloneSlipping = isNamedFirst(idea, List.of(slipped.get(index)), 0);
    boolean whole = isNamedFirst(idea, pure, index);
    boolean wholeSlipping = isNamedFirst(idea, slipped, index);
    for (Rates rates : into) {
      rates.alone().count(alone);
      rates.aloneSlipping().count(aloneSlipping);
      // A slip can take the search past the place where the idea would have bitten.
      if (slipped.get(index).mistakes().size() > 1) {
        rates.stillShowing().count(aloneSlipping);
      }
      rates.paper().count(whole);
      rates.paperSlipping().count(wholeSlipping);
    }
  }

  private static Trace slipping(Problem problem, Belief belief, Random random) {
    return SimulatedStudent.slipping(problem, belief, random)
        .orElseGet(() -> Solution.of(problem, belief.student()).answer());
  }

  private static boolean isNamedFirst(Misconception idea, List<Marks> paper, int index) {
    return Assessment.ofStudent(paper).get(index).diagnoses().stream()
        .anyMatch(named -> !named.isEmpty() && named.get(0).misconception().equals(idea));
  }

  private static boolean isAccused(List<Marks> paper) {
    return Assessment.ofStudent(paper).stream()
        .flatMap(assessment -> assessment.diagnoses().stream())
        .flatMap(List::stream)
        .anyMatch(diagnosis -> diagnosis.confidence() == Diagnosis.Confidence.LIKELY);
  }
}
