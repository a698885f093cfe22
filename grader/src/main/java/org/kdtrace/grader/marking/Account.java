package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.trace.Step;

/** One way to read an answer, and its best explanations. */
record Account(Answer answer, List<Explanation> explanations) {
  /**
   * What it takes to try another reading.
   *
   * @param paid the quirks that earlier operations have been charged for
   * @param items the weighted items in the right answer
   */
  record Terms(Set<Quirk.Kind> paid, double items, Function<Answer, List<Explanation>> explain) {}

  /** This, or a reading that allows for quirks, if that does the answer more justice. */
  Account orWithQuirks(Terms terms) {
    int cheapestQuirk = terms.paid().isEmpty() ? 1 : 0;
    boolean isTooLongToFollow = best().cutShort() && best().credit() == 0;
    if (faults() <= cheapestQuirk || isTooLongToFollow) {
      return this;
    }
    Account best = or(inLists(), terms);
    Answer lean = Padding.removed(answer);
    Account leaner = lean == null ? null : best.rival(lean, terms);
    return leaner == null ? best : best.or(leaner, terms).or(leaner.inLists(), terms);
  }

  private Explanation best() {
    return explanations.get(0);
  }

  private int faults() {
    return best().faults() + answer.quirks().size();
  }

  /** The steps as a list for each aspect, if they stand so or several mistakes may be of order. */
  private @Nullable Answer inLists() {
    int seam = StepLists.seam(answer);
    List<Mistake> misplaced = Lists.filter(best().mistakes(), this::isOfOrder);
    if (seam < 0 && (misplaced.isEmpty() || best().mistakes().size() < 2)) {
      return null;
    }
    List<Quirk> quirks = new ArrayList<>(answer.quirks());
    quirks.add(new Quirk(Quirk.Kind.OUT_OF_TURN, seam >= 0 ? seam : misplaced.get(0).step()));
    StepLists lists =
        new StepLists(answer, !(isNearerFirst() && StepLists.prunesAmongVisits(answer)));
    return answer.readAs(lists.indexes(), lists, quirks);
  }

  /** Here the order of the children is an idea of its own, and a prune cannot be known early. */
  private boolean isNearerFirst() {
    OperationKind kind = answer.task().operation().kind();
    return kind == OperationKind.NEAREST || kind == OperationKind.K_NEAREST;
  }

  private boolean isOfOrder(Mistake mistake) {
    List<Step> steps = answer.trace().steps();
    // A prune that is noted early passes for taking the children in the wrong order.
    return StepWords.isMisplaced(mistake)
        || (!isNearerFirst()
            && mistake.inStep()
            && mistake.aspect() == Aspect.VISITS
            && mistake.step() < steps.size()
            && steps.get(mistake.step()).aspect() == Aspect.PRUNES);
  }

  /** The account of another reading, unless its quirks alone cost as much as this one. */
  private @Nullable Account rival(Answer reading, Terms terms) {
    Answer charged = reading.excusing(terms.paid());
    return charged.quirks().size() < faults()
        ? new Account(charged, terms.explain().apply(charged))
        : null;
  }

  private Account or(@Nullable Answer reading, Terms terms) {
    Account rival = reading == null ? null : rival(reading, terms);
    return rival == null ? this : or(rival, terms);
  }

  private Account or(Account rival, Terms terms) {
    boolean isBetter =
        rival.faults() < faults()
            && rival.best().credit() > 0
            && rival.score(terms) >= score(terms);
    return isBetter ? rival : this;
  }

  /** The score if the operation were the whole problem. */
  private double score(Terms terms) {
    return Score.of(terms.items(), answer, best(), false, best().mistakes().size(), terms.items())
        .value();
  }
}
