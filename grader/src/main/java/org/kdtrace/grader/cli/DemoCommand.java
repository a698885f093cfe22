package org.kdtrace.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.kdtrace.grader.assignment.Layout;
import org.kdtrace.grader.demo.Demo;
import org.kdtrace.grader.demo.Role;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.run.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Generate homework for a simulated class, grade it, and say which pages to open.",
    sortOptions = false,
    footer = {"%nExample:", "  kdtrace demo --out tour"})
@SuppressWarnings("NullAway.Init")
final class DemoCommand implements Runnable {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write. Default: kdtrace-demo.")
  Path out = Path.of("kdtrace-demo");

  @Mixin WorkOptions work;
  @Mixin TemplateOption templates;
  @Mixin Common common;

  @Override
  public void run() {
    Demo demo = new Demo(out.toAbsolutePath().normalize(), templates.load(), work.workers());
    ClassSummary summary = demo.run();
    PrintWriter text = common.out();
    text.println(
        "A simulated class did "
            + Words.count(summary.problems().size(), "problem")
            + " each. "
            + GradePrinter.tally(summary));
    text.println();
    text.println("Open these in a browser:");
    text.println("  The instructor's report:      " + demo.grades().report());
    text.println("  Feedback on slips:            " + demo.page(Role.Manner.SLIPPING));
    text.println("  Feedback on a misconception:  " + demo.page(Role.Manner.MISTAKEN));
    text.println(
        "  The worksheet (type sim06):   " + new Layout(demo.assignment()).classWorksheet());
    text.println();
    text.println("The grades are in " + demo.grades().grades());
    text.println("For a real class: kdtrace generate homework --roster class.csv --out hw");
  }
}
