package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.answer.Answers.answer;
import static org.kdtrace.grader.answer.Answers.problem;
import static org.kdtrace.grader.answer.Answers.refusal;
import static org.kdtrace.grader.answer.Answers.summary;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.problem.Problem;

/** Answers with labels outside ASCII, saved by editors that do not use Unicode. */
class CodePageTest {
  private static final String TYPED = "visit %s\nbest %1$s\nvisit %s\nresult %1$s\n";
  private static final String JSON =
      """
      {"problem": "p", "operations": [{"steps": [{"step": "visit", "node": "%s"},
        {"step": "best", "point": "%1$s"}, {"step": "visit", "node": "%s"}], "result": ["%1$s"]}]}
      """;

  private static Problem with(String first, String second) {
    return problem(
        "p", "point", first + ":1,1 " + second + ":4,4", "{'op':'nearest','query':[0,0]}");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 北京, 上海",
    "GBK, Zürich, B",
    "Big5, 台北, 許功",
    "Shift_JIS, 東京, 表ソ",
    "EUC-KR, 서울, 부산",
    "windows-1250, Łódź, Kraków",
    "windows-1251, Б, Ж",
    "KOI8-R, Москва, Омск",
    "windows-1253, α, β",
    "windows-1254, Muğla, Şile",
    "windows-1252, Zürich, Genève",
    "x-MacRoman, Zürich, Genève",
    "IBM850, Zürich, Genève"
  })
  void theLabelsTellTheCodePage(String page, String first, String second) {
    for (String form : List.of(TYPED, JSON)) {
      byte[] file = form.formatted(first, second).getBytes(Charset.forName(page));
      Handin handin = AnswerReader.read(file, List.of(with(first, second)));
      assertThat(handin.troubles()).isEmpty();
      assertThat(summary(handin.answer("p").orElseThrow()))
          .isEqualTo("visit %s; best %1$s; visit %s; = %1$s".formatted(first, second));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Łódź, ?ód?",
    "Łódź, Lódz",
    "北京, ??",
    "α, ?",
    "Zürich, ZÃ¼rich",
    "Zürich, Z\uFFFDrich",
    "α, Î±",
    "É, E"
  })
  void aLabelThatLostLettersIsNotMarkedAsAWrongPoint(String label, String left) {
    for (String form : List.of(TYPED, JSON)) {
      assertThat(refusal(form.formatted(left, "B"), with(label, "B"))).startsWith("line 1");
    }
    assertThat(refusal(JSON.formatted(left, "B"), with(label, "B"))).contains(label, "UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-5, Москва, Омск",
    "x-MacGreek, Αθήνα, Πάτρα",
    "x-MacCentralEurope, Łódź, Żory"
  })
  void aLabelInAnUnusualCodePageIsNotMarkedAsAWrongPoint(String page, String first, String second) {
    for (String form : List.of(TYPED, JSON)) {
      byte[] file = form.formatted(first, second).getBytes(Charset.forName(page));
      Handin handin = AnswerReader.read(file, List.of(with(first, second)));
      assertThat(handin.submission().answers()).isEmpty();
      assertThat(handin.troubles()).isNotEmpty();
    }
  }

  /** These two pages hold the same letters in other places. */
  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "KOI8-R"})
  void cyrillicLettersAreNeverReadAsOtherLabels(String page) {
    List<String> labels = List.of("А", "Б", "В", "Г", "Д", "Е", "Ж");
    Problem problem =
        problem(
            "p",
            "point",
            "А:1,1 Б:2,2 В:3,3 Г:4,4 Д:5,5 Е:6,6 Ж:7,7",
            "{'op':'nearest','query':[0,0]}");
    for (String title : List.of("", "# Образцова А. Б.\n")) {
      for (int subset = 1; subset < 1 << labels.size(); subset++) {
        StringJoiner steps = new StringJoiner("; ");
        BitSet.valueOf(new long[] {subset}).stream()
            .forEach(i -> steps.add("visit " + labels.get(i)));
        Handin handin =
            AnswerReader.read((title + steps).getBytes(Charset.forName(page)), List.of(problem));
        if (handin.troubles().isEmpty()) {
          assertThat(summary(handin.answer("p").orElseThrow())).isEqualTo(steps.toString());
        } else {
          assertThat(Answers.troubles(handin)).contains("UTF-8");
          assertThat(subset).as("all the labels leave no doubt").isLessThan(127);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"α, ω", "α, Z", "北京, 上海", "A, ?"})
  void anotherWordIsStillTheStudentsMistake(String label, String other) {
    assertThat(summary(answer(JSON.formatted(other, "B"), with(label, "B"))))
        .startsWith("visit " + other);
  }
}
