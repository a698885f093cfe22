package org.kdtrace.structure.sliding;

import java.util.List;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.structure.LeafStructure;
import org.kdtrace.structure.RuleText;
import org.kdtrace.structure.SplitRule;

/** Halves the cell, but slides a cut that would leave one side empty. */
public final class SlidingMidpointTree implements LeafStructure {
  @Override
  public String id() {
    return "sliding-midpoint";
  }

  @Override
  public String title() {
    return "sliding-midpoint kd-tree";
  }

  @Override
  public boolean halvesCells() {
    return true;
  }

  @Override
  public boolean sharesCuts(Conventions conventions) {
    return conventions.slide() == Conventions.Slide.CUT_OFF_ONE;
  }

  @Override
  public SplitRule splitRule(Conventions conventions) {
    return new SlidingRule(conventions);
  }

  @Override
  public List<String> rules(Problem problem, OperationKind kind) {
    if (kind == OperationKind.DELETE) {
      return List.of(RuleText.merging(problem), RuleText.splicing());
    }
    return List.of(
        RuleText.capacity(problem),
        RuleText.axis(problem),
        RuleText.ties(problem),
        sharesCuts(problem.conventions())
            ? "Cut at the middle of the cell. If that leaves one side empty, slide the cut to the nearest point"
                + " and give that one point to the empty side."
            : "Cut at the middle of the cell. If that is outside the points' range, slide the cut to the nearest point."
                + " The tie rule still holds, so a side may be left empty.");
  }
}
