package org.kdtrace.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.grader.Cli;

/** trace, check and validate, on the contract's example. */
class AnswerCommandsTest {
  private static final String PROBLEM =
      """
      {"format": "kdtrace/1", "id": "nn-1", "structure": "point", "bounds": {"low": [0, 0], "high": [100, 100]},
       "points": [{"label": "A", "at": [30, 40]}, {"label": "B", "at": [5, 25]}, {"label": "C", "at": [70, 70]}],
       "operations": [{"op": "nearest", "query": [60, 60]}]}
      """;
  private static final String RIGHT =
      "problem nn-1\nvisit A\nbest A\nvisit C\nbest C\nprune B\nresult C\n";
  private static final String WRONG = RIGHT.replace("prune B", "visit B");

  @TempDir Path folder;
  private Path problem;

  @BeforeEach
  void writeProblem() throws IOException {
    problem = file("problems/nn-1.json", PROBLEM);
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private JsonNode marks(String answer, String level) throws IOException {
    return new ObjectMapper()
        .readTree(
            Cli.ok("check", problem, file("answer", answer), "--json", "--feedback", level).out());
  }

  @Test
  void traceGivesTheContractsStepsInBothForms() throws IOException {
    String json = Cli.ok("trace", problem).out();
    assertThat(new ObjectMapper().readTree(json).findValuesAsText("step"))
        .containsExactly("visit", "best", "visit", "best", "prune");
    assertThat(Cli.ok("trace", problem, "--text").out()).isEqualTo(RIGHT);
    assertThat(marks(json, "full").get("score").asText()).isEqualTo("1");
  }

  @Test
  void aPastedProblemIsRead() throws IOException {
    String pasted =
        "```json\r\n" + PROBLEM.replaceAll("\"(.*?)\"", "“$1”").replace(' ', '\u00A0') + "```";
    assertThat(Cli.ok("trace", file("pasted.txt", pasted), "--text").out()).isEqualTo(RIGHT);
    assertThat(Cli.run("trace", file("pasted.txt", pasted.replace("query", "qurey"))).err())
        .contains("line 4", "Did you mean \"query\"?");
  }

  @Test
  void validateFindsTheStudentsProblemsInAnAssignment() throws IOException {
    Path set = file("set.yaml", "id: hw\nproblems:\n  - {id: nn-1, points: 1, random: nearest}\n");
    Path assignment = folder.resolve("assignment");
    Cli.ok(
        "generate",
        set,
        "--roster",
        file("roster.csv", "id\nada\n"),
        "--out",
        assignment,
        "--seed",
        "1");
    Path key = assignment.resolve("keys/ada/answers.json");
    assertThat(Cli.ok("validate", assignment, key).out())
        .contains("Student: ada", "readable and complete");
    assertThat(Cli.ok("validate", assignment.resolve("students/ada"), key).out())
        .contains("readable and complete");
    assertThat(Cli.run("validate", assignment, file("answer", RIGHT)).err()).contains("--student");
    assertThat(Cli.ok("validate", assignment, file("answer", RIGHT), "--student", "ada").out())
        .contains("nn-1: answered");
  }

  @Test
  void checkGivesTheContractsMarks() throws IOException {
    JsonNode marks = marks(WRONG, "full");
    JsonNode operation = marks.at("/operations/0");
    assertThat(marks.get("score").asDouble())
        .isStrictlyBetween(0.0, 1.0)
        .isEqualTo(operation.get("score").asDouble());
    assertThat(operation.get("mistakes")).hasSize(1);
    assertThat(operation.at("/mistakes/0/step").asInt()).isEqualTo(4);
    assertThat(operation.at("/mistakes/0/aspect").asText()).isEqualTo("prunes");
    // B's cell ends at x = 30, which is 30 from the query.
    assertThat(operation.at("/mistakes/0/message").asText()).contains("900");
    assertThat(operation.get("diagnoses").findValuesAsText("id")).contains("never-prunes");
    assertThat(operation.at("/diagnoses/0/confidence").asText()).isIn("likely", "possible");
  }

  @Test
  void theLevelLimitsWhatIsRevealed() throws IOException {
    assertThat(marks(WRONG, "hints").at("/operations/0/mistakes/0/message").asText())
        .isNotEmpty()
        .doesNotContain("900");
    assertThat(marks(WRONG, "score").at("/operations/0/mistakes")).isEmpty();
    assertThat(Cli.ok("check", problem, file("answer", WRONG)).out()).contains("900");
    assertThat(Cli.ok("check", problem, file("answer", WRONG), "--feedback", "hints").out())
        .doesNotContain("900");
  }

  @Test
  void onlyFaultlessWorkRoundsToOne() {
    assertThat(MarksJson.rounded(0.999999, false)).isLessThan(BigDecimal.ONE);
  }

  @Test
  void aBlankAnswerIsAJobDone() throws IOException {
    for (String blank : List.of("problem nn-1", "{\"operations\": []}", "{\"answers\": []}")) {
      assertThat(marks(blank, "full").get("score").asDouble()).isZero();
    }
  }

  @Test
  void checkTakesItsAnswerFromASubmission() throws IOException {
    Cli run =
        Cli.ok(
            "check",
            problem,
            file("answer", "problem other\nnonsense Q\nvisit Q\n" + RIGHT),
            "--json");
    assertThat(run.out()).contains("\"score\": 1,");
    assertThat(run.err()).isEmpty();

    Cli cut =
        Cli.ok(
            "check",
            problem,
            file("answer", "{\"answers\": [" + Cli.ok("trace", problem).out() + ", {\"form"),
            "--json");
    assertThat(cut.out()).contains("\"score\": 1,");
    assertThat(cut.err()).contains("cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      visit A/vist C ¦ line 2 ¦ Did you mean "visit"?
      problem nn-2/visit A ¦ line 1 ¦ answers problem "nn-2"
      problem nn-1/visit A/problem nn-1/visit B ¦ line 3 ¦ Remove one
      {"operations": [/{"steps": [ ¦ line 2 ¦ cut short
      %PDF-1.4 ¦ this is a PDF ¦ plain text
      """)
  void anUnusableAnswerNamesTheFileThePlaceAndTheMend(String text, String place, String mend)
      throws IOException {
    Path answer = file("answer.txt", text.replace('/', '\n'));
    Cli run = Cli.run("check", problem, answer, "--json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(answer + ": " + place, mend);
    assertThat(Cli.run("validate", problem, answer).status()).isEqualTo(2);
  }

  @Test
  void pagesAreWrittenButNeverOverAnInput() throws IOException {
    Path answer = file("answer.txt", WRONG);
    Cli.ok("check", problem, answer, "--html", folder.resolve("new/feedback.html"));
    Cli.ok("trace", problem, "--html", folder.resolve("solution.html"));
    assertThat(folder.resolve("new/feedback.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "900");
    assertThat(folder.resolve("solution.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "900");
    assertThat(Cli.run("check", problem, answer, "--html", answer).status()).isEqualTo(2);
    assertThat(answer).hasContent(WRONG);
  }

  @Test
  void validateSaysTheSameOfRightAndWrongAnswers() throws IOException {
    String report = Cli.ok("validate", problem, file("answer", RIGHT)).out();
    assertThat(report).contains("readable and complete");
    assertThat(Cli.ok("validate", problem, file("answer", "visit B, result A")).out())
        .isEqualTo(report);
  }

  @Test
  void validateSaysWhatIsMissingHoweverTheProblemsAreGiven() throws IOException {
    Path other = file("problems/nn-2.json", PROBLEM.replace("nn-1", "nn-2"));
    Path answer = file("problems/mine.json", "problem nn-1\nvisit A Z");
    String report = Cli.ok("validate", folder, answer).out();
    assertThat(report)
        .contains("nn-1: it has no result", "no point \"Z\"", "nn-2: no answer", "incomplete");
    assertThat(Cli.ok("validate", answer, "--problems", problem, other).out()).isEqualTo(report);
    assertThat(Cli.ok("validate", "--problems", problem.getParent(), answer).out())
        .isEqualTo(report);
    assertThat(Cli.ok("validate", answer, folder).out()).isEqualTo(report);
  }

  @Test
  void validateWorksOnTheFileAlone() throws IOException {
    assertThat(Cli.ok("validate", file("answer", "Ada Lovelace\nstudent ada\n" + RIGHT)).out())
        .contains("Student: ada", "nn-1: answered", "is readable");
    assertThat(Cli.ok("validate", file("answer", RIGHT + "problem nn-2")).out())
        .contains("nn-2: it has nothing written", "incomplete");
    assertThat(Cli.run("validate", file("answer", "vist A\nbest A")).err())
        .contains("line 1", "Did you mean");
  }
}
