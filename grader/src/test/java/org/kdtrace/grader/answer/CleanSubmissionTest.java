package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.marking.Cases;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.RandomProblems;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Submission;

/** The shortcut has to agree with the careful reader on all that it accepts. */
class CleanSubmissionTest {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.-]+|\\S");
  private static final List<String> STRANGERS =
      List.of(
          "null",
          "true",
          "0",
          "-0",
          "-1",
          "1",
          "2",
          "1.0",
          "1e0",
          "99999999999",
          "[]",
          "{}",
          "[",
          "]",
          "{",
          "}",
          ",",
          "\"\"",
          "\"/\"",
          "\"/l\"",
          "\"/LX\"",
          "\"p1\"",
          "\" P1\"",
          "\"1\"",
          "\"Node\"",
          "\"point\"",
          "\"points\"",
          "\"left\"",
          "\"absent\"",
          "\"P1”, “x\"",
          "\"\\u0050\"");

  private static List<Problem> problems(Structure structure) {
    RandomProblems random = new RandomProblems(structure.id(), new Random(3), 64);
    List<Problem> problems = new ArrayList<>();
    for (OperationKind kind : OperationKind.values()) {
      problems.add(Answers.renamed(random.next(kind, random.conventions()), kind.toString()));
    }
    return problems;
  }

  private static Submission key(List<Problem> problems) {
    return new Submission(
        "hw-1", "ada", problems.stream().map(problem -> Solution.of(problem).answer()).toList());
  }

  private static Optional<Submission> agreed(String text, List<Problem> problems) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Optional<Submission> quick = CleanSubmission.read(bytes, problems);
    quick.ifPresent(
        read ->
            assertThat(AnswerReader.readWithCare(bytes, problems, ""))
                .as(text)
                .isEqualTo(Handin.of(read)));
    return quick;
  }

  @Test
  void theKeyOfAPointTreeTakesTheShortcut() {
    for (Problem problem : problems(Structures.named("point"))) {
      Submission key = key(List.of(problem));
      assertThat(agreed(TraceJson.text(key), List.of(problem))).as(problem.id()).contains(key);
    }
  }

  @Test
  void aProblemAnsweredTwiceOrUnknownIsLeftToTheCarefulReader() {
    List<Problem> two = problems(Structures.named("point")).subList(3, 5);
    assertThat(agreed(TraceJson.text(key(two)), two)).isPresent();
    assertThat(agreed(TraceJson.text(key(List.of(two.get(0), two.get(0)))), two)).isEmpty();
    assertThat(agreed(TraceJson.text(key(two)), two.subList(0, 1))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32LE"})
  void onlyUtf8TakesTheShortcut(String encoding) {
    List<Problem> one = problems(Structures.named("point")).subList(3, 4);
    assertThat(
            CleanSubmission.read(TraceJson.text(key(one)).getBytes(Charset.forName(encoding)), one))
        .isEmpty();
  }

  private static Problem labelled(String label) {
    return Cases.problem(
        "Q 1 1",
        "operations: [{op: 'insert', label: '"
            + label
            + "', at: [2, 2]}, {op: 'kNearest', k: 2, query: [2, 3]}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a”,",
        "5″/3",
        "a”，",
        "a\u2028b",
        "a\u0085b",
        "12″",
        "a”b",
        "“a”, b",
        "a” , b",
        "O’Hare, IL",
        "O’,",
        "a”,\"b"
      })
  void aLabelThatLooksMistypedIsReadAsItStands(String label) {
    List<Problem> one = List.of(labelled(label));
    String text = TraceJson.text(key(one));
    assertThat(agreed(text, one)).contains(key(one));

    String mistyped = text.replace("\"operations\"", "“operations”").replace("\n", "\u2028");
    assertThat(AnswerReader.read(mistyped.getBytes(StandardCharsets.UTF_8), one))
        .isEqualTo(Handin.of(key(one)));

    // The explanations of a full trace mention the label too.
    String full = TraceJson.text(Solution.of(one.get(0)));
    Handin read = AnswerReader.read(full.getBytes(StandardCharsets.UTF_8), one);
    assertThat(read.troubles()).isEmpty();
    assertThat(Marker.mark(one.get(0), read.submission().answers().get(0)).score()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0085", "\u00A0", "\u200B "})
  void aLabelThatNobodyCouldSeeIsRefusedInTheProblem(String label) {
    assertThatThrownBy(() -> labelled(label)).hasMessageContaining("a label cannot be empty");
  }

  @Test
  void noChangeOfATokenSetsTheReadersApart() {
    Random random = new Random(4);
    int accepted = 0;
    for (Structure structure : Structures.all()) {
      for (Problem problem : problems(structure)) {
        String text = TraceJson.text(key(List.of(problem)));
        agreed(text, List.of(problem));
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        for (int round = 0; round < Integer.getInteger("kdtrace.fuzz", 60); round++) {
          MatchResult token = tokens.get(random.nextInt(tokens.size()));
          String other =
              random.nextBoolean()
                  ? tokens.get(random.nextInt(tokens.size())).group()
                  : STRANGERS.get(random.nextInt(STRANGERS.size()));
          String changed = text.substring(0, token.start()) + other + text.substring(token.end());
          accepted +=
              !changed.equals(text) && agreed(changed, List.of(problem)).isPresent() ? 1 : 0;
        }
      }
    }
    assertThat(accepted).as("changed files that took the shortcut").isGreaterThan(20);
  }
}
