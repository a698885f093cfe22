package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.answer.Answers.answer;
import static org.kdtrace.grader.answer.Answers.score;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;

/** The examples in the pages on typed answers and on formats do what the pages say. */
class ManualTest {
  private static final String POINTS =
      "[{label:'A',at:[30,40]},{label:'B',at:[5,25]},{label:'C',at:[70,70]}]";

  private static List<MatchResult> find(String page, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(Cli.ROOT.resolve("docs").resolve(page)))
        .results()
        .toList();
  }

  private static String block(String page, String tag) throws IOException {
    return find(page, "(?s)```\\w+ " + tag + "\\R(.*?)```").get(0).group(1);
  }

  private static Problem build(String structure) {
    return ProblemJson.read(
        "{structure:'%s',bounds:{low:[0,0],high:[100,100]},operations:[{op:'build',points:%s}]}"
            .formatted(structure, POINTS));
  }

  @Test
  void theTypedAnswersEarnFullMarks() throws IOException {
    Problem update =
        ProblemJson.read(
            "{id:'del-1',points:%s,operations:[{op:'delete',label:'A'},{op:'insert',label:'G',at:[10,50]}]}"
                .formatted(POINTS));
    for (Map.Entry<String, Problem> example :
        Map.of("nearest", Answers.NEAREST, "update", update, "bucket", build("bucket"))
            .entrySet()) {
      Problem problem = example.getValue();
      assertThat(score(answer(block("typed-answers.md", example.getKey()), problem), problem))
          .as(example.getKey())
          .isEqualTo(1);
    }
  }

  @Test
  void eachStructuresTreeIsRight() throws IOException {
    assertThat(find("typed-answers.md", "\\| `([a-z-]+)` \\| `(tree .*?)`"))
        .hasSameSizeAs(Structures.all())
        .allSatisfy(
            row -> {
              Problem problem = build(row.group(1));
              assertThat(Marker.mark(problem, answer(row.group(2), problem)).mistakes())
                  .extracting(Mistake::message)
                  .isEmpty();
            });
  }

  @Test
  void everyStepThatIsShownCanBeRead() throws IOException {
    assertThat(
            find(
                "typed-answers.md",
                "`((?:visit|prune|take|best|heap|replace|rebuild|result|report|attach|split|unlink) .*?|duplicate|absent)`"))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            step ->
                assertThat(answer(step.group(1), Answers.NEAREST).operations().get(0).isBlank())
                    .isFalse());
  }

  @Test
  void theFormatsAreWhatTheCommandsReadAndPrint(@TempDir Path folder) throws IOException {
    Problem problem = ProblemJson.read(block("formats.md", "problem"));
    String trace = block("formats.md", "trace");
    assertThat(answer(trace, problem)).isEqualTo(Solution.of(problem).trace());
    assertThat(Answers.summary(answer(block("formats.md", "submission"), problem)))
        .isEqualTo("visit A; = A");

    Path problemFile = Files.writeString(folder.resolve("problem"), block("formats.md", "problem"));
    Path answerFile = Files.writeString(folder.resolve("answer"), trace.replace("prune", "visit"));
    JsonNode printed =
        new ObjectMapper().readTree(Cli.ok("check", problemFile, answerFile, "--json").out());
    JsonNode shown = new ObjectMapper().readTree(block("formats.md", "marks"));
    for (String key :
        List.of(
            "format", "problem", "op", "score", "weight", "step", "aspect", "id", "confidence")) {
      assertThat(shown.findValues(key)).as(key).isNotEmpty().isEqualTo(printed.findValues(key));
    }
  }
}
