package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.worksheet.Sheets.BOUNDS;
import static org.kdtrace.grader.worksheet.Sheets.SIX;
import static org.kdtrace.grader.worksheet.Sheets.points;
import static org.kdtrace.grader.worksheet.Sheets.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Step;

/** Every kind of problem is solved through the page, and the download gets full marks. */
class SolvingTest {
  private static final String FOUR = "A 10 12, B 20 8, C 70 30, D 80 90";

  static final List<Problem> PROBLEMS =
      List.of(
          problem(
              "point-queries",
              "point",
              BOUNDS,
              SIX,
              "{op: 'find', at: [60, 12]}",
              "{op: 'find', at: [1, 1]}",
              "{op: 'findMin', axis: 0}",
              "{op: 'findMax', axis: 1}",
              "{op: 'nearest', query: [80, 60]}",
              "{op: 'kNearest', query: [50, 20], k: 2}",
              "{op: 'incremental', query: [80, 60], count: 2}",
              "{op: 'range', low: [40, 0], high: [100, 40]}",
              "{op: 'rangeCount', low: [0, 20], high: [30, 80]}",
              "{op: 'radius', center: [70, 20], radius: 19}",
              "{op: 'stab', axis: 0, value: 30}"),
          problem(
              "leaf-queries",
              "bucket",
              BOUNDS + ", conventions: {bucketSize: 2}",
              SIX,
              "{op: 'nearest', query: [80, 60]}",
              "{op: 'kNearest', query: [10, 50], k: 2}",
              "{op: 'incremental', query: [20, 30], count: 1}",
              "{op: 'range', low: [0, 0], high: [61, 100]}",
              "{op: 'stab', axis: 0, value: 5}"),
          problem(
              "point",
              "point",
              "",
              "",
              "{op: 'build', points: " + points("A 50 50, B 30 40, C 20 70, D 40 60") + "}",
              "{op: 'insert', label: 'E', at: [45, 20]}",
              "{op: 'insert', label: 'F', at: [30, 40]}",
              "{op: 'delete', label: 'A'}",
              "{op: 'delete', at: [1, 1]}",
              "{op: 'nearest', query: [44, 25]}"),
          problem(
              "median",
              "point",
              "conventions: {split: 'median', axisRule: 'widestSpread', ties: 'left'}",
              "",
              "{op: 'build', points: " + points(FOUR) + "}",
              "{op: 'delete', label: 'B'}"),
          updates("bucket", "conventions: {bucketSize: 2}", "E 15 30", "C"),
          updates("pr", BOUNDS, "E 90 10", "A"),
          updates("compressed-pr", BOUNDS, "E 30 80", "E"),
          updates("sliding-midpoint", BOUNDS, "E 75 35", "D"),
          updates("quadtree", BOUNDS, "E 30 80", "B"),
          problem(
              "sg-insert",
              "sg",
              "",
              "",
              "{op: 'build', points: " + points("A 1 1, B 2 2") + "}",
              insert("C 3 3"),
              insert("D 4 4"),
              insert("E 5 5")),
          problem(
              "sg-delete",
              "sg",
              "",
              "A 1 1, B 2 5, C 3 2, D 4 9, E 5 4",
              "{op: 'delete', label: 'A'}",
              "{op: 'delete', label: 'D'}",
              "{op: 'delete', label: 'C'}"),
          problem(
              "octree",
              "quadtree",
              "bounds: {low: [0, 0, 0], high: [8, 8, 8]}",
              "",
              "{op: 'build', points: " + points("A 1 1 1, B 7 1 7, C 1 7 7") + "}",
              "{op: 'nearest', query: [6, 2, 6]}"),
          problem(
              "names",
              "point",
              "axes: ['name', 'age']",
              "A 'Mira' 30, B 'Bo' 41, C 'Tam' 25",
              insert("D 'Cy' 19"),
              "{op: 'findMin', axis: 1}"),
          problem(
              "results-only",
              "point",
              "ask: ['result']",
              SIX,
              insert("G 50 20"),
              "{op: 'kNearest', query: [50, 22], k: 2}",
              "{op: 'incremental', query: [50, 22], count: 2}",
              "{op: 'stab', axis: 1, value: 99}"));

  @TempDir Path folder;

  private static String insert(String point) {
    return points(point).replace("[{", "{op: 'insert', ").replace("}]", "}");
  }

  private static Problem updates(String structure, String more, String inserted, String deleted) {
    return problem(
        structure,
        structure,
        more,
        "",
        "{op: 'build', points: " + points(FOUR) + "}",
        insert(inserted),
        "{op: 'delete', label: '" + deleted + "'}");
  }

  static Stream<Arguments> problems() {
    return PROBLEMS.stream()
        .flatMap(
            problem ->
                Stream.of("mouse", "keyboard").map(device -> Arguments.of(problem.id(), device)));
  }

  @ParameterizedTest(name = "{0} by {1}")
  @MethodSource("problems")
  void aRightAnswerGetsFullMarks(String id, String device) {
    Paper paper =
        Sheets.paper(
            PROBLEMS.stream().filter(problem -> problem.id().equals(id)).toArray(Problem[]::new));
    try (Tab tab = Tab.open(Sheets.write(folder, paper))) {
      Student student =
          device.equals("mouse") ? Student.withMouse(tab.page()) : Student.withKeyboard(tab.page());
      Sheets.assertFullMarks(paper, student.solve(paper).download());
      tab.assertNoErrors().assertNoNetwork();
    }
  }

  @Test
  void theProblemsCoverEveryOperationStructureAndStep() {
    List<WorkedOperation> worked =
        PROBLEMS.stream().flatMap(problem -> Solution.of(problem).operations().stream()).toList();
    assertThat(worked)
        .extracting(each -> each.task().operation().kind())
        .contains(OperationKind.values());
    assertThat(worked).extracting(each -> each.effect().outcome()).contains(Outcome.values());
    assertThat(worked.stream().flatMap(each -> each.steps().stream()).map(Step::kind))
        .contains(
            "visit", "prune", "take", "best", "replace", "heap", "rebuild", "attach", "split",
            "unlink");
    for (Structure structure : Structures.all()) {
      assertThat(worked)
          .filteredOn(each -> each.task().structure().equals(structure))
          .extracting(each -> each.task().operation().kind())
          .as(structure.id())
          .contains(OperationKind.BUILD, OperationKind.INSERT, OperationKind.DELETE);
    }
    assertThat(worked)
        .filteredOn(each -> each.steps().stream().anyMatch(Step.Rebuild.class::isInstance))
        .extracting(each -> each.task().operation().kind())
        .contains(OperationKind.INSERT, OperationKind.DELETE);
  }

  @Test
  void aTwelvePointSearchTakesOneClickAStep() {
    Paper paper = Sheets.paper(Sheets.NEAREST);
    try (Tab tab = Tab.open(Sheets.write(folder, paper))) {
      Student student = Student.withMouse(tab.page()).solve(paper);
      assertThat(student.actions())
          .isEqualTo(Solution.of(paper.problems().get(0)).operations().get(0).steps().size());
      Sheets.assertFullMarks(paper, student.download());
    }
  }
}
