package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Effect;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.WrittenTree;

/** Checks what an answer gives after its steps against the effect of the run that explains it. */
final class Ending {
  private Ending() {}

  static List<Mistake> mistakes(Answer answer, Effect effect) {
    int end = answer.index(answer.length());
    List<Mistake> mistakes = new ArrayList<>();
    int results = Score.items(effect.result());
    if (answer.isAsked(Aspect.RESULT) && answer.result() == null && results > 0) {
      mistakes.add(
          new Mistake(
              end,
              false,
              Aspect.RESULT,
              results,
              () -> "The result is missing. Your steps lead to " + effect.result() + ".",
              "The result is missing."));
    }
    if (!answer.isAsked(Aspect.TREE)) {
      return mistakes;
    }
    Outcome claimed = answer.trace().outcome();
    WrittenTree tree = answer.tree();
    if (claimed != null && claimed != effect.outcome()) {
      mistakes.add(
          new Mistake(
              end,
              false,
              Aspect.TREE,
              1,
              () ->
                  "The outcome is not “"
                      + claimed
                      + "”: "
                      + (effect.outcome() == null
                          ? "this operation changes the tree."
                          : "it is “" + effect.outcome() + "”."),
              "Check whether the tree holds the point."));
    } else if (tree != null) {
      new TreeDiff(answer.task(), end)
          .between(effect.tree().root(), tree.root())
          .forEach(mistakes::add);
    } else if (claimed == null) {
      String what = "The tree after the operation is missing.";
      mistakes.add(new Mistake(end, false, Aspect.TREE, 1, () -> what, what));
    }
    return mistakes;
  }
}
