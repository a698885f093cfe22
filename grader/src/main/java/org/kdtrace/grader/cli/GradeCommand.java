package org.kdtrace.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Revision;
import org.kdtrace.grader.feedback.FeedbackPage;
import org.kdtrace.grader.grading.GradesLayout;
import org.kdtrace.grader.grading.Grading;
import org.kdtrace.grader.grading.Source;
import org.kdtrace.grader.lms.Gradebook;
import org.kdtrace.grader.report.ReportPage;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.grader.template.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Mark a folder of submissions, an LMS's zip or one file.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  kdtrace grade hw3 submissions.zip --out hw3-grades --gradebook export.csv",
      "  kdtrace grade hw3 submissions.zip --out hw3-grades --regrade --set fixed.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class GradeCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "DIR", description = "The assignment that generate wrote.")
  Path folder;

  @Parameters(
      index = "1",
      paramLabel = "SUBMISSIONS",
      description = "A folder, an LMS's zip or one file.")
  Path submissions;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      required = true,
      description =
          "The folder for grades, feedback and report. Use it again for late submissions.")
  Path out;

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "The LMS's gradebook export, to be filled in.")
  @Nullable Path gradebook;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The gradebook's column for this assignment, if that is unclear.")
  @Nullable String column;

  @Option(
      names = "--regrade",
      description =
          "Show who moves under changed points, weights or conventions. Replaces nothing.")
  boolean regrade;

  @Option(
      names = "--set",
      paramLabel = "FILE",
      description = "With --regrade: the changed set. Default: DIR/keys/set.yaml.")
  @Nullable String set;

  @Option(names = "--apply", description = "With --regrade: replace the grades.")
  boolean apply;

  @Mixin EncodingOption encoding;
  @Mixin WorkOptions work;
  @Mixin TemplateOption templateOption;
  @Mixin Common common;

  @Override
  public void run() {
    if (!regrade && (apply || set != null)) {
      throw new InvalidInputException("--set and --apply go with --regrade. Add it.");
    }
    if (column != null && gradebook == null) {
      throw new InvalidInputException("--column goes with --gradebook FILE. Add it.");
    }
    Assignment assignment = Assignment.open(folder);
    Templates templates = templateOption.load();
    // While the submissions are listed, the other cores have nothing else to do.
    new Thread(() -> templates.preload(FeedbackPage.TEMPLATES)).start();
    Grading grading =
        new Grading(templates, work.workers(), summary -> ReportPage.render(templates, summary));
    Source source =
        new Source(
            submissions,
            gradebook == null
                ? null
                : Gradebook.read(
                    gradebook,
                    encoding.charset(),
                    column,
                    List.of(assignment.title(), assignment.id())));
    GradePrinter printer = new GradePrinter(common.out(), common.err(), new GradesLayout(out));
    if (!regrade) {
      warnOfEdits(assignment);
      printer.graded(grading.grade(assignment, source, out));
      return;
    }
    Revision revision =
        set == null ? Revision.of(assignment) : Revision.by(assignment, SetReader.named(set), set);
    for (String id : revision.ignoredProblems()) {
      common
          .err()
          .println(
              "The set's problem "
                  + id
                  + " has other points or operations than the students were given. Theirs are marked.");
    }
    revision.changes().forEach(change -> common.out().println("Changed " + change + "."));
    if (apply) {
      printer.graded(grading.regrade(revision, source, out));
    } else {
      printer.previewed(grading.preview(revision, source, out));
    }
  }

  private void warnOfEdits(Assignment assignment) {
    Path copy = assignment.layout().set();
    try {
      if (Files.exists(copy) && !Revision.of(assignment).changes().isEmpty()) {
        common.err().println(copy + " was edited. That takes effect only with --regrade --apply.");
      }
    } catch (InvalidInputException e) {
      common.err().println("Not needed now, but a regrade would fail: " + e.getMessage());
    }
  }
}
