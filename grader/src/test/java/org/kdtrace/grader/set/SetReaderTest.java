package org.kdtrace.grader.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Problem;

class SetReaderTest {
  private static final String FIXED =
      "{points: [{label: A, at: [1, 2]}, {label: B, at: [5, 4]}], operations: [{op: nearest, query: [3, 9]}]}";

  @TempDir Path folder;

  private static Problem first(String yaml) {
    return SetReader.stored(yaml).entries().get(0).problem();
  }

  @Test
  void scalarsKeepTheirSpelling() {
    Problem problem =
        first(
            """
            problems:
              - id: 007
                problem:
                  points:
                    - {label: N, at: [0.1, 010]}
                    - {label: y, at: [2, 2]}
                    - {label: no, at: [3, 3]}
                    - {label: 007, at: [4, 4]}
                    - {label: 1e3, at: [5, 5]}
                  operations: [{op: findMin, axis: y}]
            """);
    assertThat(problem.id()).isEqualTo("007");
    assertThat(Point.labels(problem.points())).containsExactly("N", "y", "no", "007", "1e3");
    assertThat(problem.points().get(0).at()).hasToString("(0.1, 10)");
  }

  @Test
  void eachLayerOverridesTheOneBefore() {
    ProblemSet set =
        SetReader.stored(
            """
            feedback: Hints
            conventions: {preset: opendsa, ties: left}
            ask: [visits]
            weights: {visits: 2, result: 3}
            problems:
              - {id: a, points: 2.5, random: nearest, conventions: {pruneBy: box}, weights: {result: 5}}
              - {id: b, random: build}
              - {id: c, random: {op: find, ask: result}}
            """);
    Problem a = set.entries().get(0).problem();
    assertThat(set.feedback()).isEqualTo(FeedbackLevel.HINTS);
    assertThat(set.maximum()).isEqualByComparingTo("4.5");
    assertThat(a.conventions().ties()).isEqualTo(Side.LEFT);
    assertThat(a.conventions().pruneBy()).isEqualTo(Conventions.PruneBy.BOX);
    assertThat(List.of(a.ask().weight(Aspect.VISITS), a.ask().weight(Aspect.RESULT)))
        .containsExactly(2.0, 5.0);
    assertThat(set.entries())
        .extracting(entry -> entry.problem().ask().aspects())
        .containsExactly(Set.of(Aspect.VISITS), Set.of(), Set.of(Aspect.RESULT));
  }

  @Test
  void aliasesAndMergeKeysWork() {
    ProblemSet set =
        SetReader.stored(
            """
            problems:
              - random: &base {op: find, size: 7, structure: pr}
              - random: {size: 5, <<: *base}
              - random: *base
            """);
    assertThat(set.entries())
        .extracting(entry -> entry.recipe().size() + entry.problem().structure())
        .containsExactly("7pr", "5pr", "7pr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "problems:\\n- random:\\n    op: find\\n    sise: 3 | line 4, problems[0].random.sise: unknown key \"sise\". Did you mean \"size\"?",
        "problems:\\n- random: neerest | line 2, problems[0].random: unknown value \"neerest\". Did you mean \"nearest\"?",
        "problems:\\n- random: {op: nearest, exposes: left-frist} | Did you mean \"left-first\"?",
        "problems:\\n- random: {op: find, exposes: left-first} | cannot expose left-first",
        "problems:\\n- random: {op: insert, contains: slide} | cannot contain slide",
        "problems:\\n- random: [find, build] | can only come first",
        "problems:\\n- random: {op: [delete, find], size: 1} | no points left for operation 2",
        "problems:\\n- random: {op: find, size: 2147483647} | limit of 64 points",
        "problems:\\n- random: {op: find, dimensions: 9} | limit of 8 dimensions",
        "problems:\\n- random: {op: find, step: 0.000001} | values on an axis",
        "problems:\\n- {id: ../x, random: find} | cannot name a file",
        "problems:\\n- {id: a, random: find}\\n- {id: A, random: find} | line 3, problems[1].id: two problems",
        "problems:\\n- {points: -1, random: find} | worth from 0",
        "problems:\\n- {points: 0, random: find} | no problem is worth anything",
        "problems:\\n- {points: [], operations: []} | under \"random\" or \"problem\"",
        "problems:\\n- random: find\\n  random: range | line 3: \"random\" is given twice",
        "problems:\\n\\t- random: find | line 2, column 1: YAML does not allow a tab",
        "title: a: b | line 1, column 9",
        "problems: &a [*a] | no complete value above is marked &a",
        "problems: []\\n---\\nproblems: [] | second document",
        "format: kdtrace/2 | upgrade kdtrace",
        "`# nothing` | the file is empty",
        "just words | this is not a set",
      })
  void aFaultNamesItsPlaceAndMend(String yaml, String message) {
    assertThatThrownBy(() -> SetReader.stored(yaml.translateEscapes()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aliasesCannotMultiplyWithoutBound() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 25; i++) {
      doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> SetReader.stored(doubling.toString()))
        .hasMessageContaining("limit of 200,000 values");
    assertThatThrownBy(() -> SetReader.stored("a: &a x\nb: [" + "*a, ".repeat(51) + "]"))
        .hasMessageContaining("limit of 50 aliases");
    assertThatThrownBy(() -> SetReader.stored("a: " + "[".repeat(5000)))
        .hasMessageContaining("levels of nesting");
  }

  @Test
  void anUploadNamesNoFileAndStaysSmall() throws IOException {
    Path file = Files.writeString(folder.resolve("p.json"), FIXED);
    for (String entry :
        List.of("file: '" + file + "'", "random: {op: find, from: '" + file + "'}")) {
      assertThatThrownBy(() -> SetReader.uploaded("problems:\n- " + entry))
          .hasMessageContaining("cannot read files");
    }
    String many = "problems:\n" + "- random: find\n".repeat(21);
    assertThat(SetReader.stored(many).entries()).hasSize(21);
    assertThatThrownBy(() -> SetReader.uploaded(many))
        .hasMessageContaining("limit of 20 problems in a set (for an upload)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id: s\nproblems:\n- file: sub/p.json\n- random: {op: find, from: t.csv}",
        "{id: s, problems: [{file: sub\\p.json}, {random: {op: find, from: t.csv}}]}"
      })
  void aSetsSourceCarriesTheFilesThatItNames(String yaml) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("p.json"), FIXED);
    Files.writeString(
        folder.resolve("t.csv"),
        " label\tx\ty\r\nÅ\t1\t2\r\n\r\nB\t3\t1\r\n",
        StandardCharsets.UTF_16);
    ProblemSet set = SetReader.read(Files.writeString(folder.resolve("s.yaml"), yaml));
    assertThat(Point.labels(set.entries().get(1).recipe().pool())).containsExactly("Å", "B");
    assertThat(SetReader.stored(set.source())).isEqualTo(set);
  }

  @Test
  void aLegacyCodePageIsReadOnlyIfItLooksWestern() throws IOException {
    Path file = folder.resolve("s.yaml");
    Files.writeString(
        file, "title: Größe\nproblems: [{random: find}]", Charset.forName("windows-1252"));
    assertThat(SetReader.read(file).title()).isEqualTo("Größe");
    Files.writeString(
        file, "title: Деревья\nproblems: [{random: find}]", Charset.forName("windows-1251"));
    assertThatThrownBy(() -> SetReader.read(file)).hasMessageContaining("Save it as UTF-8");
  }

  @Test
  void regradingChangesTheTermsAndKeepsTheNumbers() {
    Problem given = first("problems: [{id: a, problem: " + FIXED + "}]");
    Paper paper = Paper.of(given);
    Question regraded =
        SetReader.stored(
                "conventions: cs223\nproblems: [{id: a, points: 7, ask: result, random: nearest}]")
            .reapply(paper)
            .questions()
            .get(0);
    assertThat(regraded.points()).isEqualByComparingTo("7");
    assertThat(regraded.problem().points()).isEqualTo(given.points());
    assertThat(regraded.problem().conventions().pruneBy()).isEqualTo(Conventions.PruneBy.LINE);
    assertThat(regraded.problem().ask().aspects()).containsExactly(Aspect.RESULT);
    assertThatThrownBy(
            () -> SetReader.stored("problems: [{id: b, random: nearest}]").reapply(paper))
        .hasMessageContaining("Keep the same ids");
    assertThatThrownBy(
            () ->
                SetReader.stored("problems: [{id: a, random: {op: nearest, structure: pr}}]")
                    .reapply(paper))
        .hasMessageContaining("cannot change it to pr");
  }
}
