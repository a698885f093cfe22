package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.answer.Answers.answer;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.RandomProblems;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** Seeded properties over every structure and operation. {@code -Dkdtrace.fuzz=N} fuzzes longer. */
class ReaderPropertiesTest {
  private static final List<Solution> SOLUTIONS = solutions();
  private static final List<String> ODD_LABELS =
      List.of(
          "best",
          "visit",
          "tree",
          "none",
          "x",
          "center",
          "with",
          "at",
          "left",
          "root",
          "the",
          "split",
          "12",
          "0",
          "007",
          "New York",
          "St. Louis",
          "a,b",
          "C#",
          "O'Hare",
          "say \"hi\"",
          "Łódź",
          "東京",
          "<b>",
          "p-1",
          "L",
          "problem");

  private static List<Solution> solutions() {
    List<Solution> solutions = new ArrayList<>();
    for (Structure structure : Structures.all()) {
      RandomProblems problems = new RandomProblems(structure.id(), new Random(5), 64);
      for (OperationKind kind : OperationKind.values()) {
        solutions.add(Solution.of(problems.next(kind, problems.conventions())));
      }
    }
    return solutions;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void whatIsWrittenIsReadBack() {
    for (Solution solution : SOLUTIONS) {
      String text = TypedWriter.text(solution.trace(), solution.problem());
      assertThat(answer(text, solution.problem())).as(text).isEqualTo(solution.trace());
      assertThat(answer(TraceJson.text(solution), solution.problem())).isEqualTo(solution.trace());
      assertThat(AnswerReader.readAlone(utf8(text)).troubles()).as(text).isEmpty();
      assertThat(Completeness.gaps(solution.problem(), solution.answer())).as(text).isEmpty();
    }
  }

  @Test
  void anyLabelIsReadBack() {
    Random random = new Random(6);
    for (Solution plain : SOLUTIONS) {
      List<String> labels = new ArrayList<>(ODD_LABELS);
      Collections.shuffle(labels, random);
      String json =
          Pattern.compile("\"P(\\d+)\"")
              .matcher(ProblemJson.text(plain.problem()))
              .replaceAll(
                  match -> {
                    int index = Integer.parseInt(match.group(1));
                    return Matcher.quoteReplacement(
                        index < labels.size()
                            ? Json.compact(out -> out.writeString(labels.get(index)))
                            : match.group());
                  });
      Solution odd = Solution.of(ProblemJson.read(json));
      String text = TypedWriter.text(odd.trace(), odd.problem());
      assertThat(answer(text, odd.problem())).as(text).isEqualTo(odd.trace());
    }
  }

  @Test
  void aWholeSubmissionIsReadBack() {
    List<Problem> problems =
        IntStream.range(0, 13)
            .mapToObj(i -> Answers.renamed(SOLUTIONS.get(7 * i).problem(), "q " + i))
            .toList();
    Submission key =
        new Submission(
            "3", "Ada L", problems.stream().map(problem -> Solution.of(problem).trace()).toList());
    assertThat(AnswerReader.read(utf8(TypedWriter.text(key, problems)), problems))
        .isEqualTo(Handin.of(key));
  }

  @Test
  void anyMixOfDressingsKeepsTheAnswer() {
    Random random = new Random(7);
    for (int round = 0; round < 400; round++) {
      Solution solution = pick(random, SOLUTIONS);
      String text = dressed(TypedWriter.text(solution.trace(), solution.problem()), random);
      Charset charset =
          Charset.forName(pick(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));
      Handin handin = AnswerReader.read(text.getBytes(charset), List.of(solution.problem()));
      assertThat(handin.troubles()).as(text).isEmpty();
      assertThat(handin.answer("p")).as(text).contains(solution.trace());
    }
  }

  private static String dressed(String clean, Random random) {
    boolean isHtml = random.nextInt(4) == 0;
    String ending = isHtml ? "\n" : pick(random, List.of("\n", "\r\n", "\r", "\n\n"));
    StringBuilder text =
        new StringBuilder(
            pick(random, List.of("", "José Núñez\n", "Homework 3: kd-trees\nName: A. Student\n")));
    int number = 0;
    boolean startsLine = true;
    for (String line : clean.lines().toList()) {
      if (startsLine) {
        text.append(
            pick(
                random,
                List.of("", "", "- ", "• ", ++number + ". ", "Step " + number + ": ", "\t")));
      }
      line =
          pick(random, List.of(line, line.toUpperCase(Locale.ROOT), line.toLowerCase(Locale.ROOT)));
      text.append(line.replace(" ", pick(random, List.of(" ", " ", "  ", "\u00A0"))));
      String joint =
          pick(
              random,
              List.of(ending, ending, "." + ending, " # note" + ending, "; ", ", ", " -> "));
      text.append(joint);
      startsLine = joint.endsWith(ending);
    }
    return isHtml
        ? "<p>"
            + text.toString()
                .replace(">", "&gt;")
                .replace("\u00A0", "&nbsp;")
                .replace("\n", "</p><p>")
            + "</p>"
        : text.toString();
  }

  @Test
  void aMistypedKeywordIsNeverPassedOver() {
    Random random = new Random(8);
    for (int round = 0; round < 400; round++) {
      Solution solution = pick(random, SOLUTIONS);
      List<String> lines =
          new ArrayList<>(TypedWriter.text(solution.trace(), solution.problem()).lines().toList());
      int index = 1 + random.nextInt(random.nextBoolean() ? 2 : lines.size() - 1);
      if (!lines.get(index).startsWith(" ")) {
        lines.set(
            index, new StringBuilder(lines.get(index)).insert(random.nextInt(4), 'q').toString());
        assertThat(Answers.refusal(String.join("\n", lines), solution.problem()))
            .contains("line " + (index + 1) + ",");
      }
    }
  }

  @Test
  void noDamageMakesTheReaderOrTheMarkingThrow() {
    List<String> bits =
        List.of(
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            "\"",
            "'",
            "“",
            "\\",
            ",",
            ";",
            ":",
            "\n",
            " ",
            "#",
            "/",
            "/*",
            "//",
            "```",
            "<p>",
            "->",
            "-",
            ".",
            "=",
            "0",
            "1e999",
            "99999999999",
            "null",
            "\0",
            "\uD800",
            "\u0301",
            "problem ",
            "operation ",
            "tree ",
            "student ",
            "split ",
            "axis 99",
            "center ",
            "skip L",
            "(1, 2, 3)",
            "\"problem\":",
            "\"answers\":",
            "\"operations\":",
            "\"children\":",
            "\"axis\": 9,",
            "\"cut\": \"a\",");
    for (int seed = 0; seed < Integer.getInteger("kdtrace.fuzz", 2500); seed++) {
      Random random = new Random(seed * 7919L);
      Solution solution = pick(random, SOLUTIONS);
      Trace trace =
          new Trace(
              "p",
              solution.trace().operations().subList(0, Math.min(2, solution.operations().size())));
      StringBuilder text =
          new StringBuilder(
              switch (random.nextInt(5)) {
                case 0 -> TraceJson.text(trace);
                case 1 -> TraceJson.text(new Submission("hw", "ada", List.of(trace, trace)));
                case 2 -> "";
                default -> dressed(TypedWriter.text(trace, solution.problem()), random);
              });
      for (int edits = 1 + random.nextInt(text.isEmpty() ? 20 : 3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + pick(random, List.of(0, 0, 1, 3, 40)),
            random.nextInt(4) == 0 ? "" : pick(random, bits));
      }
      try {
        survive(utf8(text.toString()), solution, seed % 10 == 0);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ":\n" + text, e);
      }
    }
  }

  private static void survive(byte[] bytes, Solution solution, boolean marks) {
    Problem problem = solution.problem();
    AnswerReader.readAlone(bytes);
    Handin handin = AnswerReader.read(bytes, List.of(problem));
    assertThat(handin.troubles())
        .allMatch(
            trouble ->
                trouble.message().length() < 1000 && !trouble.message().contains("Exception"));
    for (Trace answer : handin.submission().answers()) {
      assertThat(answer.problem()).isEqualTo("p");
      Completeness.gaps(problem, answer);
      if (marks) {
        assertThat(Marker.mark(solution, answer).score()).isBetween(0.0, 1.0);
      }
    }
  }
}
