package org.kdtrace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kdtrace.json.Json;
import org.kdtrace.json.TraceJson;

class PublicApiTest {
  private static final Path ROOT = Path.of(System.getProperty("kdtrace.root", ".."));

  private static ProblemBuilder three() {
    return KdProblem.builder("p").point("A", 30, 40).point("B", 5, 25).point("C", 70, 70);
  }

  @Test
  void theManualsExample() {
    KdProblem problem =
        KdProblem.builder("nn-1")
            .point("A", 30, 40)
            .point("B", 5, 25)
            .point("C", 70, 70)
            .nearest(60, 60)
            .build();
    KdTrace trace = problem.trace();

    List<KdTrace.Line> steps = trace.steps(0); // [visit A, best A, visit C, best C, prune B]
    List<String> nearest = trace.result(0); // [C]
    String json = trace.toJson(); // what `kdtrace trace` prints

    TraceRecorder recorder = new TraceRecorder("nn-1");
    recorder.operation("nearest");
    recorder.visit("A");
    recorder.best("A");
    recorder.visit("C");
    recorder.best("C");
    recorder.prune("B");
    recorder.result(List.of("C"));
    String answer = recorder.toJson();

    assertThat(steps).hasToString("[visit A, best A, visit C, best C, prune B]");
    assertThat(steps.get(4).why()).contains("900");
    assertThat(nearest).containsExactly("C");
    assertThat(TraceJson.read(Json.parse(answer))).isEqualTo(TraceJson.read(Json.parse(json)));

    recorder.tree(KdNode.point("C", 0, KdNode.point("B", 1, null, null), null));
    assertThat(recorder.toJson()).contains("\"point\": \"B\"");
  }

  @Test
  void theManualShowsThatExample() throws IOException {
    String source =
        Files.readString(ROOT.resolve("src/src/test/java/org/kdtrace/PublicApiTest.java"));
    assertThat(
            Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/library.md")))
                .results())
        .isNotEmpty()
        .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block.group(1)));
  }

  @Test
  void theBuilderReachesEveryQuery() {
    List<Integer> low = List.of(0, 0);
    List<Integer> high = List.of(30, 40);
    KdProblem problem =
        three()
            .find(5, 25)
            .findMin(0)
            .findMax(1)
            .kNearest(2, 60, 60)
            .incremental(2, 0, 0)
            .range(low, high)
            .rangeCount(low, high)
            .radius(10, 70, 60)
            .stab(0, 10)
            .build();
    KdTrace trace = KdProblem.fromJson(problem.toJson()).trace();

    assertThat(IntStream.range(0, 9).mapToObj(i -> String.join("", trace.result(i))))
        .containsExactly("B", "B", "C", "CA", "BA", "AB", "", "C", "AB");
    assertThat(trace.count(6)).isEqualTo(2);
    List<KdOperation> operations = problem.operations();
    assertThat(
            List.of(
                operations.get(0).at(),
                operations.get(2).axis(),
                operations.get(3).count(),
                operations.get(4).count(),
                operations.get(5).low(),
                operations.get(6).high(),
                operations.get(7).at(),
                operations.get(7).value(),
                operations.get(8).value()))
        .hasToString("[[5, 25], 1, 2, 2, [0, 0], [30, 40], [70, 60], 10, 10]");
    assertThatThrownBy(operations.get(0)::low).hasMessage("this find has no corners");
  }

  @Test
  void updatesGiveTheirTreesAndOutcomes() {
    KdTrace trace = three().delete("A").insert("Twin", 5.0, 25).deleteAt(1, 1).build().trace();
    assertThat(trace.steps(0)).extracting(Object::toString).contains("replace A C");
    assertThat(trace.tree(0))
        .contains(KdNode.point("C", 0, KdNode.point("B", 1, null, null), null));
    assertThat(trace.tree(0).flatMap(root -> root.child(0)).map(KdNode::labels))
        .contains(List.of("B"));
    assertThat(Stream.of(0, 1, 2).map(i -> trace.outcome(i).orElse("")))
        .containsExactly("", "duplicate", "absent");
  }

  @Test
  void everyKindOfNodeCanBeWritten() {
    KdNode a = KdNode.leaf("A");
    KdNode b = KdNode.leaf("B");
    Map<String, KdNode> trees =
        Map.of(
            "bucket", KdNode.cut(0, 0.2, a, b),
            "compressed-pr", KdNode.compressed("LL", 0, 0.25, a, b),
            "sg", KdNode.splitter(0, List.of(0.1, 0.1), a, b),
            "quadtree",
                KdNode.center(
                    List.of(0.5, 0.5),
                    Arrays.asList(
                        KdNode.center(List.of(0.25, 0.25), Arrays.asList(a, null, b, null)),
                        null,
                        null,
                        null)));
    trees.forEach(
        (structure, tree) ->
            assertThat(
                    KdProblem.builder("p")
                        .structure(structure)
                        .bounds(List.of(0, 0), List.of(1, 1))
                        .ask("tree")
                        .buildTree(List.of(KdPoint.of("A", 0.1, 0.1), KdPoint.of("B", 0.3f, 0.2)))
                        .build()
                        .trace()
                        .tree(0))
                .contains(tree));
  }

  @Test
  void theRecorderHasEveryStep() {
    TraceRecorder recorder = new TraceRecorder("p");
    recorder.take("A");
    recorder.report("B");
    recorder.count(2);
    recorder.operation("insert");
    recorder.replace("A", "B");
    recorder.heap(List.of("/L", "C"));
    recorder.rebuild("/R");
    recorder.split("/", KdNode.cut(1, 5, KdNode.leaf("A"), null));
    recorder.attach("A", "/L");
    recorder.unlink("C");
    recorder.tree(null);
    recorder.duplicate();

    assertThat(recorder.toJson().replace("\"", ""))
        .isEqualToIgnoringWhitespace(
            """
        {format: kdtrace/1, problem: p, operations: [
          {steps: [{step: take, node: A}, {step: report, point: B}], result: 2},
          {op: insert, steps: [{step: replace, node: A, with: B}, {step: heap, items: [/L, C]}, {step: rebuild, node: /R},
            {step: split, node: /, axis: 1, cut: 5}, {step: attach, point: A, node: /L}, {step: unlink, point: C}],
           outcome: duplicate, tree: null}]}
        """);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> three().convention("pruneBy", "lien").nearest(1, 1).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("conventions.pruneBy: ")
        .hasMessageContaining("\"line\"");
    assertThatThrownBy(() -> three().nearest(Double.NaN, 1)).hasMessageContaining("finite");
    assertThatThrownBy(() -> new TraceRecorder("p").operation("neerest"))
        .hasMessageContaining("Did you mean \"nearest\"?");
  }

  /**
   * Users compile against these signatures, so a line may be added to the list but never removed.
   */
  @Test
  void thePublicSurfaceIsTheListedOneAndHasNoInternalType() throws Exception {
    List<String> surface = new ArrayList<>();
    try (Stream<Path> files = Files.list(ROOT.resolve("src/src/main/java/org/kdtrace"))) {
      for (String name :
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("\\w+\\.java"))
              .toList()) {
        describe(Class.forName("org.kdtrace." + name.replace(".java", "")), surface);
      }
    }
    assertThat(surface)
        .noneMatch(line -> line.matches(".*(org\\.kdtrace\\.[a-z]|com\\.fasterxml).*"));
    List<String> lines =
        surface.stream()
            .map(line -> line.replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])|public ", ""))
            .sorted()
            .toList();
    assertThat(lines)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(ROOT.resolve("src/src/test/resources/public-api.txt")));
  }

  private static void describe(Class<?> type, List<String> surface) {
    if (Modifier.isPublic(type.getModifiers())) {
      Stream.<Executable>concat(
              Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
          .filter(
              member ->
                  Modifier.isPublic(member.getModifiers())
                      && !member.getName().matches("equals|hashCode|toString"))
          .forEach(member -> surface.add(member.toGenericString()));
      Stream.of(type.getFields()).forEach(field -> surface.add(field.toGenericString()));
      Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, surface));
    }
  }
}
