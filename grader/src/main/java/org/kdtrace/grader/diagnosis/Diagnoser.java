package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kdtrace.grader.marking.Marks;

/** Names the ideas behind one student's mistakes, weighing all their problems together. */
final class Diagnoser {
  private static final int MOST_NAMED = 2;

  private final List<Marks> problems;
  private final List<List<Witness>> witnesses;

  Diagnoser(List<Marks> problems) {
    this.problems = problems;
    this.witnesses =
        problems.stream()
            .map(marks -> marks.operations().stream().map(Witness::new).toList())
            .toList();
  }

  List<Assessment> assessments() {
    List<Assessment> assessments = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      List<Witness> own = witnesses.get(i);
      assessments.add(
          new Assessment(
              problems.get(i), own.stream().map(witness -> diagnose(witness, own)).toList()));
    }
    return assessments;
  }

  private static int support(Misconception idea, List<Witness> among) {
    return among.stream().mapToInt(witness -> witness.support(idea)).sum();
  }

  private int support(Misconception idea) {
    return witnesses.stream().mapToInt(problem -> support(idea, problem)).sum();
  }

  /**
   * The faults that a fit explains here, plus what the student's other operations say of its ideas.
   */
  private int weight(Witness.Fit fit, Witness witness) {
    int here = witness.faults() - fit.explanation().faults();
    return here
        + fit.ideas().stream().mapToInt(idea -> support(idea) - witness.support(idea)).sum();
  }

  private List<Diagnosis> diagnose(Witness witness, List<Witness> problem) {
    List<Witness.Fit> fits = new ArrayList<>(witness.fits());
    fits.removeIf(fit -> isRefuted(fit, witness, problem));
    if (fits.isEmpty()) {
      return List.of();
    }
    // Other problems can outweigh a slip here. Other operations of this one only break ties.
    Comparator<Witness.Fit> order =
        Comparator.<Witness.Fit>comparingInt(
                fit -> fit.explanation().faults() - elsewhere(fit, problem))
            .thenComparingInt(fit -> fit.ideas().size())
            .thenComparingInt(fit -> -weight(fit, witness));
    fits.sort(order);
    Witness.Fit best = fits.get(0);
    List<Witness.Fit> tied = fits.stream().filter(fit -> order.compare(fit, best) == 0).toList();
    List<Misconception> ideas = new ArrayList<>(best.ideas());
    ideas.sort(Comparator.comparingInt(idea -> -support(idea)));
    List<Diagnosis> diagnoses = new ArrayList<>();
    for (Misconception idea : ideas) {
      boolean likely =
          tied.stream().allMatch(fit -> fit.ideas().contains(idea))
              && evidence(idea, best, witness) >= 2;
      diagnoses.add(
          new Diagnosis(
              idea,
              likely ? Diagnosis.Confidence.LIKELY : Diagnosis.Confidence.POSSIBLE,
              witness.bitten(idea, best)));
    }
    if (diagnoses.size() < MOST_NAMED && tied.size() > 1) {
      Misconception rival = tied.get(1).ideas().get(0);
      diagnoses.add(
          new Diagnosis(rival, Diagnosis.Confidence.POSSIBLE, witness.bitten(rival, tied.get(1))));
    }
    return diagnoses;
  }

  /** What the student's other problems say of a fit's ideas. */
  private int elsewhere(Witness.Fit fit, List<Witness> problem) {
    return fit.ideas().stream().mapToInt(idea -> support(idea) - support(idea, problem)).sum();
  }

  /**
   * Whether other problems show the student doing better than an idea allows, as often as it fits
   * here.
   */
  private boolean isRefuted(Witness.Fit fit, Witness witness, List<Witness> problem) {
    return fit.ideas().stream()
        .anyMatch(
            idea -> {
              int elsewhere = support(idea) - support(idea, problem);
              return elsewhere < 0 && witness.bitten(idea, fit).size() + elsewhere <= 0;
            });
  }

  /** The decisions that speak for an idea, less those against it, over all the student's work. */
  private int evidence(Misconception idea, Witness.Fit fit, Witness witness) {
    int here =
        fit.ideas().size() == 1
            ? witness.faults() - fit.explanation().faults()
            : witness.bitten(idea, fit).size();
    return Math.min(here, witness.bitten(idea, fit).size()) + support(idea) - witness.support(idea);
  }
}
