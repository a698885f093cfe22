package org.kdtrace.grader.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.draw.Samples;
import org.kdtrace.grader.feedback.FeedbackPage;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** Measures rendering feedback pages on one thread, apart from marking and from the disk. */
public final class PageBenchmark {
  private static final int STUDENTS = 50;

  private PageBenchmark() {}

  /** The argument is the number of rounds; the last ones show the warm speed. */
  public static void main(String[] args) {
    Generator generator = Generator.of(BundledSets.get("homework"));
    Random random = new Random(1);
    List<MarkedPaper> papers = new ArrayList<>();
    for (int student = 0; student < STUDENTS; student++) {
      Paper paper = generator.paper("bench", "seed", "s" + student);
      List<Trace> answers = new ArrayList<>();
      for (Problem problem : paper.problems()) {
        answers.add(
            random.nextInt(3) == 0
                ? Samples.slip(problem, student)
                : Solution.of(problem).answer());
      }
      papers.add(MarkedPaper.of(paper, Handin.of(new Submission(null, null, answers))));
    }
    Templates templates = Templates.bundled();
    var threads = java.lang.management.ManagementFactory.getThreadMXBean();
    for (int round = args.length > 0 ? Integer.parseInt(args[0]) : 100; round > 0; round--) {
      long start = threads.getCurrentThreadCpuTime();
      long characters = 0;
      for (MarkedPaper paper : papers) {
        characters += FeedbackPage.render(templates, paper, "A simulated student").length();
      }
      System.out.printf(
          Locale.ROOT,
          "%d problems a page: %.2f ms of CPU and %d characters a page%n",
          papers.get(0).questions().size(),
          (threads.getCurrentThreadCpuTime() - start) / 1e6 / STUDENTS,
          characters / STUDENTS);
    }
  }
}
