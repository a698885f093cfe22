package org.kdtrace.grader.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.grader.marking.Explainer;
import org.kdtrace.grader.marking.Footsteps;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.marking.RandomProblems;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Trace;

/** What the footsteps say of a belief has to be what a replay would find. */
class FootstepsTest {
  private int ruledOut;
  private int fitting;

  @Test
  void aReplayAgreesForEveryIdeaOperationAndStructure() {
    Random random = new Random(11);
    for (int round = 0; round < Integer.getInteger("kdtrace.fuzz", 2); round++) {
      for (Structure structure : Structures.all()) {
        // The small grid has many ties.
        RandomProblems problems =
            new RandomProblems(structure.id(), random, round % 2 == 0 ? 16 : 64);
        for (OperationKind kind : OperationKind.values()) {
          Problem problem = problems.next(kind, problems.conventions());
          for (Trace answer : answers(problem, random)) {
            Marker.mark(problem, answer).operations().forEach(this::check);
          }
        }
      }
    }
    assertThat(ruledOut).isGreaterThan(1000);
    assertThat(fitting).isGreaterThan(1000);
  }

  private static List<Trace> answers(Problem problem, Random random) {
    List<Trace> answers = new ArrayList<>(List.of(Solution.of(problem).answer()));
    SimulatedStudent.slipping(problem, random).ifPresent(answers::add);
    for (Misconception idea : Misconceptions.of(problem)) {
      idea.forms().forEach(form -> answers.add(Solution.of(problem, form.student()).answer()));
    }
    return answers;
  }

  private void check(OperationMarks marks) {
    Footsteps footsteps = new Footsteps(marks);
    for (Misconception idea :
        Misconceptions.of(marks.task().problem(), marks.task().operation().kind())) {
      for (Belief belief : idea.forms()) {
        if (footsteps.rulesOut(belief)) {
          ruledOut++;
          assertThat(Explainer.under(belief, marks.answer(), 0)).as(idea.id()).isEmpty();
        }
        if (footsteps.fitsRightAnswer(belief)) {
          fitting++;
          assertThat(Explainer.under(belief, marks.answer(), 0)).as(idea.id()).isPresent();
        }
      }
    }
  }
}
