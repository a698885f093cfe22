package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.answer.Answers.answer;
import static org.kdtrace.grader.answer.Answers.problem;
import static org.kdtrace.grader.answer.Answers.refusal;
import static org.kdtrace.grader.answer.Answers.score;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Trace;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** The trees are worked out by hand, in the cell from (-100, -100) to (100, 100). */
class TypedTreesTest {
  private static Problem build(String structure) {
    return problem(
        "p",
        structure,
        "",
        "{op:'build',points:[{label:'A',at:[10,20]},{label:'B',at:[-40,30]},{label:'C',at:[70,25]}]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      point ¦ tree A(B, C)
      point ¦ tree: a:x(b on y(-, -), (70, 25)(,))
      point ¦ tree\\/ A\\/L B\\/R C (70, 25) on y\\/RL empty
      point ¦ tree /R C, / A, /L B
      point ¦ attach A as root, attach B left of A, attach C right of A
      bucket ¦ tree x=10(B, x=40([A], {C}))
      bucket ¦ split / x=10, attach B at /L, split /R on x at 40, attach A at /RL, attach C at /RR
      pr ¦ tree x=0(B, y=0(-, x=50(A, C)))
      pr ¦ tree split(B, y(-, x(A, C)))
      pr ¦ tree\\/L B\\/RRL A\\/RRR C
      compressed-pr ¦ tree x=0(B, x=50 skip R(A, C))
      compressed-pr ¦ tree\\/ split\\/L B\\/R skip R\\/RL A\\/RR C
      sliding-midpoint ¦ tree\\/: x < 0\\/L: B\\/R: y = 20\\/RL: A\\/RR: C
      quadtree ¦ tree center (0, 0)(-, B, -, center (50, 50)(A, -, C, -))
      quadtree ¦ tree\\/LR B\\/RRLL A\\/RRRL C
      sg ¦ tree x=(10, 20)(x=(-40, 30)(B, A), C)
      """)
  void everyStructureHasATypedTree(String structure, String text) {
    Problem problem = build(structure);
    Trace answer = answer(text.replace('\\', '\n'), problem);
    assertThat(Marker.mark(problem, answer).mistakes()).extracting(Mistake::message).isEmpty();
  }

  @Test
  void aWrongTreeIsMarkedNotRefused() {
    assertThat(score(answer("tree A(C, B)", build("point")), build("point"))).isLessThan(1);
    assertThat(answer("tree empty", build("point")).operations().get(0).tree())
        .isEqualTo(new WrittenTree(null));
  }

  @Test
  void aLeafMayHoldSeveralPoints() {
    for (String text :
        List.of("tree x=1(A B, C)", "tree x=1([A, B], C)", "tree\n/ x=1\n/L A, B\n/R C")) {
      WrittenTree tree = answer(text, build("bucket")).operations().get(0).tree();
      assertThat(tree.at(new NodePath("/L"))).isEqualTo(Sketch.leaf(List.of("A", "B")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      point ¦ tree A(B) ¦ Write - for an empty one
      point ¦ tree A(B, C ¦ closing bracket
      point ¦ tree A B C ¦ not a step
      point ¦ tree as before ¦ not a step
      point ¦ tree\\/ A\\/LL B ¦ nothing at /L
      point ¦ tree\\/ A\\/ B ¦ two rows for /
      bucket ¦ tree A(B, C) ¦ only a split has them
      bucket ¦ tree x=ten(B, C) ¦ a number
      quadtree ¦ tree\\/L A ¦ one letter for each axis
      quadtree ¦ tree split(A, B) ¦ 4 children
      """)
  void anUnclearTreeIsRefused(String structure, String text, String mend) {
    assertThat(refusal("problem p\n" + text.replace('\\', '\n'), build(structure)))
        .startsWith("line ")
        .contains(mend);
  }
}
