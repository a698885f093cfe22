package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.grader.marking.Belief;

/** That a student holds an idea in one of its forms, the same in all their work. */
record Hypothesis(Misconception idea, int form) {
  static List<Hypothesis> of(Misconception idea) {
    List<Hypothesis> all = new ArrayList<>();
    for (int form = 0; form < idea.forms().size(); form++) {
      all.add(new Hypothesis(idea, form));
    }
    return all;
  }

  Belief belief() {
    return idea.forms().get(form);
  }
}
