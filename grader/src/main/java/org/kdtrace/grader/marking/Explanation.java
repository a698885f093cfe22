package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.kdtrace.run.Effect;
import org.kdtrace.solve.WorkedOperation;

/**
 * A run of the algorithm that accounts for an answer.
 *
 * @param faults the items that are wrong, which is what the search keeps low
 * @param followed the indexes of the answer's steps that were right when they were taken
 * @param credit the weighted items that were right when they were taken
 * @param cutShort whether the search ran out of its budget, so a better explanation may exist
 * @param plain the first decisions, as far as the steps follow from them with none missing or stray
 */
public record Explanation(
    List<Mistake> mistakes,
    int faults,
    BitSet followed,
    double credit,
    Effect effect,
    boolean cutShort,
    List<WorkedOperation.Taken<?>> plain) {

  static Explanation faultless(Answer answer, WorkedOperation reference) {
    BitSet followed = new BitSet();
    followed.set(0, answer.trace().steps().size());
    return new Explanation(
        List.of(),
        0,
        followed,
        Score.items(reference),
        reference.effect(),
        false,
        reference.decisions());
  }

  Explanation whenCutShort() {
    return new Explanation(mistakes, faults, followed, credit, effect, true, List.of());
  }

  Explanation plus(Mistake mistake) {
    List<Mistake> all = new ArrayList<>(mistakes);
    all.add(mistake);
    return new Explanation(all, faults + mistake.size(), followed, credit, effect, cutShort, plain);
  }
}
