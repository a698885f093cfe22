package org.kdtrace.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;

class PrintsTest {
  private static final List<String> LABELS = List.of("A", "B", "C");

  private static List<Long> prints(List<? extends Step> steps, Result result) {
    List<Long> prints = new ArrayList<>();
    Prints.of(
        new Trace("p", List.of(new OperationTrace(null, List.copyOf(steps), result, null, null))),
        prints::add);
    return prints;
  }

  @Test
  void visitsPrunesAndAResultOfTheSameLabelsDifferButLetterCaseDoesNot() {
    List<Long> visits = prints(LABELS.stream().map(Step.Visit::new).toList(), null);
    assertThat(visits)
        .hasSize(1)
        .isEqualTo(
            prints(List.of(new Step.Visit("a"), new Step.Visit("b"), new Step.Visit("c")), null))
        .isNotEqualTo(prints(LABELS.stream().map(Step.Prune::new).toList(), null))
        .isNotEqualTo(prints(List.of(), new Result.Labels(LABELS)));
  }
}
