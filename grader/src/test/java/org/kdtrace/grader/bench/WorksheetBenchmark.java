package org.kdtrace.grader.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.grader.worksheet.WorksheetPage;

/** Times rendering one worksheet, and writing and opening a class worksheet of 10,000 students. */
public final class WorksheetBenchmark {
  private static final int STUDENTS = 10_000;

  /** Papers are reused, so that generating them is not what is timed. */
  private static final int PAPERS = 20;

  private WorksheetBenchmark() {}

  public static void main(String[] args) throws IOException {
    Templates templates = Templates.bundled();
    List<Paper> papers =
        Generator.of(BundledSets.get("homework"))
            .papers("bench", "bench", IntStream.range(0, PAPERS).mapToObj(i -> "s" + i).toList());
    for (String round : List.of("cold", "warm")) {
      long start = System.nanoTime();
      long length = 0;
      for (int i = 0; i < 1000; i++) {
        length += WorksheetPage.forStudent(templates, papers.get(i % PAPERS), "s" + i, "").length();
      }
      System.out.printf(
          Locale.ROOT,
          "1,000 worksheets, %s: %.1f s, %d KB each%n",
          round,
          since(start),
          length / 1_000_000);
    }

    Path file = Files.createTempFile("class", ".html");
    long start = System.nanoTime();
    try (Writer out = Files.newBufferedWriter(file)) {
      WorksheetPage.forClass(
          templates,
          "bench",
          "Bench",
          IntStream.range(0, STUDENTS)
              .mapToObj(i -> new WorksheetPage.Copy("s" + i, papers.get(i % PAPERS)))
              .iterator(),
          out);
    }
    System.out.printf(
        Locale.ROOT, "class worksheet: %.1f s, %.1f MB%n", since(start), Files.size(file) / 1e6);
    try (Tab tab = Tab.blank()) {
      start = System.nanoTime();
      tab.go(file).page().fill("#student-id", "s" + (STUDENTS - 1));
      tab.page().keyboard().press("Enter");
      tab.page().waitForSelector(".workspace");
      System.out.printf(
          Locale.ROOT, "opened to the last student's problems: %.1f s%n", since(start));
    }
    Files.delete(file);
    System.exit(0);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
