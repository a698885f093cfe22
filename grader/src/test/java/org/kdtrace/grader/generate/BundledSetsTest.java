package org.kdtrace.grader.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Step;

/**
 * Every bundled set, checked from outside: by marking simulated students and by plain arithmetic.
 */
class BundledSetsTest {
  private static final List<String> STUDENTS = List.of("ana", "ben", "cho");

  static List<String> names() {
    return BundledSets.names();
  }

  @Test
  void theListNamesEveryFileInExercises() throws IOException {
    try (Stream<Path> files = Files.list(Cli.ROOT.resolve("exercises"))) {
      assertThat(files.map(file -> file.getFileName().toString().replace(".yaml", "")))
          .containsExactlyInAnyOrderElementsOf(BundledSets.names());
    }
    assertThat(BundledSets.names())
        .containsAll(Structures.all().stream().map(Structure::id).toList());
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyStudentGetsSoundProblemsOfOneLength(String name) {
    ProblemSet set = BundledSets.get(name);
    Generator generator = Generator.of(set);
    List<Paper> papers = generator.papers(name, "a seed", STUDENTS);
    for (int i = 0; i < set.entries().size(); i++) {
      int index = i;
      List<Problem> problems = papers.stream().map(paper -> paper.problems().get(index)).toList();
      for (Problem problem : problems) {
        Problem reread = ProblemJson.read(ProblemJson.text(problem));
        assertThat(reread).isEqualTo(problem);
        assertThat(Marker.mark(reread, Solution.of(problem).answer()).score())
            .as(problem.id())
            .isEqualTo(1);
        Checks.drawsLegibly(problem);
      }
      if (set.entries().get(i).recipe() != null) {
        Checks.differAtOneLength(problems);
        Checks.exposes(problems.get(0), generator.exposed(problems.get(0).id()));
      }
    }
  }

  @Test
  void theHomeworkExposesEveryCommonMisconceptionOfItsOperations() {
    Generator generator = Generator.of(BundledSets.get("homework"));
    List<Problem> problems = generator.paper("homework", "another seed", "dev").problems();
    assertThat(problems).hasSizeGreaterThanOrEqualTo(8);
    Set<Misconception> exposed = new HashSet<>();
    for (Problem problem : problems) {
      Checks.exposes(problem, generator.exposed(problem.id()));
      exposed.addAll(generator.exposed(problem.id()));
    }
    assertThat(exposed)
        .containsAll(
            problems.stream()
                .flatMap(problem -> Misconceptions.of(problem).stream())
                .filter(Misconception::isCommon)
                // A point tree's cell touches its parent's point, so this one never prunes there.
                .filter(idea -> !idea.id().equals("prunes-before-full"))
                .toList());
  }

  @Test
  void aClassGetsDifferentHomeworkWithDifferentAnswers() {
    List<String> students = IntStream.range(0, 30).mapToObj(i -> "s" + i).toList();
    List<Paper> papers =
        Generator.of(BundledSets.get("homework")).papers("homework", "a class", students);
    for (int i = 0; i < papers.get(0).problems().size(); i++) {
      int index = i;
      List<Problem> problems = papers.stream().map(paper -> paper.problems().get(index)).toList();
      Checks.differAtOneLength(problems);
      assertThat(problems.stream().map(problem -> Solution.of(problem).answer()))
          .doesNotHaveDuplicates();
      for (Problem problem : problems) {
        Checks.drawsLegibly(problem);
        Checks.hasSmallDistinctNumbers(problem);
        WorkedOperation first = Solution.of(problem).operations().get(0);
        if (first.task().aspects().contains(Aspect.PRUNES)) {
          assertThat(Checks.steps(problem, Step.Prune.class))
              .as(problem.id())
              .hasSizeGreaterThanOrEqualTo(2);
        }
      }
    }
  }
}
