package org.kdtrace.grader.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hypothesis same && form == same.form && idea.equals(same.idea);
  }

  @Override
  public int hashCode() {
    return idea.hashCode() + form;
  }

  Belief belief() {
    return idea.forms().get(form);
  }
}
