package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.answer.Answers.JSON;
import static org.kdtrace.grader.answer.Answers.NEAREST;
import static org.kdtrace.grader.answer.Answers.RIGHT;
import static org.kdtrace.grader.answer.Answers.TYPED;
import static org.kdtrace.grader.answer.Answers.answer;
import static org.kdtrace.grader.answer.Answers.read;
import static org.kdtrace.grader.answer.Answers.refusal;
import static org.kdtrace.grader.answer.Answers.renamed;
import static org.kdtrace.grader.answer.Answers.summary;
import static org.kdtrace.grader.answer.Answers.troubles;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Trace;

class AnswerReaderTest {
  private static final Problem[] THREE = {
    NEAREST, renamed(NEAREST, "nn-2"), renamed(NEAREST, "last")
  };
  private static final String SECOND = JSON.replace("nn-1", "nn-2");

  private static String submission(String second) {
    return "{\"format\": \"kdtrace/1\", \"assignment\": \"hw\", \"answers\": [\n"
        + JSON
        + ",\n"
        + second
        + ",\n"
        + JSON.replace("nn-1", "last")
        + "], \"student\": \"007\"}\n";
  }

  private static List<String> rightOnes(Handin handin) {
    assertThat(handin.submission().answers()).allMatch(answer -> summary(answer).equals(RIGHT));
    return handin.submission().answers().stream().map(Trace::problem).toList();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Stream<String> dressedJson() {
    return Stream.of(
        JSON,
        "[" + JSON + ",]",
        "{answers: [" + JSON + "], note: 'hello'}",
        JSON.replace("\"B\"}", "\"B\",}, // far\n /* {[ */")
            .replace("\"nearest\",", "\"nearest\", # it's }"),
        "// Ada\n/* homework */ " + JSON,
        JSON.replaceAll("\"([^\"]*)\"", "“$1”"),
        JSON.replaceAll("\"([^\"]*)\"", "‘$1’"),
        JSON.replace('"', '”').replace(' ', '\u00A0'),
        JSON.replace("\"visit\"", "\"visit”"),
        JSON.toUpperCase(Locale.ROOT),
        JSON.toLowerCase(Locale.ROOT),
        JSON.replace("\"problem\": \"nn-1\",", "\"student\": \"ada\","),
        JSON.replace(
            "\"node\": \"B\"", "\"node\": \"B\", \"why\": \"“far”, as </p> and { and // say\""),
        "Ada Lovelace\nHomework 3\n\n```json\n" + JSON + "```\nThanks!",
        "My answer: " + JSON,
        "<p>"
            + JSON.replace("\"", "&quot;").replace("  ", "&nbsp; ").replace("\n", "<br>")
            + "</p>",
        "<pre><code>" + JSON + "</code></pre>");
  }

  @ParameterizedTest
  @MethodSource("dressedJson")
  void readsJsonHoweverItIsDressed(String text) {
    assertThat(summary(answer(text, NEAREST))).isEqualTo(RIGHT);
  }

  @Test
  void coordinatesInJsonMayBeText() {
    assertThat(Answers.score(answer(JSON.replace("\"B\"", "\"(5.0,25)\""), NEAREST), NEAREST))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,''",
    "UTF-8,\uFEFF",
    "UTF-16LE,\uFEFF",
    "UTF-16BE,\uFEFF",
    "UTF-16LE,''",
    "windows-1252,''"
  })
  void readsEveryEncodingAndLineEnding(String charset, String mark) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      for (String text :
          List.of(
              "José Núñez\n" + TYPED.replace("prune B", "•\u00A0prune “B”"),
              JSON.replace("\"B\"", "“B”"))) {
        Handin handin =
            AnswerReader.read(
                (mark + text).replace("\n", ending).getBytes(Charset.forName(charset)),
                List.of(NEAREST));
        assertThat(handin.troubles()).isEmpty();
        assertThat(rightOnes(handin)).containsExactly("nn-1");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE html>\n<html><head><title>Visit B</title><style>p {color: red}</style></head><body>\n<h1>Problem 2: Best, A</h1>\n"
            + "<div>\n<p>problem nn-1</p><p>visit&nbsp;<strong>A</strong> -&gt; best A<br />visit C, best C</p><p>&nbsp;</p><p>prune B</p>\n<p>result C</p></div></body></html>",
        "<!DOCTYPE html><html><head><meta charset=\"UTF-8\"></head><body><div class=\"no-overflow\"><ol><li dir=\"ltr\">visit A</li><li><span>best</span> A</li>"
            + "<li>visit <s>B</s> C # root<br></li><li>best C</li><li>prune B</li></ol>result C</div></body></html>",
        "<div>" + TYPED + "</div>",
        "visit A<br>best A<br/>visit C<br>best C<br>prune B<br>result C",
        "<table><tr><td>1</td><td><p>visit</p></td><td>A</td><td>best A</td></tr><tr><td>2</td><td>visit C, best C, prune B, result C</td></tr></table>"
      })
  void readsRichText(String html) {
    assertThat(summary(answer(html, NEAREST))).isEqualTo(RIGHT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      %PDF-1.7 visit A ¦ a PDF
      PK^3^4....word/document.xml ¦ a Word document
      PK^3^4....xl/workbook.xml ¦ spreadsheet
      PK^3^4....mimetypeapplication/vnd.oasis.opendocument.spreadsheet ¦ spreadsheet
      PK^3^4....answers.json ¦ a zip
      ÐÏ^Hà¡± ¦ a Word document
      {\\rtf1\\ansi visit A} ¦ RTF
      ÿØÿà..JFIF ¦ photo or image (JPEG)
      ^PPNG.. ¦ photo or image (PNG)
      ....ftypheic ¦ photo or image (HEIC)
      ^3^4^3^4 visit A ¦ binary
      <p><img src='tree.png'></p> ¦ photo or image
      <html><script>const format = 'kdtrace/1'</script><p>Problem nn-1</p> ¦ download your answers
      '' ¦ the file is empty
      Sorry, I ran out of time. ¦ there is no answer
      {"hello": 1} ¦ unknown key "hello"
      {} ¦ holds no answer
      {"structure": "point", "operations": []} ¦ a problem, not an answer
      {"format": "kdtrace/2", "answers": [{"problem": "nn-1", "operations": []}]} ¦ upgrade kdtrace
      """)
  void namesAFileThatIsNoAnswer(String content, String kind) {
    String raw =
        content
            .replace("^3", "\3")
            .replace("^4", "\4")
            .replace("^H", "\u0011")
            .replace("^P", "\u0089");
    Handin handin = AnswerReader.read(raw.getBytes(StandardCharsets.ISO_8859_1), List.of(NEAREST));
    assertThat(handin.isUnreadable()).isTrue();
    assertThat(troubles(handin)).contains(kind);
  }

  static Stream<String> brokenAnswers() {
    return Stream.of(
        SECOND.replace("\"prune\"", "\"prnue\""),
        SECOND.replace("\"steps\"", "\"stepz\""),
        SECOND.replace("\"B\"}", "\"B\""),
        SECOND.replace("\"B\"}", "\"B\"}}"),
        SECOND.replace("\"B\"}", "\"B}"),
        SECOND.replace("\"B\"}", "B}"),
        SECOND.replace("],\n", "]\n"),
        SECOND.replace("],\n", ",\n"),
        SECOND.replace("],\n", "]}]},\n"),
        SECOND.replace("}]}", "}]"),
        SECOND.substring(1),
        SECOND.substring(0, 150));
  }

  @ParameterizedTest
  @MethodSource("brokenAnswers")
  void oneBrokenAnswerDoesNotCostTheOthers(String broken) {
    for (String text : List.of(submission(broken), submission(broken).replace('\n', ' '))) {
      Handin handin = read(text, THREE);
      assertThat(rightOnes(handin)).containsExactly("nn-1", "last");
      assertThat(handin.troubles())
          .singleElement()
          .extracting(Handin.Trouble::problem)
          .isEqualTo("nn-2");
      assertThat(handin.submission().student()).isEqualTo("007");
    }
  }

  @Test
  void aFaultHasItsLineInTheWholeFile() {
    // One line of heading, nine of the first answer and a comma come before the second's sixth.
    assertThat(troubles(read(submission(SECOND.replace("\"prune\"", "\"prnue\"")), THREE)))
        .startsWith("line 17,")
        .contains("Did you mean \"prune\"?");
    assertThat(troubles(read(submission(SECOND.replace("\"B\"}", "\"B\" 1}")), THREE)))
        .startsWith("line 17, column 35:");
  }

  @Test
  void aFileCutShortAnywhereKeepsItsWholeAnswersAndSaysSo() {
    String text = submission(SECOND).strip();
    for (int length = 1; length < text.length(); length++) {
      String kept = text.substring(0, length);
      Handin handin = read(kept, THREE);
      assertThat(rightOnes(handin)).as(kept).hasSize(kept.split("}]}", -1).length - 1);
      assertThat(handin.troubles()).as(kept).isNotEmpty();
    }
  }

  @Test
  void whatIsWrongAroundTheAnswersIsReportedAndCostsNothing() {
    for (String text :
        List.of(
            submission(SECOND).replace("student", "studnet"),
            submission(SECOND + ", 42"),
            submission(SECOND).replace("\n,\n", "\n"),
            submission(SECOND).replace("\"answers\"", "\"answer\""))) {
      Handin handin = read(text, THREE);
      assertThat(rightOnes(handin)).hasSize(3);
      assertThat(troubles(handin)).as(text).startsWith("line ");
    }
  }

  @Test
  void typedTextAndJsonMayAnswerSeveralProblems() {
    String steps = TYPED.substring(TYPED.indexOf('\n'));
    for (String text :
        List.of(
            TYPED + "Question 2\nproblem NN-2" + steps + "3. Problem last" + steps,
            TYPED + "```\n" + SECOND + "```\nlast" + steps,
            "## Problem nn-1"
                + steps
                + "## Problem 2 (nn-2)"
                + steps
                + "problm last".replace("problm", "## Problem")
                + steps,
            (TYPED + "problem nn-2" + steps + "problem last" + steps).replace('\n', ';'),
            JSON + SECOND + JSON.replace("nn-1", "LAST"))) {
      Handin handin = read(text, THREE);
      assertThat(handin.troubles()).as(text).isEmpty();
      assertThat(rightOnes(handin)).containsExactly("nn-1", "nn-2", "last");
    }
  }

  @Test
  void anIdMayBeAnOperationsName() {
    String steps = TYPED.substring(TYPED.indexOf('\n'));
    Handin handin =
        read(
            "Delete:" + steps + "Range\nnearest" + steps,
            renamed(NEAREST, "nearest"),
            renamed(NEAREST, "delete"),
            renamed(NEAREST, "range"));
    assertThat(handin.troubles()).isEmpty();
    assertThat(rightOnes(handin)).containsExactly("delete", "range");
  }

  @Test
  void oneBadTypedAnswerDoesNotCostTheOthers() {
    Handin handin =
        read(
            "problem nn-2\nvist A\n" + TYPED + "problem lsat\nvisit A\nQuestion 2\nvisit B", THREE);
    assertThat(rightOnes(handin)).containsExactly("nn-1");
    assertThat(handin.troubles())
        .extracting(Handin.Trouble::problem)
        .containsExactly("nn-2", null, null);
    assertThat(troubles(handin))
        .contains(
            "line 2", "line 8", "Did you mean \"last\"?", "line 10", "Did you mean \"nn-2\"?");
  }

  @Test
  void anAnswerNeedsItsProblemWhenThereAreSeveral() {
    assertThat(troubles(read("visit A", THREE))).contains("line 1", "does not name its problem");
    assertThat(refusal(SECOND, NEAREST)).contains("answers problem \"nn-2\"", "\"nn-1\"");
  }

  @Test
  void twoAnswersToOneProblemAreNeverSettledSilently() {
    Handin handin = read("problem nn-1\nvisit B\n" + TYPED, THREE);
    assertThat(rightOnes(handin)).containsExactly("nn-1");
    assertThat(troubles(handin)).contains("line 3", "line 1", "only the later one counts");
    assertThat(read(JSON + TYPED + "problem nn-1\n", THREE).troubles()).isEmpty();
  }

  @Test
  void mergesAStudentsFiles() {
    Handin both =
        AnswerReader.merge(
            List.of(read("student ada\n" + TYPED, THREE), read(SECOND, THREE), read(JSON, THREE)));
    assertThat(rightOnes(both)).containsExactly("nn-1", "nn-2");
    assertThat(both.submission().student()).isEqualTo("ada");
    assertThat(both.troubles()).isEmpty();

    Handin clash =
        AnswerReader.merge(
            List.of(
                read("student bob\nproblem nn-1\nvisit B", THREE),
                both,
                read("%PDF-", THREE).within("scan.pdf")));
    assertThat(rightOnes(clash)).containsExactly("nn-1", "nn-2");
    assertThat(troubles(clash)).contains("two students", "two files", "scan.pdf: this is a PDF");
  }

  @Test
  void peeksAtWhoseWorkItIs() {
    assertThat(AnswerReader.peek(utf8(submission("{")))).isEqualTo(new Heading("hw", "007"));
    assertThat(AnswerReader.peek(utf8("Student ID: 007 # me\nASSIGNMENT \"hw\";\n" + TYPED)))
        .isEqualTo(new Heading("hw", "007"));
    assertThat(AnswerReader.peek(utf8("student 007; assignment \"h w\"; visit A")))
        .isEqualTo(new Heading("h w", "007"));
    assertThat(AnswerReader.peek(utf8("Student: Ada Lovelace\nAssignment 3\n" + TYPED)))
        .isEqualTo(Heading.NONE);
    assertThat(AnswerReader.peek(utf8("Student: Ada\nID: 007\n" + TYPED)))
        .isEqualTo(new Heading(null, "007"));
    assertThat(AnswerReader.peek(utf8("%PDF-"))).isEqualTo(Heading.NONE);
  }

  @Test
  void aHundredThousandRepeatedStepsAreRead() {
    String step = "{\"step\":\"visit\",\"node\":\"A\"},";
    for (String text :
        List.of(
            "visit A\n".repeat(100_000),
            "visit" + " A,".repeat(100_000),
            "{operations:[{steps:[" + step.repeat(100_000) + "]}]}")) {
      assertThat(read(text, NEAREST).answer("nn-1").orElseThrow().operations().get(0).steps())
          .hasSize(100_000);
    }
  }

  @Test
  void anAnswerPastALimitIsRefusedByNameAndSparesTheNext() {
    Map<String, String> limits =
        Map.of(
            "visit" + " A".repeat(200_001),
            "200,000 steps",
            "tree " + "A(".repeat(500),
            "400 levels",
            "visit " + "A".repeat(201),
            "200 characters",
            "visit (1e99999, 0)",
            "480 digits",
            "\n{\"problem\": \"nn-2\", \"operations\": " + "[".repeat(5000) + "\n```",
            "900 levels");
    limits.forEach(
        (text, limit) -> {
          Handin handin = read("problem nn-2\n" + text + "\n" + TYPED, THREE);
          assertThat(troubles(handin)).contains("past the limit of " + limit);
          assertThat(summary(handin.answer("nn-1").orElseThrow())).isEqualTo(RIGHT);
        });
    Handin endless = read(TYPED + "problem nn-2\n" + "A\n".repeat(400_000), THREE);
    assertThat(rightOnes(endless)).containsExactly("nn-1");
    assertThat(troubles(endless)).contains("200,000 steps", "The rest of the file is not read");
    assertThat(troubles(read("problem nn-1\n".repeat(1000), THREE)))
        .contains("past the limit of 200 problems");
    assertThat(troubles(AnswerReader.read(new byte[(16 << 20) + 1], List.of())))
        .contains("past the limit of 16,777,216 bytes");
  }
}
