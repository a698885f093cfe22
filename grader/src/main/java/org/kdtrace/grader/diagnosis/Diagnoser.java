package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.Mistake;

/** Names the ideas behind one student's mistakes, weighing all their problems together. */
final class Diagnoser {
  private final List<Marks> problems;
  private final List<List<Witness>> witnesses;

  /**
   * A hypothesis and the evidence for it, in faults explained.
   *
   * @param bitten the mistakes that it accounts for in the operation being diagnosed
   * @param inProblem from the other operations of the same problem
   * @param elsewhere from the student's other problems
   */
  private record Case(
      Hypothesis hypothesis, List<Mistake> bitten, int here, int inProblem, int elsewhere) {
    int total() {
      return here + inProblem + elsewhere;
    }

    /**
     * Whether other problems show the student doing better than it allows, as often as it fits
     * here.
     */
    boolean isRefuted() {
      return elsewhere < 0 && here + elsewhere <= 0;
    }

    Diagnosis diagnosis(boolean isUnrivalled) {
      return new Diagnosis(
          hypothesis.idea(),
          isUnrivalled && total() >= 2
              ? Diagnosis.Confidence.LIKELY
              : Diagnosis.Confidence.POSSIBLE,
          bitten);
    }
  }

  /** A fit with the cases for its hypotheses, the stronger first. */
  private record Candidate(Witness.Fit fit, List<Case> cases) {
    /**
     * Other problems can outweigh a slip here, and a second idea is as much to assume as a slip.
     */
    int unexplained() {
      return fit.explanation().faults() + cases.size() - 1 - Lists.sum(cases, Case::elsewhere);
    }

    long rareIdeas() {
      return cases.stream().filter(held -> !held.hypothesis().idea().isCommon()).count();
    }

    int inProblem() {
      return Lists.sum(cases, Case::inProblem);
    }
  }

  private static final Comparator<Candidate> CLOSEST =
      Comparator.comparingInt(Candidate::unexplained)
          .thenComparingInt(candidate -> candidate.fit().explanation().faults());

  /** The other operations of the same problem only break ties, so each keeps its own diagnosis. */
  private static final Comparator<Candidate> BEST =
      CLOSEST.thenComparingInt(candidate -> -candidate.inProblem());

  private static final Comparator<Candidate> LIKELIEST =
      BEST.thenComparingLong(Candidate::rareIdeas);

  private static final Comparator<Case> STRONGEST =
      Comparator.<Case>comparingInt(held -> -held.total())
          .thenComparing(held -> !held.hypothesis().idea().isCommon());

  Diagnoser(List<Marks> problems) {
    this.problems = problems;
    this.witnesses = Lists.map(problems, marks -> Lists.map(marks.operations(), Witness::new));
  }

  List<Assessment> assessments() {
    List<Assessment> assessments = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      List<List<Diagnosis>> diagnoses = new ArrayList<>();
      for (Witness witness : witnesses.get(i)) {
        diagnoses.add(diagnose(witness, i));
      }
      assessments.add(new Assessment(problems.get(i), diagnoses));
    }
    return assessments;
  }

  private List<Diagnosis> diagnose(Witness witness, int problem) {
    if (witness.faults() == 0) {
      return List.of();
    }
    List<Witness> elsewhere = new ArrayList<>();
    for (int other = 0; other < witnesses.size(); other++) {
      elsewhere.addAll(other == problem ? List.of() : witnesses.get(other));
    }
    List<Witness> erring = Lists.filter(elsewhere, other -> other.faults() > 0);
    List<Candidate> candidates = new ArrayList<>();
    for (Witness.Fit fit :
        witness.fits(hypothesis -> Lists.any(erring, other -> other.confirms(hypothesis)))) {
      Candidate candidate = candidate(fit, witness, witnesses.get(problem), elsewhere);
      if (!Lists.any(candidate.cases(), Case::isRefuted)) {
        candidates.add(candidate);
      }
    }
    candidates.sort(LIKELIEST);
    if (candidates.isEmpty()) {
      return List.of();
    }
    Candidate best = candidates.get(0);
    List<Diagnosis> diagnoses = new ArrayList<>();
    for (Case held : best.cases()) {
      diagnoses.add(
          held.diagnosis(
              !Lists.any(
                  candidates,
                  other ->
                      BEST.compare(other, best) <= 0
                          && !other.fit().names(held.hypothesis().idea()))));
    }
    if (diagnoses.size() == 1 && diagnoses.get(0).confidence() == Diagnosis.Confidence.POSSIBLE) {
      candidates.stream()
          .filter(
              other ->
                  CLOSEST.compare(other, best) == 0
                      && !other.fit().names(diagnoses.get(0).misconception()))
          .findFirst()
          .ifPresent(rival -> diagnoses.add(rival.cases().get(0).diagnosis(false)));
    }
    return diagnoses;
  }

  private Candidate candidate(
      Witness.Fit fit, Witness witness, List<Witness> problem, List<Witness> otherProblems) {
    List<Case> cases = new ArrayList<>();
    int explained = witness.faults() - fit.explanation().faults();
    for (Hypothesis hypothesis : fit.hypotheses()) {
      List<Mistake> bitten = witness.bitten(hypothesis, fit);
      // Several items wrong in one decision are one piece of evidence.
      int here = Math.min(explained - (fit.hypotheses().size() - 1), bitten.size());
      int inProblem = support(hypothesis, Lists.without(problem, witness));
      int elsewhere = support(hypothesis, otherProblems);
      cases.add(new Case(hypothesis, bitten, here, inProblem, elsewhere));
    }
    cases.sort(STRONGEST);
    return new Candidate(fit, cases);
  }

  private static int support(Hypothesis hypothesis, List<Witness> witnesses) {
    return Lists.sum(witnesses, witness -> witness.support(hypothesis));
  }
}
