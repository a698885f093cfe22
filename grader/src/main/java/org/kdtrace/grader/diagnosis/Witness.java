package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.grader.marking.Explainer;
import org.kdtrace.grader.marking.Explanation;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.marking.OperationMarks;

/** One operation of a student's work, as evidence for and against ideas. */
final class Witness {
  private final OperationMarks marks;
  private final List<Misconception> candidates;
  private final Map<String, Optional<Explanation>> explanations = new HashMap<>();

  /** An idea, or two together, and the explanation of the answer under it. */
  record Fit(List<Misconception> ideas, Explanation explanation) {}

  Witness(OperationMarks marks) {
    this.marks = marks;
    boolean speaks = marks.weight() > 0 && !marks.explanation().cutShort() && !marks.isUnanswered();
    this.candidates =
        speaks
            ? Misconceptions.of(marks.task().problem(), marks.task().operation().kind())
            : List.of();
  }

  OperationMarks marks() {
    return marks;
  }

  int faults() {
    return marks.explanation().faults();
  }

  /** The slips allowed on top of an idea: one, or two where it would still explain most. */
  private int slipsOnTop() {
    return faults() >= 6 ? 2 : 1;
  }

  /** The ideas under which the answer has fewer faults, and few. */
  List<Fit> fits() {
    List<Fit> fits = new ArrayList<>();
    if (faults() == 0) {
      return fits;
    }
    int most = Math.min(faults() - 1, slipsOnTop());
    for (Misconception idea : candidates) {
      best(idea.forms(), most)
          .ifPresent(explanation -> fits.add(new Fit(List.of(idea), explanation)));
    }
    int fewest = fits.stream().mapToInt(fit -> fit.explanation().faults()).min().orElse(2);
    if (fewest > 0 && faults() > 1) {
      fits.addAll(pairs(fewest > 1 && faults() > 3 ? 1 : 0));
    }
    return fits;
  }

  private List<Fit> pairs(int most) {
    List<Fit> pairs = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      for (Misconception second : candidates.subList(i + 1, candidates.size())) {
        Misconception first = candidates.get(i);
        // A slip on top of two ideas is looked for only among the common ones: the search is dear.
        int slips = first.isCommon() && second.isCommon() ? most : 0;
        best(List.of(first.belief().and(second.belief())), slips)
            .ifPresent(explanation -> pairs.add(new Fit(List.of(first, second), explanation)));
      }
    }
    return pairs;
  }

  /** How many faults an idea explains here; negative if the student did better than it allows. */
  int support(Misconception idea) {
    if (!candidates.contains(idea)) {
      return 0;
    }
    Optional<Explanation> explanation =
        explanations.computeIfAbsent(
            idea.id(), id -> best(idea.forms(), Math.min(faults(), slipsOnTop())));
    return explanation.map(found -> faults() - found.faults()).orElse(faults() <= 1 ? -1 : 0);
  }

  private Optional<Explanation> best(List<Belief> forms, int mostFaults) {
    Optional<Explanation> best = Optional.empty();
    int most = mostFaults;
    for (int i = 0; i < forms.size() && most >= 0; i++) {
      Optional<Explanation> found = Explainer.under(forms.get(i), marks.answer(), most);
      if (found.isPresent()) {
        best = found;
        most = found.get().faults() - 1;
      }
    }
    return best;
  }

  /** The mistakes that an idea accounts for, given what is left under it. */
  List<Mistake> bitten(Misconception idea, Fit fit) {
    Explanation left =
        best(idea.forms(), fit.ideas().size() > 1 ? Math.min(faults() - 1, 3) : -1)
            .orElse(fit.explanation());
    List<Mistake> bitten = new ArrayList<>(marks.mistakes());
    for (Mistake slip : left.mistakes()) {
      bitten.stream()
          .filter(mistake -> mistake.step() == slip.step() && mistake.hint().equals(slip.hint()))
          .findFirst()
          .ifPresent(bitten::remove);
    }
    return bitten.isEmpty() ? marks.mistakes() : bitten;
  }
}
