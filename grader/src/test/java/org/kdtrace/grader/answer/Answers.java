package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Trace;

/** Problems to answer, and short ways to read answers to them. */
final class Answers {
  static final Problem NEAREST =
      problem("nn-1", "point", "A:30,40 B:5,25 C:70,70", "{'op':'nearest','query':[60,60]}");

  /** The contract's answer to {@link #NEAREST}, as {@link #summary} prints it. */
  static final String RIGHT = "visit A; best A; visit C; best C; prune B; = C";

  static final String TYPED = "problem nn-1\nvisit A, best A\nvisit C, best C\nprune B\nresult C\n";
  static final String JSON =
      """
      {"format": "kdtrace/1", "problem": "nn-1", "operations": [{
        "op": "nearest",
        "steps": [
          {"step": "visit", "node": "A"}, {"step": "best", "point": "A"},
          {"step": "visit", "node": "C"}, {"step": "best", "point": "C"},
          {"step": "prune", "node": "B"}
        ],
        "result": ["C"]
      }]}
      """;

  private Answers() {}

  /** Points are written {@code A:1,2}, with _ for a space, and JSON with single quotes. */
  static Problem problem(String id, String structure, String points, String operations) {
    String list =
        Arrays.stream(points.split(" "))
            .filter(point -> !point.isEmpty())
            .map(
                point ->
                    "{\"label\":\"" + point.replace('_', ' ').replace(":", "\",\"at\":[") + "]}")
            .collect(Collectors.joining(","));
    return ProblemJson.read(
        "{id:'%s',structure:'%s',bounds:{low:[-100,-100],high:[100,100]},points:[%s],operations:[%s]}"
            .formatted(id, structure, list, operations));
  }

  static Problem renamed(Problem problem, String id) {
    return new Problem(
        id,
        problem.structure(),
        problem.conventions(),
        problem.space(),
        problem.points(),
        problem.operations(),
        problem.ask(),
        "");
  }

  static Handin read(String text, Problem... problems) {
    return AnswerReader.read(text.getBytes(StandardCharsets.UTF_8), List.of(problems));
  }

  /** The one answer in a text that has to be read without trouble. */
  static Trace answer(String text, Problem problem) {
    Handin handin = read(text, problem);
    assertThat(handin.troubles()).as(text).isEmpty();
    return handin.answer(problem.id()).orElseThrow();
  }

  /** The troubles of a text that has to be refused. */
  static String refusal(String text, Problem problem) {
    Handin handin = read(text, problem);
    assertThat(handin.submission().answers()).as(text).isEmpty();
    return troubles(handin);
  }

  static String troubles(Handin handin) {
    return handin.troubles().stream()
        .map(Handin.Trouble::message)
        .collect(Collectors.joining("\n"));
  }

  static double score(Trace answer, Problem problem) {
    return Marker.mark(problem, answer).score();
  }

  /** Steps joined by semicolons, the result after =, and | between operations. */
  static String summary(Trace answer) {
    StringJoiner all = new StringJoiner(" | ");
    for (OperationTrace operation : answer.operations()) {
      StringJoiner parts = new StringJoiner("; ");
      operation.steps().forEach(step -> parts.add(step.toString()));
      Optional.ofNullable(operation.result()).ifPresent(result -> parts.add("= " + result));
      Optional.ofNullable(operation.outcome()).ifPresent(outcome -> parts.add(outcome.toString()));
      all.add(parts.toString());
    }
    return all.toString();
  }
}
