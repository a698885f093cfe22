package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.FileNames;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.Revision;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.grading.Examiner.Examined;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.lms.Download;
import org.kdtrace.grader.lms.Upload;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.run.Words;

/**
 * Grades a class into a folder. Each run marks everybody, from the download or else from the work
 * that an earlier run kept, and replaces the earlier output only once it has finished.
 *
 * @param report renders the report
 * @param marker marks one paper
 */
public record Grading(
    Templates templates,
    Workers workers,
    Function<ClassSummary, String> report,
    BiFunction<Paper, Handin, MarkedPaper> marker) {

  public Grading(Templates templates, Workers workers, Function<ClassSummary, String> report) {
    this(templates, workers, report, MarkedPaper::of);
  }

  /**
   * What a run found.
   *
   * @param maximumBefore the maximum of the earlier grades, if there were any
   * @param kept how many students' work came from an earlier run
   * @param upload what to upload where
   */
  public record Outcome(
      ClassSummary summary,
      @Nullable BigDecimal maximumBefore,
      List<Move> moves,
      long kept,
      List<String> upload,
      List<String> warnings) {}

  /** Grades, unless the same work would now get other marks than it has. */
  public Outcome grade(Assignment assignment, Source source, Path out) {
    return run(
        assignment, source, new GradesLayout(out), true, moves -> refuseRemarking(moves, out));
  }

  /** Finds who would move. Nothing is replaced. */
  public Outcome preview(Revision revision, Source source, Path out) {
    return run(revision.after(), source, new GradesLayout(out), false, moves -> {});
  }

  /** Grades under a revision, and puts that in force. */
  public Outcome regrade(Revision revision, Source source, Path out) {
    return run(
        revision.after(), source, new GradesLayout(out), true, moves -> revision.save(workers));
  }

  private static void refuseRemarking(List<Move> moves, Path out) {
    List<Move> remarked =
        moves.stream().filter(move -> move.cause() == Move.Cause.MARKING).toList();
    if (!remarked.isEmpty()) {
      throw new InvalidInputException(
          out
              + ": "
              + Words.count(remarked.size(), "student")
              + ", such as "
              + remarked.get(0).student()
              + ", would get other marks for the same work, so nothing was replaced."
              + " Add --regrade to see who moves, then --regrade --apply.");
    }
  }

  private Outcome run(
      Assignment assignment,
      Source source,
      GradesLayout out,
      boolean writes,
      Consumer<List<Move>> beforeCommit) {
    if (!Files.exists(source.submissions())) {
      throw new InvalidInputException(
          source.submissions() + ": there is no such file or folder. Check the name.");
    }
    try (Staging staging = Staging.open(out)) {
      Optional<GradeRecord> earlier = earlier(assignment, out);
      List<GradeRecord.Entry> before = earlier.map(GradeRecord::students).orElse(List.of());
      List<String> warnings = new ArrayList<>();
      Roster known = source.roster(assignment, before);
      GradesLayout draft = staging.draft();
      try (Download download = source.open(assignment, out);
          Upload upload = Upload.to(draft.upload(), download, source.gradebook())) {
        Intake intake =
            new Intake(assignment, known, download, source.ours(assignment.layout(), out), workers);
        List<Candidate> candidates = Candidate.all(assignment, known, intake, before, out);
        Roster roster =
            assignment.hasRoster()
                ? known
                : Roster.of(candidates.stream().map(Candidate::student).toList());
        Examiner examiner =
            new Examiner(
                assignment,
                Overrides.read(out.overrides(), assignment.scheme(), roster),
                writes ? new Handback(templates, draft, upload) : null,
                marker);
        List<Examined> all =
            CrossCheck.of(
                examiner, roster, workers.map("Grading", candidates, examiner::examine), workers);
        ClassSummary summary = summary(examiner, all, intake);
        String grades = GradesCsv.text(summary);
        GradeRecord record =
            new GradeRecord(
                assignment.id(),
                assignment.stamp(),
                FileNames.digest(grades.getBytes(StandardCharsets.UTF_8)),
                assignment.maximum(),
                all.stream().map(Examined::entry).toList());
        List<Move> moves = earlier.map(then -> Move.between(then, record)).orElse(List.of());
        List<String> lines = List.of();
        if (writes) {
          Folders.write(draft.grades(), grades);
          Folders.write(draft.record(), record.text());
          Folders.write(draft.report(), report.apply(summary));
          lines = upload.finish();
          Succession succession = new Succession(out, draft, earlier, record, moves);
          warnings.addAll(succession.prepare());
          staging.check();
          beforeCommit.accept(moves);
          staging.commit();
          succession.tidy();
        }
        return new Outcome(
            summary,
            earlier.map(GradeRecord::maximum).orElse(null),
            moves,
            candidates.stream().filter(Candidate::isKept).count(),
            lines,
            warnings);
      }
    }
  }

  private static Optional<GradeRecord> earlier(Assignment assignment, GradesLayout out) {
    if (!Files.exists(out.record())) {
      return Optional.empty();
    }
    GradeRecord record =
        Inputs.within(out.record(), () -> GradeRecord.read(Folders.read(out.record())));
    if (!record.stamp().equals(assignment.stamp())) {
      throw new InvalidInputException(
          out.root()
              + ": this folder holds the grades of another assignment (\""
              + record.assignment()
              + "\", generated apart from this one). Give --out another folder.");
    }
    return Optional.of(record);
  }

  private static ClassSummary summary(Examiner examiner, List<Examined> all, Intake intake) {
    Assignment assignment = examiner.assignment();
    Map<String, Candidate> byId = new HashMap<>();
    // A group's file is listed once, with all its owners.
    Map<String, FileSummary> files = new LinkedHashMap<>();
    intake.others().forEach(file -> files.put(files.size() + "\n", file));
    for (Examined student : all) {
      Candidate candidate = student.candidate();
      byId.put(candidate.id(), candidate);
      String team =
          student.trail() == null || student.trail().team().isEmpty()
              ? candidate.id()
              : student.trail().team().get(0);
      for (int i = 0; i < student.files().size(); i++) {
        FileSummary file = student.files().get(i);
        files.merge(i + "\n" + team + "\n" + file.name(), file, FileSummary::sharedWith);
      }
    }
    return new ClassSummary(
        assignment.title(),
        ClassSummary.Column.of(assignment.paper(assignment.seats().get(0))),
        all.stream().map(Examined::summary).toList(),
        List.copyOf(files.values()),
        student ->
            Optional.ofNullable(byId.get(student.id()))
                .flatMap(examiner::script)
                .map(Script::marked));
  }
}
