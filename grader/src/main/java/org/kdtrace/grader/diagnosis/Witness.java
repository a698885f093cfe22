package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.grader.marking.Explainer;
import org.kdtrace.grader.marking.Explanation;
import org.kdtrace.grader.marking.Footsteps;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.problem.OperationKind;

/** One operation of a student's work, as evidence for and against ideas. */
final class Witness {
  private final OperationMarks marks;
  private final OperationKind kind;
  private final Map<Hypothesis, Optional<Explanation>> outright = new HashMap<>();
  private final Map<Hypothesis, Integer> support = new HashMap<>();
  private @Nullable Footsteps footsteps;

  /** One hypothesis, or two together, and the explanation of the answer under it. */
  record Fit(List<Hypothesis> hypotheses, Explanation explanation) {
    boolean names(Misconception idea) {
      return Lists.any(hypotheses, hypothesis -> hypothesis.idea().equals(idea));
    }
  }

  Witness(OperationMarks marks) {
    this.marks = marks;
    this.kind = marks.task().operation().kind();
  }

  int faults() {
    return marks.explanation().faults();
  }

  private boolean speaks() {
    return marks.weight() > 0 && !marks.explanation().cutShort() && !marks.isUnanswered();
  }

  /** The slips allowed on top of an idea: one, or two where it would still explain most. */
  private int slipsOnTop() {
    return faults() >= 6 ? 2 : 1;
  }

  private Optional<Explanation> under(Belief belief, int mostFaults) {
    return Explainer.under(belief, marks.answer(), mostFaults);
  }

  /** The explanation with no slip at all, if a hypothesis gives one. */
  private Optional<Explanation> outright(Hypothesis hypothesis) {
    Optional<Explanation> known = outright.get(hypothesis);
    if (known == null) {
      Belief belief = hypothesis.belief();
      known = footsteps().rulesOut(belief) ? Optional.empty() : under(belief, 0);
      outright.put(hypothesis, known);
    }
    return known;
  }

  private Footsteps footsteps() {
    if (footsteps == null) {
      footsteps = new Footsteps(marks);
    }
    return footsteps;
  }

  /** Whether a hypothesis explains all the mistakes here, and there are some. */
  boolean confirms(Hypothesis hypothesis) {
    return faults() > 0 && isAbout(hypothesis) && outright(hypothesis).isPresent();
  }

  private boolean isAbout(Hypothesis hypothesis) {
    return hypothesis.idea().appliesTo(marks.task().problem(), kind) && speaks();
  }

  /** The hypotheses under which the answer has fewer faults, and few. */
  List<Fit> fits(Predicate<Hypothesis> isSupportedElsewhere) {
    List<Fit> fits = new ArrayList<>();
    if (faults() == 0 || !speaks()) {
      return fits;
    }
    List<Misconception> ideas = Misconceptions.of(marks.task().problem(), kind);
    List<Hypothesis> hypotheses = new ArrayList<>();
    ideas.forEach(idea -> hypotheses.addAll(Hypothesis.of(idea)));
    boolean someFitsOutright =
        Lists.any(hypotheses, hypothesis -> outright(hypothesis).isPresent());
    int most = Math.min(faults() - 1, slipsOnTop());
    for (Hypothesis hypothesis : hypotheses) {
      // Allowing for a slip is dear, and beats an outright fit only with support from other work.
      Optional<Explanation> found = outright(hypothesis);
      if (found.isEmpty()
          && most > 0
          && (!someFitsOutright || isSupportedElsewhere.test(hypothesis))) {
        found = under(hypothesis.belief(), most);
      }
      if (found.isPresent()) {
        fits.add(new Fit(List.of(hypothesis), found.get()));
      }
    }
    int fewest = 2;
    for (Fit fit : fits) {
      fewest = Math.min(fewest, fit.explanation().faults());
    }
    if (fewest > 0 && faults() > 1) {
      fits.addAll(pairs(ideas, fewest > 1 && faults() > 3));
    }
    return fits;
  }

  private List<Fit> pairs(List<Misconception> ideas, boolean withSlip) {
    List<Fit> pairs = new ArrayList<>();
    for (int i = 0; i < ideas.size(); i++) {
      for (Misconception second : ideas.subList(i + 1, ideas.size())) {
        Misconception first = ideas.get(i);
        // A slip on top of two ideas is looked for only among the common ones: the search is dear.
        int slips = withSlip && first.isCommon() && second.isCommon() ? 1 : 0;
        under(first.belief().and(second.belief()), slips)
            .ifPresent(
                explanation ->
                    pairs.add(
                        new Fit(
                            List.of(new Hypothesis(first, 0), new Hypothesis(second, 0)),
                            explanation)));
      }
    }
    return pairs;
  }

  /**
   * How many faults a hypothesis explains here; negative if the student did better than it allows.
   */
  int support(Hypothesis hypothesis) {
    if (!isAbout(hypothesis)
        || (faults() == 0 && footsteps().fitsRightAnswer(hypothesis.belief()))) {
      return 0;
    }
    return support.computeIfAbsent(
        hypothesis,
        unused ->
            outright(hypothesis)
                .or(
                    () ->
                        faults() == 0
                            ? Optional.empty()
                            : under(hypothesis.belief(), Math.min(faults(), slipsOnTop())))
                .map(found -> faults() - found.faults())
                .orElse(faults() <= 1 ? -1 : 0));
  }

  /** The mistakes that one of a fit's hypotheses accounts for. */
  List<Mistake> bitten(Hypothesis hypothesis, Fit fit) {
    Optional<Explanation> alone =
        fit.hypotheses().size() > 1
            ? under(hypothesis.belief(), Math.min(faults() - 1, 3))
            : Optional.empty();
    List<Mistake> bitten = new ArrayList<>(marks.mistakes());
    for (Mistake slip : alone.orElse(fit.explanation()).mistakes()) {
      bitten.stream()
          .filter(mistake -> mistake.step() == slip.step() && mistake.hint().equals(slip.hint()))
          .findFirst()
          .ifPresent(bitten::remove);
    }
    return bitten.isEmpty() ? marks.mistakes() : bitten;
  }
}
