package org.kdtrace.grader.bench;

import java.util.Locale;
import org.kdtrace.grader.marking.Fairness;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;

/**
 * Prints how simulated students score, for every structure and operation. Argument: problems for
 * each.
 */
public final class MarkingSimulation {
  private MarkingSimulation() {}

  public static void main(String[] args) {
    int problems = args.length > 0 ? Integer.parseInt(args[0]) : 300;
    System.out.println("structure        operation    slip  5th   once   coin  list  root");
    for (Structure structure : Structures.all()) {
      if (args.length > 1 && !structure.id().matches(args[1])) {
        continue;
      }
      for (OperationKind kind : OperationKind.values()) {

        Fairness f = Fairness.measure(structure.id(), kind, problems);

        System.out.printf(
            Locale.ROOT,
            "%-16s %-12s %.3f %.2f  %.3f  %.2f  %.2f  %.2f  %s%n",
            structure.id(),
            kind,
            f.slipMean(),
            f.slipFifthPercentile(),
            f.countedOnce(),
            f.coinFlip(),
            f.listing(),
            f.rootPruned(),
            f.misses().isEmpty() ? "" : "MISSES " + f.misses());
      }
    }
  }
}
