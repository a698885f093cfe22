package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.tree.Site;

/** A draft under test. What the rules ask about it is worked out once, and only when asked. */
final class Trial {
  private final Brief brief;
  private final Draft draft;
  private final Problem problem;
  private final Map<String, Bite> bites = new HashMap<>();
  private @Nullable Solution solution;
  private @Nullable List<Site> tops;
  private long work;

  Trial(Brief brief, Draft draft) {
    this.brief = brief;
    this.draft = draft;
    this.problem = brief.problem(draft);
    this.work = draft.points().size();
  }

  Draft draft() {
    return draft;
  }

  Problem problem() {
    return problem;
  }

  Solution solution() {
    Solution known = solution;
    if (known == null) {
      known = Solution.of(problem);
      solution = known;
      spend(3 * problem.points().size());
      known.operations().forEach(worked -> spend(worked.decisions().size()));
    }
    return known;
  }

  List<WorkedOperation> operations() {
    return solution().operations();
  }

  /** The root of each tree that a student sees or makes, in order. */
  List<Site> tops() {
    List<Site> known = tops;
    if (known == null) {
      known = new ArrayList<>();
      Site first = operations().get(0).task().top();
      if (first != null) {
        known.add(first);
      }
      for (WorkedOperation worked : operations()) {
        Site top =
            worked.task().operation().kind().changesTree()
                ? worked.effect().tree().top(problem.space().rootCell())
                : null;
        if (top != null) {
          known.add(top);
          spend(top.node().size());
        }
      }
      tops = known;
    }
    return known;
  }

  /** The ideas that apply to an operation, in the order in which a diagnosis names them. */
  List<Misconception> rivals(WorkedOperation worked) {
    return brief.ideas(worked.task().operation().kind());
  }

  Bite bite(Misconception idea) {
    return bites.computeIfAbsent(idea.id(), unused -> new Bite(idea, this));
  }

  void spend(int decisions) {
    work += decisions;
  }

  /** Roughly the decisions taken so far. Searches are bounded by this, as a clock would vary. */
  long work() {
    return work;
  }
}
