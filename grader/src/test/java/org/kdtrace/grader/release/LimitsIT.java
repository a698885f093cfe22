package org.kdtrace.grader.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kdtrace.grader.Cli;
import org.kdtrace.json.Json;
import org.kdtrace.problem.Limit;

/** Input at and past the limits, given to the real jar in a 256 MB heap. */
class LimitsIT {
  private static final String NEAREST = "{op: 'nearest', query: [3, 3]}";

  @TempDir Path folder;

  private Child run(String problem, String... answer) throws IOException {
    Files.writeString(folder.resolve("p.json"), problem);
    Files.writeString(folder.resolve("a.txt"), String.join("", answer));
    List<Object> command =
        new ArrayList<>(
            List.of(
                Child.JAVA,
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Cli.ROOT.resolve("grader/target/kdtrace.jar")));
    command.addAll(
        answer.length == 0
            ? List.of("trace", "p.json")
            : List.of("check", "p.json", "a.txt", "--json"));
    command.addAll(List.of("--html", "page.html"));
    return Child.run(folder, Map.of(), command.toArray());
  }

  private static String points(int count, IntFunction<String> at) {
    return IntStream.range(0, count)
        .mapToObj(i -> "{label: 'P" + i + "', at: [" + at.apply(i) + "]}")
        .collect(Collectors.joining(",", "points: [", "]"));
  }

  private static String sorted(int count) {
    return points(count, i -> i + ", " + i);
  }

  private static String scattered(int count) {
    return points(count, i -> i * 7919 % 10_007 + ", " + i * 104_729 % 10_009);
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        Arguments.of(
            Limit.POINTS,
            "{" + scattered(Limit.POINTS.most() + 1) + ", operations: [" + NEAREST + "]}"),
        Arguments.of(
            Limit.DEPTH, "{" + sorted(Limit.POINTS.most()) + ", operations: [" + NEAREST + "]}"),
        Arguments.of(
            Limit.DIGITS,
            "{" + sorted(2) + ", operations: [{op: 'nearest', query: [1e999999999, 0]}]}"),
        Arguments.of(
            Limit.DIGITS,
            "{"
                + sorted(2)
                + ", operations: [{op: 'nearest', query: ["
                + "9".repeat(1_000_000)
                + ", 0]}]}"),
        Arguments.of(Limit.NESTING, "[".repeat(1_000_000)),
        Arguments.of(
            Limit.TRACE_ITEMS,
            "{"
                + scattered(Limit.POINTS.most())
                + ", operations: [{op: 'kNearest', query: [3, 3], k: 10000}]}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void pastALimitTheRefusalNamesIt(Limit limit, String problem) throws IOException {
    Child run = run(problem);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains("p.json", limit.what()).hasLineCount(1);
  }

  static Stream<String> withinTheLimits() {
    return Stream.of(
        "{"
            + sorted(Limit.DEPTH.most() + 1)
            + ", operations: [{op: 'delete', label: 'P0'}, {op: 'nearest', query: [500, 500]}]}",
        "{operations: [{op: 'build', " + sorted(Limit.DEPTH.most() + 1) + "}]}",
        "{"
            + scattered(Limit.POINTS.most())
            + ", operations: [{op: 'delete', label: 'P0'}, {op: 'radius', center: [0, 0], radius: 20000}]}",
        "{structure: 'pr', bounds: {low: [0, 0], high: [1, 1]}, operations: [{op: 'build', "
            + points(2, i -> "0.3, 0.3" + "0".repeat(Limit.DIGITS.most() - 2) + i)
            + "}, "
            + NEAREST
            + "]}");
  }

  @ParameterizedTest(name = "[{index}]")
  @MethodSource("withinTheLimits")
  void withinThemTheReferenceIsTracedAndEarnsFullMarks(String problem) throws IOException {
    assertThat(Json.parse(run(problem, run(problem).ok().out()).ok().out()).get("score").decimal())
        .isEqualByComparingTo("1");
  }

  @Test
  void aHundredThousandRepeatedStepsScoreNothing() throws IOException {
    Child run =
        run("{" + sorted(3) + ", operations: [" + NEAREST + "]}", "visit P0\n".repeat(100_000))
            .ok();
    assertThat(Json.parse(run.out()).get("score").decimal()).isZero();
    assertThat(Files.size(folder.resolve("page.html"))).isLessThan(1 << 20);
  }
}
