package org.kdtrace.grader.diagnosis;

import java.util.List;
import java.util.stream.IntStream;
import org.kdtrace.grader.marking.Belief;

/** That a student holds an idea in one of its forms, the same in all their work. */
record Hypothesis(Misconception idea, int form) {
  static List<Hypothesis> of(Misconception idea) {
    return IntStream.range(0, idea.forms().size())
        .mapToObj(form -> new Hypothesis(idea, form))
        .toList();
  }

  Belief belief() {
    return idea.forms().get(form);
  }
}
