package org.kdtrace.grader.grading;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Seat;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.paper.Paper;

/**
 * Grades one student at a time and keeps only a summary. Thread-safe.
 *
 * @param handback null if nothing is to be written
 */
record Examiner(
    Assignment assignment,
    Overrides overrides,
    @Nullable Handback handback,
    BiFunction<Paper, Handin, MarkedPaper> marker) {

  private static final long[] NO_PRINTS = {};

  /**
   * What is kept of one student.
   *
   * @param trail null if nothing was marked
   */
  record Examined(
      Candidate candidate,
      StudentSummary summary,
      GradeRecord.Entry entry,
      List<FileSummary> files,
      @Nullable Trail trail) {}

  /**
   * What it takes to compare a student's work with the classmates'. See {@link Lookalikes}.
   *
   * @param signature the id in the files, without letter case; empty if there is none
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Trail(
      Seat seat, String signature, List<String> team, long[] keyPrints, long[] doubtfulPrints) {}

  Optional<Script> script(Candidate candidate) {
    return Optional.ofNullable(candidate.work())
        .map(work -> Script.of(assignment, candidate.id(), work.get(), marker));
  }

  Examined examine(Candidate candidate) {
    return script(candidate)
        .map(script -> examine(candidate, script, List.of()))
        .orElseGet(() -> absent(candidate));
  }

  private Examined absent(Candidate candidate) {
    StudentSummary summary =
        overrides.apply(StudentSummary.missing(candidate.id(), candidate.student().name()));
    if (handback != null && overrides.has(candidate.id())) {
      Paper paper = assignment.paperFor(candidate.id()).orElseThrow();
      handback.write(candidate, Handback.scoreOnly(MarkedPaper.of(paper, Handin.NOTHING)), summary);
    }
    return new Examined(
        candidate, summary, entry(candidate, summary, "", List.of()), List.of(), null);
  }

  /** Grades a script, given what a comparison with the classmates' has found. */
  Examined examine(Candidate candidate, Script script, List<String> found) {
    List<String> doubts = new ArrayList<>(Concerns.aboutOwner(assignment, script));
    doubts.addAll(found);
    List<String> concerns = new ArrayList<>(doubts);
    concerns.addAll(Concerns.aboutAnswers(script, overrides.problemsOf(candidate.id())));
    MarkedPaper marked = script.marked();
    StudentSummary summary = summary(candidate, script, concerns, doubts.isEmpty());
    if (handback != null) {
      handback.keep(candidate, script.work());
      boolean mayHandInAgain =
          script.handin().isUnreadable() || (!doubts.isEmpty() && summary.needsPerson());
      try {
        handback.write(candidate, mayHandInAgain ? Handback.scoreOnly(marked) : marked, summary);
      } catch (InvalidInputException | UncheckedIOException e) {
        // A faulty template or a full disk is no fault of this student's.
        throw e;
      } catch (RuntimeException | StackOverflowError e) {
        concerns.add(Script.failure("drawing the feedback page", e));
        summary = summary(candidate, script, concerns, doubts.isEmpty());
        handback.write(candidate, Handback.scoreOnly(marked), summary);
      }
    }
    List<BigDecimal> marks =
        script.hasFailed()
            ? List.of()
            : marked.questions().stream().map(MarkedQuestion::earned).toList();
    return new Examined(
        candidate,
        summary,
        entry(candidate, summary, script.work().digest(), marks),
        files(candidate, script),
        trail(script, doubts.isEmpty()));
  }

  private Trail trail(Script script, boolean isTrusted) {
    MarkedPaper marked = script.marked();
    return new Trail(
        script.seat(),
        Assignment.fold(Objects.requireNonNullElse(script.handin().submission().student(), "")),
        script.work().team(),
        Lookalikes.keyPrints(
            Lists.map(marked.questions(), question -> question.assessment().marks().reference())),
        isTrusted
            ? Lookalikes.doubtfulPrints(marked, script.handin(), assignment.seats().size())
            : NO_PRINTS);
  }

  private StudentSummary summary(
      Candidate candidate, Script script, List<String> concerns, boolean isTrusted) {
    StudentSummary summary =
        StudentSummary.of(
            candidate.id(),
            candidate.student().name(),
            script.marked(),
            concerns,
            GradesLayout.link(candidate.file()));
    if (!isTrusted) {
      summary = summary.withoutSightings();
    } else if (script.handin().isUnreadable() && !script.hasFailed() && !concerns.isEmpty()) {
      summary = summary.with(Status.UNREADABLE);
    }
    return overrides.apply(summary);
  }

  private static List<FileSummary> files(Candidate candidate, Script script) {
    List<FileSummary> files = new ArrayList<>();
    for (Handin file : script.files()) {
      String name = script.work().parts().get(files.size()).name();
      String trouble = file.troubles().isEmpty() ? "" : file.troubles().get(0).message();
      files.add(
          new FileSummary(
              name,
              candidate.id(),
              file.isUnreadable() ? FileSummary.Fate.UNREADABLE : FileSummary.Fate.MARKED,
              (candidate.noteOn(name) + " " + trouble).strip()));
    }
    return files;
  }

  private static GradeRecord.Entry entry(
      Candidate candidate, StudentSummary summary, String work, List<BigDecimal> marks) {
    return new GradeRecord.Entry(
        candidate.id(),
        summary.name(),
        candidate.file(),
        work,
        marks,
        summary.score(),
        summary.status());
  }
}
