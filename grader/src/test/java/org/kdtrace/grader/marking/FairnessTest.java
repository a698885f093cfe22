package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.problem.OperationKind;

/** A small run of the marking simulation, so that a change to the rule cannot pass unnoticed. */
class FairnessTest {
  @ParameterizedTest
  @EnumSource(OperationKind.class)
  void simulatedStudentsScoreWithinTheTargets(OperationKind kind) {
    Fairness fairness =
        Fairness.measure(
            "point",
            kind,
            kind == OperationKind.INCREMENTAL
                ? 20
                : kind.changesTree() || kind == OperationKind.K_NEAREST ? 100 : 400);
    assertThat(fairness.misses()).as(fairness.toString()).isEmpty();
  }
}
