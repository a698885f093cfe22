package org.kdtrace.grader.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.grading.Course;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Instructions;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;

class ExamTest {
  @TempDir static Path root;
  private static Path exam;
  private static Paper paper;

  @BeforeAll
  static void write() {
    exam = root.resolve("exam");
    Cli.ok("exam", "exam", "--versions", 2, "--out", exam, "--seed", "spring");
    paper = Generator.of(BundledSets.get("exam")).paper("exam", "spring", "version-A");
  }

  /** The text of each page as Chromium prints it. */
  private static List<String> pages(String file, String format)
      throws IOException, InterruptedException {
    Path pdf = root.resolve("print.pdf");
    try (Tab tab = Tab.open(exam.resolve(file))) {
      tab.assertNoNetwork().page().pdf(new Page.PdfOptions().setFormat(format).setPath(pdf));
    }
    Process reader =
        new ProcessBuilder("pdftotext", "-raw", "-enc", "UTF-8", pdf.toString(), "-").start();
    String text = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(reader.waitFor()).isZero();
    return Pattern.compile("\f")
        .splitAsStream(text)
        .map(page -> page.replaceAll("\\s+", " "))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A4", "Letter"})
  void eachProblemFillsOnePageAndShowsNoAnswer(String format) throws Exception {
    List<String> pages = pages("exam-A.html", format);
    assertThat(pages).hasSize(1 + paper.problems().size());
    assertThat(pages.get(0)).contains("Version A", "Name");
    for (int i = 1; i < pages.size(); i++) {
      Problem problem = paper.problems().get(i - 1);
      assertThat(pages.get(i))
          .contains(
              "Problem " + i,
              "Version A",
              "End of problem " + i,
              Instructions.task(problem, problem.operations().get(0)))
          .contains(problem.allPoints().stream().map(Point::toString).toList())
          .doesNotContainPattern("\\b(visit|prune|best|replace|heap|take) [A-Z/]|Result:");
    }
  }

  @Test
  void everyPageOfALongProblemSaysWhereItBelongs() throws Exception {
    String finds =
        IntStream.rangeClosed(1, 10)
            .mapToObj(x -> "{op: find, at: [" + x + ", 2]}")
            .collect(Collectors.joining(", "));
    Path set =
        Files.writeString(
            root.resolve("long.yaml"),
            "problems: [{id: p, points: 1, problem: {points: [{label: A, at: [1, 2]}], operations: ["
                + finds
                + "]}}]");
    Cli.ok("exam", set, "--out", root.resolve("long"));
    List<String> pages = pages("../long/exam-A.html", "Letter");
    assertThat(pages).hasSize(4);
    assertThat(pages.subList(1, 4))
        .allSatisfy(page -> assertThat(page).contains("Problem 1", "Version A", "A (1, 2)"));
    assertThat(pages.get(1)).contains("3. ", "continues").doesNotContain("4. ");
    assertThat(pages.get(2)).contains("continued", "4. ", "9. ", "continues");
    assertThat(pages.get(3)).contains("10. ", "End of problem 1");
  }

  @Test
  void theKeyHasEachAnswerOnItsProblemsPage() throws Exception {
    List<String> pages = pages("keys/key-A.html", "Letter");
    assertThat(pages).hasSameSizeAs(paper.problems());
    for (int i = 0; i < pages.size(); i++) {
      WorkedOperation worked = Solution.of(paper.problems().get(i)).operations().get(0);
      List<String> expected = new ArrayList<>(List.of("Problem " + (i + 1)));
      worked.answer().steps().forEach(step -> expected.add(step.toString()));
      Optional.ofNullable(worked.effect().result())
          .ifPresent(result -> expected.add("Result: " + result));
      expected.add("End of problem " + (i + 1));
      assertThat(pages.get(i)).containsSubsequence(expected);
    }
  }

  @Test
  void versionsDifferAndAreNeverReplaced() {
    Map<String, String> files = Course.contents(exam);
    assertThat(files)
        .containsOnlyKeys(
            "exam-A.html", "exam-B.html", "keys/key-A.html", "keys/key-B.html", "keys/seed.txt");
    assertThat(files.get("exam-B.html"))
        .doesNotContain(
            Instructions.task(
                paper.problems().get(3), paper.problems().get(3).operations().get(0)));
    assertThat(Cli.run("exam", "quiz", "--out", exam).status()).isEqualTo(2);
    assertThat(Course.contents(exam)).isEqualTo(files);
    assertThat(IntStream.of(0, 25, 26, 701, 702).mapToObj(ExamPage::version))
        .containsExactly("A", "Z", "AA", "ZZ", "AAA");
  }
}
